import { setTimeout as sleep } from "node:timers/promises";
import type { BotProcess } from "../support/botProcess.js";
import { crowdPlays } from "./crowd.js";
import { upload } from "./endless.js";
import { Rig, type Server } from "./rig.js";

const PLAY_MS = 3000;
const HARD = "Hard";

/** Brings a bot into the state in which it is to be stopped. */
type Scene = (rig: Rig, server: Server, seed: string) => Promise<BotProcess>;

async function judgingUpload(rig: Rig, server: Server): Promise<BotProcess> {
  const bot = await rig.start({ unwell: true }).ready();
  rig.afflict(HARD, "held");
  upload(rig.discord.addPlayer(server.general, { admin: true }), HARD).catch(() => {});
  await rig.isHolding(HARD);
  rig.afflict(HARD, "stubborn");
  return bot;
}

const SCENES: Record<string, Scene> = {
  async play(rig, server, seed) {
    const bot = await rig.start().ready();
    await bot.printed(/made a daily/);
    void crowdPlays(rig, server, seed, AbortSignal.timeout(2 * PLAY_MS));
    await sleep(PLAY_MS);
    return bot;
  },
  async "a reconnect"(rig) {
    const bot = await rig.start().ready();
    rig.discord.dropGateway("invalidate");
    await bot.printed(/reconnecting/);
    // discord.js is then waiting for its turn to IDENTIFY.
    await sleep(1500);
    return bot;
  },
  async "a login back-off"(rig) {
    rig.discord.injectFault({ route: "gateway", answer: 500, share: 1 });
    const bot = rig.start();
    await bot.printed(/logging in failed/);
    return bot;
  },
  "a 10 s upload": judgingUpload,
  async "a 10 s upload, with Discord answering nothing"(rig, server) {
    const bot = await judgingUpload(rig, server);
    rig.discord.injectFault({ answer: "hang", share: 1 });
    return bot;
  },
};

export async function measureStops(
  seed: string,
): Promise<{ name: string; code: number | null; ms: number }[]> {
  const results = [];
  for (const [name, scene] of Object.entries(SCENES)) {
    const rig = await Rig.open({ record: false });
    try {
      const bot = await scene(rig, rig.discord.addGuild(), seed);
      const began = performance.now();
      const code = await bot.stop();
      results.push({ name, code, ms: performance.now() - began });
    } finally {
      await rig.close();
    }
  }
  return results;
}
