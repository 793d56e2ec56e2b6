import type { BudgetTracker } from "../../budgetTracker.js";

/** A computation that can be paused. After each short step it yields the nodes that the step took. */
export type Resumable<Result> = Generator<number, Result, void>;

/** Continues the work until it is done or the budget runs out. */
export function resume<Result>(
  work: Resumable<Result>,
  budget: BudgetTracker,
): IteratorResult<number, Result> {
  for (;;) {
    const step = work.next();
    if (step.done || !budget.spend(step.value)) return step;
  }
}
