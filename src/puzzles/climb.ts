/** A local search's view of its candidates. */
export interface Landscape<T> {
  /** A small random change. */
  vary(candidate: T): T;
  /** 0 for one that will do. Once it is clear that the cost lies above `bar`, any figure above that may be given. */
  cost(candidate: T, bar: number): number;
}

/** Keeps each change that is no worse, until the cost is 0. Undefined after `patience` changes in a row gain nothing. */
export function climb<T>(first: T, { vary, cost }: Landscape<T>, patience: number): T | undefined {
  let best = first;
  let bar = cost(first, Infinity);
  for (let idle = 0; bar > 0; idle++) {
    if (idle >= patience) return undefined;
    const varied = vary(best);
    const variedCost = cost(varied, bar);
    if (variedCost < bar) idle = -1;
    if (variedCost <= bar) [best, bar] = [varied, variedCost];
  }
  return best;
}
