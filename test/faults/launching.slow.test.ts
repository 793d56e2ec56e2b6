import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../src/packageRoot.js";
import { hexasort } from "../support/cli.js";
import { scratchDatabase, urlOf } from "../support/database.js";
import { expectCleanLogs, logged, movesOn, openRig, PATIENTLY, play, stored } from "./harness.js";

const TIMEOUT = { timeout: 180_000 };
const onPosix = test.skipIf(process.platform === "win32");

async function rigForTest() {
  const rig = await openRig();
  onTestFinished(() => rig.close());
  return rig;
}

test(
  "a second copy is refused before it logs in, and a kill leaves nothing in the way",
  TIMEOUT,
  async () => {
    const settings = { DATABASE_URL: urlOf(await scratchDatabase()) };
    const rig = await rigForTest();
    const first = await rig.start({ settings }).ready();
    expect(logged(first, "listening for the page")).toEqual([]);
    const second = rig.start({ settings });
    expect(await second.exited).toBe(1);
    expect(second.lines).toEqual([
      expect.stringContaining(`already running on this database (process ${first.child.pid} `),
    ]);
    expect(rig.discord.counts.identifies).toBe(1);
    expect((await hexasort(rig.folder, ["transfer", "file:other.db"], settings)).stderr).toContain(
      "Stop the bot first",
    );

    const player = rig.discord.addPlayer(rig.discord.addGuild().general);
    await play(player);
    await first.stop("SIGKILL");
    const shards = ["0", "1"].map((SHARD_IDS) =>
      rig.start({ settings: { ...settings, SHARD_COUNT: "2", SHARD_IDS } }),
    );
    await Promise.all(shards.map((bot) => bot.ready()));
    expect(movesOn(await player.command("play"))).toBe(0);
    expect(await Promise.all(shards.map((bot) => bot.stop()))).toEqual([0, 0]);
  },
);

onPosix("with its commands refused the bot still posts, and a hang-up does not end it", TIMEOUT, async () => {
  const rig = await rigForTest();
  const { id, general } = rig.discord.addGuild();
  stored(
    rig,
    `INSERT INTO Server (id, timeZone, hour, floorDay, postedDay, postFailures, channelId)
     VALUES (?, 'UTC', 0, 0, 0, 0, ?) RETURNING id`,
    id,
    general.id,
  );
  stored(
    rig,
    `INSERT INTO Job (kind, key, guildId, dueAt, lockedUntil, rescheduled, tries, writtenAt)
     SELECT 'post', id, id, time, time, false, 0, time FROM Server, (SELECT '2000-01-01T00:00:00.000+00:00' AS time)
     RETURNING key`,
  );
  rig.discord.injectFault({ route: "putCommands", answer: 50001, times: Number.POSITIVE_INFINITY });
  const bot = await rig
    .start({ settings: { HEALTH_PORT: "0", PUBLIC_URL: "https://example.org", WEB_PORT: "0" } })
    .ready();
  bot.child.kill("SIGHUP");
  await expect.poll(() => rig.discord.messagesIn(general).length, PATIENTLY).toBe(1);
  const get = (msg, path) => fetch(`http://127.0.0.1:${logged(bot, msg)[0].port}${path}`);
  expect((await get("serving", "/healthz")).status).toBe(503);
  expect(await (await get("listening for the page", "/")).text()).toContain("<title>Hexasort");
  expect(logged(bot, "stopping")).toEqual([]);
  expect(await bot.stop()).toBe(0);
  expectCleanLogs(rig);
});

onPosix("SIGTERM to `npm start` stops the bot in good order", TIMEOUT, async () => {
  const { folder, discord } = await rigForTest();
  const start = `node ${JSON.stringify(packagePath("bin/hexasort.js"))} start`;
  writeFileSync(join(folder, "package.json"), JSON.stringify({ scripts: { start } }));
  const npm = spawn("npm", ["start", "--silent"], {
    cwd: folder,
    env: {
      PATH: process.env.PATH,
      DISCORD_TOKEN: discord.token,
      DISCORD_API_URL: discord.apiUrl,
      npm_config_update_notifier: "false",
    },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const records = [];
  const lines = createInterface({ input: npm.stdout }).on("line", (line) => records.push(JSON.parse(line)));
  // The pipe ends only with the last process that holds it.
  const ended = once(lines, "close");
  onTestFinished(() => npm.stdout.readableEnded || process.kill(records[0]?.pid ?? npm.pid, "SIGKILL"));
  await expect.poll(() => records.map(({ msg }) => msg), PATIENTLY).toContain("ready");
  npm.kill("SIGTERM");
  await ended;
  expect(records.map(({ msg }) => msg)).toContain("stopping");
});
