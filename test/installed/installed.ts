import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { play } from "../../bench/faults/gamer.js";
import { StandIn } from "../../src/playground/standIn.js";
import { seeded } from "../support/steadyBot.js";

export const run = async (cwd, program, args, env = {}) =>
  (await promisify(execFile)(program, args, { cwd, env: { ...process.env, ...env } })).stdout;

export const npm = (cwd, args, env = {}) => run(cwd, "npm", [...args, "--prefer-offline", "--no-audit"], env);

/** Runs `hexasort start` until it prints a matching line. `command` is Node and the script. */
async function start([program, ...args], folder, settings, pattern) {
  const child = spawn(program, [...args, "start"], {
    cwd: folder,
    env: { PATH: process.env.PATH, ...seeded(), ...settings },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const stop = async () => child.kill() && (await once(child, "exit"))[0];
  let output = "";
  for await (const line of createInterface({ input: child.stdout })) {
    output += `${line}\n`;
    if (pattern.test(line)) return { output, stop };
  }
  throw new Error(`It ended without printing ${pattern}`);
}

/** The page, and each script and style that it names. */
async function expectPage(url) {
  const page = await (await fetch(url)).text();
  expect(page).toMatch(/<title>[^<]*Hexasort/);
  const files = [...page.matchAll(/(?:src|href)="(\.\/[^"]+\.(?:js|css))"/g)].map(([, name]) => name);
  expect(files.length).toBeGreaterThan(1);
  for (const name of files) expect((await fetch(new URL(name, url))).status, name).toBe(200);
}

/** Under emulation the solver may run out of time, and the bot then says to ask again. */
async function playHint(player, board, tries = 3) {
  const hinted = await player.press(board, "Hint");
  const marked = hinted.buttons.find(({ style, custom_id }) => style === 3 && custom_id.startsWith("place"));
  if (marked) return player.press(hinted, { customId: marked.custom_id });
  if (tries === 1) throw new Error(`No hint: ${hinted.text}`);
  return playHint(player, board, tries - 1);
}

/** Starts the bot with its page, and wins today's puzzle by its hints. Gives the bot, still running. */
export async function winDaily(command, folder) {
  const discord = await StandIn.start({ limits: { acknowledgeMs: 30_000, finishMs: 60_000 } });
  onTestFinished(() => discord.close());
  const player = discord.addPlayer(discord.addGuild().general);
  const settings = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    PUBLIC_URL: "https://hexasort.example.org",
    WEB_PORT: "0",
  };
  const bot = await start(command, folder, settings, /"ready"/);
  await expectPage(`http://127.0.0.1:${/"port":(\d+)/.exec(bot.output)[1]}/`);
  let board = await play(player);
  expect(board.buttons.map(({ url }) => url)).toContainEqual(expect.stringContaining(settings.PUBLIC_URL));
  while (!board.content.includes("You won")) board = await playHint(player, board);
  expect(board.files[0].data.toString("latin1", 0, 4)).toMatch(/PNG|GIF/);
  return bot;
}

/** The playground with its board, and the bot with its page and a whole game. */
export async function expectWorking(bin, folder) {
  const command = [process.execPath, bin];
  const playground = await start(command, folder, { PLAYGROUND_PORT: "0" }, /http:\/\/127\.0\.0\.1:\d+/);
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(playground.output);
  await expectPage(`${origin}/`);
  await expectPage(`${origin}/board/`);
  expect(await playground.stop()).toBe(0);

  const bot = await winDaily(command, folder);
  expect(await bot.stop()).toBe(0);
  expect(readdirSync(join(folder, "data"))).toEqual(expect.arrayContaining(["hexasort.db", "playground.db"]));
}
