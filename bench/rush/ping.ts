import type { Arena } from "../load/arena.js";
import { firstBoard } from "../load/crowd.js";
import { type Figures, percentile } from "../support/figures.js";
import { atRate } from "../support/pace.js";
import { fateOf, slowestAck, tally, those, waitsOf } from "./fates.js";

/** A role is pinged, and all who have it run `/play` for the first time today. */
export async function ping(
  arena: Arena,
  count: number,
  seconds: number,
  newcomers: boolean,
): Promise<Figures> {
  const players = newcomers ? Array.from({ length: count }, () => arena.newPlayer()) : arena.regulars;
  const before = await arena.usage();
  const [fates, peakMb] = await arena.withPeakMemory(() =>
    atRate(count, count / seconds, (due, index) => fateOf(due, firstBoard(players[index]!, newcomers))),
  );
  const waits = waitsOf(those(fates, "served"));
  return {
    "board, busy, missed, wrong": tally(fates),
    "slowest acknowledgement": slowestAck(fates),
    "wait for a board: median, longest": [0.5, 1]
      .map((share) => `${(percentile(waits, share) / 1000).toFixed(1)} s`)
      .join(", "),
    "CPU for each board": `${(((await arena.usage()).cpuMs - before.cpuMs) / waits.length).toFixed(1)} ms`,
    "peak resident": `${peakMb.toFixed(0)} MB`,
  };
}
