import type { SimulatedUser } from "../../src/playground/standIn.js";
import { seededRandom } from "../../src/rules/random.js";
import { type CrowdResult, crowdPlays } from "./crowd.js";
import { upload } from "./endless.js";
import { Gamer } from "./gamer.js";
import { Rig } from "./rig.js";

const FLOOD_MS = 10_000;
const REQUESTS_A_SECOND = 100;
const HARD = "Hard";

interface Flood {
  readonly name: string;
  readonly afterAGame?: true;
  send?(flooder: SimulatedUser, serial: number): Promise<unknown>;
}

const FLOODS: readonly Flood[] = [
  { name: "none" },
  {
    name: "moves",
    send: (flooder, serial) =>
      serial % 2 ? flooder.command("undo") : flooder.command("place", { cell: "A" }),
  },
  { name: "hints", send: (flooder) => flooder.command("hint") },
  { name: "reviews", afterAGame: true, send: (flooder) => flooder.command("review") },
  { name: "uploads", send: (flooder) => upload(flooder, HARD) },
];

export interface FloodResult extends CrowdResult {
  readonly name: string;
  readonly sent: number;
  readonly ignored: number;
}

/** How long other players wait while one user sends 100 requests a second. An upload takes its full 10 s. */
export async function measureFloods(seed: string): Promise<FloodResult[]> {
  const rig = await Rig.open({ record: false });
  try {
    const server = rig.discord.addGuild();
    rig.afflict(HARD, "stubborn");
    // With a cache, the later rounds would gain from the pictures of the earlier ones.
    const bot = await rig.start({ unwell: true, settings: { CACHE_MB: "0" } }).ready();
    // A bot that has just started makes its puzzles, and is not yet warm.
    await bot.printed(/"date":"2027-01-06"/);
    await crowdPlays(rig, server, seed, AbortSignal.timeout(2 * FLOOD_MS));

    const results: FloodResult[] = [];
    for (const { name, afterAGame, send } of FLOODS) {
      const flooder = rig.discord.addPlayer(server.general, { admin: true });
      const gamer = new Gamer(flooder, seededRandom(seed));
      while (afterAGame && !gamer.isDone) await gamer.step();

      const answered: Promise<boolean>[] = [];
      const began = performance.now();
      const sendDue = (): void => {
        while (send && answered.length < ((performance.now() - began) * REQUESTS_A_SECOND) / 1000)
          answered.push(send(flooder, answered.length).then(Boolean, () => false));
      };
      const timer = setInterval(sendDue, 1000 / REQUESTS_A_SECOND);
      const others = await crowdPlays(rig, server, seed, AbortSignal.timeout(FLOOD_MS));
      clearInterval(timer);
      const ignored = (await Promise.all(answered)).filter((was) => !was).length;
      results.push({ name, sent: answered.length, ignored, ...others });
    }
    return results;
  } finally {
    await rig.close();
  }
}
