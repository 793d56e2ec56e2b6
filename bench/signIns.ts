import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { StandIn } from "../src/playground/standIn.js";
import { freePort } from "./page/pageServer.js";
import { BotProcess } from "./support/botProcess.js";
import { type Figures, percentile, printColumns } from "./support/figures.js";

const PLAYERS = 200;
const WITHIN_MS = 5000;
const CALL_MS = 250;
const JUNK_A_PLAYER = 5;

/** A crowd opens the Activity, from one address, while junk comes from the same. */
async function signIns(servers: number): Promise<Figures> {
  const discord = await StandIn.start();
  discord.enableActivities();
  const channels = Array.from({ length: servers }, () => discord.addGuild().general);
  const folder = mkdtempSync(join(tmpdir(), "hexasort-"));
  const WEB_PORT = String(await freePort());
  const PUBLIC_URL = `http://127.0.0.1:${WEB_PORT}`;
  const { token: DISCORD_TOKEN, apiUrl: DISCORD_API_URL, clientSecret: DISCORD_CLIENT_SECRET } = discord;
  const settings = { DISCORD_TOKEN, DISCORD_API_URL, DISCORD_CLIENT_SECRET, PUBLIC_URL, WEB_PORT };
  const bot = await new BotProcess({ folder, settings }).ready();
  discord.injectFault({ delayMs: CALL_MS, times: Number.POSITIVE_INFINITY });

  async function enter(body: object): Promise<number> {
    const request = { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`${PUBLIC_URL}/api/enter/activity`, request);
    await response.text();
    return response.status;
  }

  const began = performance.now();
  const results = await Promise.all(
    Array.from({ length: PLAYERS }, async (_, index) => {
      const channel = channels[index % servers]!;
      const { user } = discord.addPlayer(channel, { name: `Player ${index}` });
      await sleep((index * WITHIN_MS) / PLAYERS);
      const { instanceId } = discord.activities.launch(user, channel);
      const junk = Array.from({ length: JUNK_A_PLAYER }, (_, nth) =>
        enter(nth % 2 === 0 ? {} : { code: `made-up-${index}-${nth}`, instanceId }),
      );
      const askedAt = performance.now();
      const status = await enter({ code: discord.activities.authorize(user), instanceId });
      const inAt = performance.now();
      await Promise.all(junk);
      return { status, waitMs: inAt - askedAt, inAt };
    }),
  ).finally(async () => {
    await bot.stop();
    await discord.close();
    rmSync(folder, { recursive: true });
  });
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
  const waits = results.map(({ waitMs }) => waitMs);
  return {
    "signed in": `${results.filter(({ status }) => status === 200).length} of ${PLAYERS}`,
    "the last, from the start": seconds(Math.max(...results.map(({ inAt }) => inAt)) - began),
    "median wait": seconds(percentile(waits, 0.5)),
    "answers of 429 from Discord": String(discord.refusals.filter(({ status }) => status === 429).length),
  };
}

export async function run(): Promise<void> {
  printColumns("sign-ins", {
    "in one Activity": await signIns(1),
    "each on a server of their own": await signIns(PLAYERS),
  });
}
