import { connect, createServer } from "node:net";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { Rig } from "../../bench/faults/rig.js";
import { shippedMigrations } from "../../src/db/migrations.js";
import { expectCleanLogs, LENIENT, logged, movesOn, PATIENTLY, play } from "../faults/harness.js";
import { scratchPostgres } from "../support/database.js";

const TIMEOUT = { timeout: 300_000 };
const SERVERS = 8;
const RACES = 20;

async function setUp() {
  const { url } = await scratchPostgres();
  const rig = await Rig.open({ limits: LENIENT });
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  onTestFinished(() => Promise.all([rig.close(), client.end()]));
  const column = async (text) => (await client.query({ text, rowMode: "array" })).rows.flat();
  return { url, rig, column };
}

/** Discord takes the shard from the bits of an id above the lowest 22. */
const idOnShard = (shard, serial) => String(BigInt(2 ** 38 + 2 * serial + shard) << 22n);

test("two processes share one database", TIMEOUT, async () => {
  const { url, rig, column } = await setUp();
  const { discord } = rig;
  const servers = Array.from({ length: SERVERS }, (_, n) => discord.addGuild({ id: idOnShard(n % 2, n) }));
  const bots = ["0", "1"].map((SHARD_IDS) =>
    rig.start({ settings: { DATABASE_URL: url, SHARD_COUNT: "2", SHARD_IDS } }),
  );
  const loggedByAny = (msg) => bots.flatMap((bot) => logged(bot, msg));
  await Promise.all(bots.map((bot) => bot.ready()));

  expect(loggedByAny("logged in")).toMatchObject(
    [0, 1].map((id) => ({ shards: [id], servers: SERVERS / 2 })),
  );
  expect(await column("SELECT migration_name FROM _prisma_migrations ORDER BY 1")).toEqual(
    shippedMigrations("postgresql").map(({ name }) => name),
  );
  const madeDates = () => loggedByAny("made a daily").map(({ date, stacks }) => `${date} ${stacks}`);
  await expect.poll(() => madeDates().length, { timeout: 200_000 }).toBeGreaterThanOrEqual(2);

  // Both processes tick in the same second, and see all the posts that are due.
  for (const { general } of servers) {
    await discord.addPlayer(general, { admin: true }).command("setup", { channel: general });
  }
  await expect.poll(() => loggedByAny("daily post").length, PATIENTLY).toBeGreaterThanOrEqual(SERVERS);

  const here = discord.addPlayer(servers[0].general);
  const there = here.in(servers[1].general);
  const first = await here.press(await play(here), "A");
  const second = await there.press(await there.command("play"), "B");
  expect([first, second, await here.command("play")].map(movesOn)).toEqual([1, 2, 2]);

  let board = await there.press(await there.press(second, "Undo"), "Undo");
  for (let race = 0; race < RACES; race++) {
    const replies = await Promise.all([here.press(board, "A"), there.press(board, "B")]);
    expect(replies.filter(({ text }) => text.includes("out of date"))).toHaveLength(1);
    expect(replies.map(movesOn)).toEqual([1, 1]);
    board = await here.press(replies[0], "Undo");
  }
  expect(await column(`SELECT revision FROM "Game"`)).toEqual([4 + 2 * RACES]);

  expect(await Promise.all(bots.map((bot) => bot.stop()))).toEqual([0, 0]);
  expect(madeDates()).toEqual([...new Set(madeDates())]);
  expect(servers.map(({ general }) => discord.messagesIn(general).length)).toEqual(servers.map(() => 1));
  // Counted as requests too, since the nonce would hide a second one.
  expect(discord.requests.filter(({ route }) => route === "post")).toHaveLength(SERVERS);
  expect(discord.counts.commandPuts).toBe(1);
  expectCleanLogs(rig);
});

/** Stands between the bot and PostgreSQL, so that the test can take the server away without owning it. */
async function relayTo(url) {
  const { hostname, port } = new URL(url);
  const sockets = new Set();
  const server = createServer((near) => {
    const far = connect(Number(port) || 5432, hostname);
    for (const socket of [near, far]) sockets.add(socket.on("error", () => {}));
    near.pipe(far).pipe(near);
  });
  const listen = (at) => new Promise((resolve) => server.listen(at, "127.0.0.1", resolve));
  await listen(0);
  const own = server.address().port;
  const cut = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(cut);
  return {
    url: Object.assign(new URL(url), { host: `127.0.0.1:${own}` }).href,
    cut,
    mend: () => listen(own),
  };
}

test("the bot outlives an outage of PostgreSQL", TIMEOUT, async () => {
  const { url, rig, column } = await setUp();
  const relay = await relayTo(url);
  const player = rig.discord.addPlayer(rig.discord.addGuild().general);
  const bot = await rig.start({ settings: { DATABASE_URL: relay.url, HEALTH_PORT: "0" } }).ready();
  const health = async () =>
    (await fetch(`http://127.0.0.1:${logged(bot, "serving")[0].port}/healthz`)).json();
  const board = await play(player);
  // The game's clock is started after the board is sent. That write must not be the one that the lock catches.
  await expect.poll(() => column(`SELECT unseen FROM "Game"`), PATIENTLY).toEqual([false]);

  // The outage begins in the middle of a write, which this lock holds up.
  await column("BEGIN");
  await column(`LOCK TABLE "Game" IN EXCLUSIVE MODE`);
  const pressing = player.press(board, "A");
  const waiting = `SELECT pid FROM pg_locks WHERE NOT granted AND relation = '"Game"'::regclass`;
  await expect.poll(() => column(waiting), PATIENTLY).toHaveLength(1);
  relay.cut();
  await column(`SELECT pg_terminate_backend(pid, ${PATIENTLY.timeout}) FROM (${waiting}) AS held`);
  await column("ROLLBACK");
  for (const reply of [await pressing, await player.press(board, "A")]) {
    expect(reply.text).toContain("I cannot use my database just now");
  }
  expect(await health()).toEqual({ gateway: true, database: false });

  await relay.mend();
  expect(movesOn(await player.press(board, "A"))).toBe(1);
  expect(await column(`SELECT revision FROM "Game"`)).toEqual([1]);
  expect(await health()).toEqual({ gateway: true, database: true });
  expectCleanLogs(rig);
});
