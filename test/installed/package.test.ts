import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../src/packageRoot.js";
import { StandIn } from "../../src/playground/standIn.js";
import { scratchFolder } from "../support/database.js";

const npm = async (cwd, ...args) => (await promisify(execFile)("npm", args, { cwd })).stdout;

const SOURCES = {
  "npm pack": async () => {
    const folder = scratchFolder();
    await npm(packagePath(), "pack", "--pack-destination", folder);
    return join(folder, readdirSync(folder)[0]);
  },
  "a git URL": async () => `git+${pathToFileURL(packagePath())}`,
};

/** Runs the installed `hexasort start` until it prints a matching line. */
async function start(folder, settings, pattern) {
  const child = spawn(join(folder, "node_modules/.bin/hexasort"), ["start"], {
    cwd: folder,
    env: { PATH: process.env.PATH, ...settings },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const stop = async () => child.kill() && (await once(child, "exit"))[0];
  for await (const line of createInterface({ input: child.stdout })) {
    if (pattern.test(line)) return { match: pattern.exec(line)[0], stop };
  }
  throw new Error(`It ended without printing ${pattern}`);
}

test.each(Object.keys(SOURCES))(
  "installed from %s, it runs the playground and the bot",
  { timeout: 600_000 },
  async (source) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "package.json"), "{}");
    await npm(folder, "install", await SOURCES[source]());

    const playground = await start(folder, { PLAYGROUND_PORT: "0" }, /http:\/\/127\.0\.0\.1:\d+/);
    expect(await (await fetch(playground.match)).text()).toContain("Hexasort");
    expect(await playground.stop()).toBe(0);

    const discord = await StandIn.start();
    onTestFinished(() => discord.close());
    const player = discord.addPlayer(discord.addGuild().general);
    const bot = await start(
      folder,
      { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl },
      /"ready"/,
    );
    let board = await player.command("play");
    while (!board.content.includes("You won")) {
      const hinted = await player.press(board, "Hint");
      board = await player.press(hinted, /💡 Put .*? on (\w+)/u.exec(hinted.content)[1]);
    }
    expect(board.files[0].data.subarray(1, 4).toString()).toBe("PNG");
    expect(await bot.stop()).toBe(0);

    expect(readdirSync(join(folder, "data"))).toEqual(
      expect.arrayContaining(["hexasort.db", "playground.db"]),
    );
    expect(existsSync(join(folder, "node_modules/hexasort-discord/data"))).toBe(false);
  },
);
