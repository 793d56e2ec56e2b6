/** A local search's view of its candidates. */
export interface Landscape<T> {
  /** A small random change. */
  vary(candidate: T): T;
  /** 0 for one that will do. Once it is clear that the cost lies above `bar`, any figure above that may be given. */
  cost(candidate: T, bar: number): number;
}

export interface Found<T> {
  readonly best: T;
  readonly cost: number;
}

let takeBreak: (() => void) | undefined;

/** Runs `work`, and calls `between` after each step of every local search in it. That changes no result. */
export function withBreaks<T>(between: () => void, work: () => T): T {
  takeBreak = between;
  try {
    return work();
  } finally {
    takeBreak = undefined;
  }
}

/** Keeps each change that is no worse, until the cost is 0 or `patience` changes in a row gain nothing. */
export function improve<T>(first: T, { vary, cost }: Landscape<T>, patience: number): Found<T> {
  let best = first;
  let bar = cost(first, Infinity);
  for (let idle = 0; bar > 0 && idle < patience; idle++) {
    const varied = vary(best);
    const variedCost = cost(varied, bar);
    if (variedCost < bar) idle = -1;
    if (variedCost <= bar) [best, bar] = [varied, variedCost];
    takeBreak?.();
  }
  return { best, cost: bar };
}

/** A candidate of cost 0, if `improve` gets there. */
export function climb<T>(first: T, landscape: Landscape<T>, patience: number): T | undefined {
  const { best, cost } = improve(first, landscape, patience);
  return cost === 0 ? best : undefined;
}
