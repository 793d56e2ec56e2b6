import type { Meter } from "../../meter.js";

/** A computation that can be put aside. Each short step yields the nodes that it took. */
export type Resumable<Result> = Generator<number, Result, void>;

/** Goes on with the work until it is done or the meter stops it. */
export function resume<Result>(work: Resumable<Result>, budget: Meter): IteratorResult<number, Result> {
  for (;;) {
    const step = work.next();
    if (step.done || !budget.spend(step.value)) return step;
  }
}
