import { setTimeout as sleep } from "node:timers/promises";
import type { Arena } from "../load/arena.js";
import { type Figures, percentile } from "../support/figures.js";
import { atRate } from "../support/pace.js";
import { type Fate, fateOf, slowestAck, tally, those, waitsOf } from "./fates.js";

const WARM_UP_SECONDS = 4;
const BEST_RATE_SECONDS = 10;
/** Of the best rate. */
const NORMAL_SHARE = 0.25;
const NORMAL_SECONDS = 8;
/** A second is back to normal if nobody is refused in it, and its median is at most this many times the earlier one. */
const NORMAL_SLACK = 2;

function moves(arena: Arena, rate: number, seconds: number): Promise<Fate[]> {
  return atRate(Math.round(rate * seconds), rate, (due) => fateOf(due, arena.move()));
}

function times(fates: readonly Fate[]): string {
  return [0.5, 0.99]
    .map((share) => `${percentile(waitsOf(those(fates, "served")), share).toFixed(0)} ms`)
    .join(", ");
}

/** The number of whole seconds after which every later one is normal. */
function secondsToRecover(after: readonly Fate[], normalMs: number): number {
  const began = after[0]?.due ?? 0;
  const seconds = Array.from({ length: NORMAL_SECONDS }, (_, second) =>
    after.filter(({ due }) => Math.floor((due - began) / 1000) === second),
  );
  const isUnwell = (fates: Fate[]): boolean =>
    fates.some(({ kind }) => kind !== "served") || percentile(waitsOf(fates), 0.5) > NORMAL_SLACK * normalMs;
  return seconds.findLastIndex(isUnwell) + 1;
}

/** Moves at twice the best rate of this machine, between two stretches at a normal one. */
export async function overload(arena: Arena, seconds: number): Promise<Figures> {
  await arena.bestRate(WARM_UP_SECONDS);
  const best = await arena.bestRate(BEST_RATE_SECONDS);
  const normalRate = NORMAL_SHARE * best;
  const before = await moves(arena, normalRate, NORMAL_SECONDS / 2);

  const began = performance.now();
  const ends = began + 1000 * seconds;
  const [[during, after], peakMb] = await arena.withPeakMemory(() =>
    Promise.all([
      moves(arena, 2 * best, seconds),
      sleep(1000 * seconds).then(() => moves(arena, normalRate, NORMAL_SECONDS)),
    ]),
  );
  const served = those(during, "served").filter(({ finishedAt }) => finishedAt <= ends).length / seconds;
  const recovery = secondsToRecover(after, percentile(waitsOf(before), 0.5));
  return {
    "best rate; offered": `${best.toFixed(0)}; ${(2 * best).toFixed(0)} moves a second for ${seconds} s`,
    "served, busy, missed, wrong": tally(during),
    "served a second": `${served.toFixed(0)} (${((100 * served) / best).toFixed(0)}% of the best)`,
    "served after a deferral": String(during.filter(({ deferred }) => deferred).length),
    "slowest acknowledgement": slowestAck([...during, ...after]),
    "peak resident": `${peakMb.toFixed(0)} MB`,
    "median, p99 at a quarter of the best rate, before": times(before),
    "median, p99 under overload": times(during),
    "median, p99 from 5 s after it": times(after.filter(({ due }) => due >= ends + 5000)),
    "normal again within": recovery < NORMAL_SECONDS ? `${recovery} s` : "not in the time measured",
  };
}
