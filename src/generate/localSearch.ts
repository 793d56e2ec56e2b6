export interface SearchSpace<T> {
  /** Makes a small random change. */
  mutate(candidate: T): T;
  /** 0 for a candidate that is good enough. Once the cost is known to exceed `limit`, any higher figure will do. */
  cost(candidate: T, limit: number): number;
}

let afterEachStep: (() => void) | undefined;

/** Runs `work`, and calls `pause` after each step of every local search in it. This changes no result. */
export function withPauses<T>(pause: () => void, work: () => T): T {
  afterEachStep = pause;
  try {
    return work();
  } finally {
    afterEachStep = undefined;
  }
}

/** Hill climbing: keeps each change that is no worse, until the cost is 0 or `patience` changes in a row gain nothing. */
export function localSearch<T>(
  first: T,
  { mutate, cost }: SearchSpace<T>,
  patience: number,
): { best: T; cost: number } {
  let best = first;
  let bestCost = cost(first, Infinity);
  for (let idle = 0; bestCost > 0 && idle < patience; idle++) {
    const changed = mutate(best);
    const changedCost = cost(changed, bestCost);
    if (changedCost < bestCost) idle = -1;
    if (changedCost <= bestCost) [best, bestCost] = [changed, changedCost];
    afterEachStep?.();
  }
  return { best, cost: bestCost };
}

/** How far a value lies above a limit, or 0. Costs are sums of these. */
export function excess(value: number, limit: number): number {
  return Math.max(0, value - limit);
}
