import { realpathSync } from "node:fs";
import { createServer } from "node:http";
import { test as base, describe } from "vitest";
import { upload } from "../../bench/faults/endless.js";
import { connect } from "../../src/db/connect.js";
import { jobs } from "../../src/features/jobs/ids.js";
import { closeServer, listenOnLoopback } from "../../src/playground/loopback.js";
import { scheduleJob } from "../../src/runtime/jobs/queue.js";
import { hexasort } from "../support/cli.js";
import {
  DAILY,
  expectCleanLogs,
  logged,
  movesOn,
  openRig,
  PATIENTLY,
  play,
  stored,
  storedActions,
} from "./harness.js";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern.
  rig: async ({}, use) => {
    const rig = await openRig();
    await use(rig);
    await rig.close();
  },
});

const RESTARTING = "I am restarting. Nothing was changed: try again in a minute.";

// Most of their time is waiting.
describe.concurrent("starting and stopping", { timeout: 120_000 }, () => {
  test("SIGTERM finishes a move, ends a long upload and turns newcomers away", async ({ rig, expect }) => {
    const { discord } = rig;
    const server = discord.addGuild();
    const admin = discord.addPlayer(server.general, { admin: true });
    const player = discord.addPlayer(server.general);
    const bot = await rig.start({ unwell: true }).ready();
    const board = await play(player);
    for (const title of ["Endless", DAILY]) rig.afflict(title, "held");
    const uploading = upload(admin, "Endless");
    await rig.isHolding("Endless");
    const moving = player.press(board, "A");
    await rig.isHolding(DAILY);

    const stopping = bot.stop();
    await bot.printed(/"msg":"stopping"/);
    rig.afflict(DAILY, "none");
    expect((await discord.addPlayer(server.general).command("play")).text).toBe(RESTARTING);
    expect(movesOn(await moving)).toBe(1);
    expect((await uploading).text).toBe(RESTARTING);
    expect(await stopping).toBe(0);
    expect(storedActions(rig, player)).toBe(1);
    expectCleanLogs(rig);
  });

  test("a start catches up on servers, and posts through Discord's errors", async ({ rig, expect }) => {
    const { discord } = rig;
    const answers = [429, 500, "500-after", 50013];
    const posting = answers.map(() => discord.addGuild());
    const [left, unavailable] = [discord.addGuild({ hasBot: false }), discord.addGuild()];
    discord.setAvailable(unavailable, false);
    const db = await connect({ provider: "sqlite", path: rig.databasePath });
    const settings = { timeZone: "UTC", hour: 0, floorDay: 0, postedDay: 0, postFailures: 0 };
    await db.server.createMany({
      data: [
        ...posting.map(({ id, general }) => ({
          id,
          ...settings,
          channelId: general.id,
        })),
        ...[left, unavailable].map(({ id }) => ({ id, ...settings })),
      ],
    });
    for (const { id } of posting) await scheduleJob(db, jobs.post(id));
    await db.$disconnect();
    const faults = posting.map(({ general }, n) =>
      discord.injectFault({ path: general.id, answer: answers[n] }),
    );

    const bot = await rig.start().ready();
    await expect.poll(() => logged(bot, "daily post").length, PATIENTLY).toBe(posting.length);
    expect(await bot.stop()).toBe(0);
    expect(faults.map(({ hits }) => hits)).toEqual([1, 1, 1, 1]);
    expect(posting.map(({ general }) => discord.messagesIn(general).length)).toEqual([1, 1, 1, 0]);
    expect(stored(rig, "SELECT postProblem FROM Server WHERE id = ?", posting[3].id)).toBe("forbidden");
    expect(stored(rig, "SELECT group_concat(id) FROM Server WHERE removedAt IS NOT NULL")).toBe(left.id);
    expectCleanLogs(rig);
  });

  test("a running bot takes the day's backup by itself", async ({ rig, expect }) => {
    const bot = rig.start();
    const { path } = JSON.parse(await bot.printed(/"msg":"backed up the database"/));
    expect(path).toBe(`${realpathSync(rig.databasePath)}-backups/2027-01-04.db`);
    expect(stored({ databasePath: path }, "SELECT count(*) FROM Installation")).toBe(1);
    expect(await bot.stop()).toBe(0);
    expectCleanLogs(rig);
  });

  test("failed logins back off, and SIGTERM does not wait for the next", async ({ rig, expect }) => {
    rig.discord.injectFault({ route: "gateway", answer: 500, share: 1 });
    const bot = rig.start();
    await bot.printed(/"waitMs":4000/);
    expect(await bot.stop()).toBe(0);
    const [first, second] = logged(bot, "logging in failed");
    expect([first.waitMs, second.waitMs]).toEqual([2000, 4000]);
    expect(Date.parse(second.time) - Date.parse(first.time)).toBeGreaterThanOrEqual(1900);
    expectCleanLogs(rig);
  });

  test("a login that fails at the gateway leaves no client behind that goes on knocking", async ({
    rig,
    expect,
  }) => {
    // Only a first start asks about its commands, which this server cannot answer.
    await hexasort(rig.folder, ["init"]);
    let knocks = 0;
    const gateway = createServer((_, response) => {
      const limit = { total: 1000, remaining: 1000, reset_after: 1, max_concurrency: 1 };
      response.setHeader("content-type", "application/json");
      response.end(
        JSON.stringify({ url: origin.replace("http", "ws"), shards: 1, session_start_limit: limit }),
      );
    }).on("upgrade", (_, socket) => {
      knocks++;
      socket.on("error", () => {}).end("HTTP/1.1 502 Bad Gateway\r\n\r\n");
    });
    const origin = await listenOnLoopback(gateway, 0);
    const bot = rig.start({ settings: { DISCORD_API_URL: `${origin}/api` } });
    await bot.printed(/"waitMs":4000.*logging in failed/);
    expect(await bot.stop()).toBe(0);
    await closeServer(gateway);
    expect(knocks).toBe(logged(bot, "logging in failed").length);
    expectCleanLogs(rig);
  });

  test("a bot comes up after a failed login, backs off in an outage, and stops in it", async ({
    rig,
    expect,
  }) => {
    rig.discord.injectFault({ route: "gateway", answer: 500, times: 4 });
    const bot = await rig.start({ settings: { HEALTH_PORT: "0" } }).ready();
    expect(logged(bot, "logging in failed")).toHaveLength(1);

    await rig.discord.close();
    await bot.printed(/"waitMs":2000,"msg":"reconnecting/);
    const health = await fetch(`http://127.0.0.1:${logged(bot, "serving")[0].port}/healthz`);
    expect([health.status, await health.json()]).toEqual([503, { gateway: false, database: true }]);
    expect(await bot.stop()).toBe(0);
    const waits = logged(bot, "reconnecting").map(({ waitMs }) => waitMs);
    expect(waits.slice(0, 4)).toEqual([0, 0, 1000, 2000]);
    expectCleanLogs(rig);
  });
});

describe.concurrent("what only the operator can mend", { timeout: 120_000 }, () => {
  test.for([
    [{ DISCORD_TOKEN: "not-the-token" }, /^Discord does not accept DISCORD_TOKEN\. .{20,100}$/],
    [{ CACHE_MB: "lots" }, /^CACHE_MB must be a whole number from 0 to 4096\.$/],
  ])("%o gives one short line and exit code 2", async ([settings, message], { rig, expect }) => {
    const bot = rig.start({ settings });
    expect(await bot.exited).toBe(2);
    expect(bot.lines).toEqual([expect.stringMatching(message)]);
  });
});

describe.concurrent("a token that is reset under a running bot", { timeout: 120_000 }, () => {
  test("ends it with the same line and code", async ({ rig, expect }) => {
    const bot = await rig.start().ready();
    rig.discord.resetToken();
    rig.discord.dropGateway("invalidate");
    expect(await bot.exited).toBe(2);
    expect(bot.lines).toContainEqual(expect.stringMatching(/^Discord does not accept DISCORD_TOKEN/));
    expect(rig.discord.counts.identifies).toBeLessThanOrEqual(2);
  });
});
