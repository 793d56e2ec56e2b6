import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "../../src/rules/random.js";
import { Gamer } from "./gamer.js";
import type { Rig, Server } from "./rig.js";

const PLAYERS = 8;
const MEAN_THINKING_MS = 400;

export interface CrowdResult {
  readonly moveMs: readonly number[];
  readonly failures: readonly string[];
}

/** Players at their ease, about 20 moves a second in all. One who gets no board leaves. */
export async function crowdPlays(
  rig: Rig,
  server: Server,
  seed: string,
  end: AbortSignal,
): Promise<CrowdResult> {
  const moveMs: number[] = [];
  const failures: string[] = [];
  const play = async (seat: number): Promise<void> => {
    const random = seededRandom(`${seed} ${seat}`);
    let gamer: Gamer | undefined;
    while (!end.aborted) {
      if (!gamer || gamer.isDone) gamer = new Gamer(rig.discord.addPlayer(server.general), random);
      moveMs.push((await gamer.step()).finishMs);
      await sleep(random.int(0, 2 * MEAN_THINKING_MS));
    }
  };
  await Promise.all(
    Array.from({ length: PLAYERS }, (_, seat) => play(seat).catch((error) => failures.push(String(error)))),
  );
  return { moveMs, failures };
}
