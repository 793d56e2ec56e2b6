import type { Budget } from "./verdict.js";

/** Reading the clock is slow, so it waits for this much work. Each call of `spend` counts 1, plus its nodes. */
const WORK_BETWEEN_CLOCK_READS = 24;

/**
 * Counts work against a `Budget`, and against the smaller *share* of it that the running strategy was given. The unit
 * is the *node*: about as much work as looking at one position.
 */
export class BudgetTracker {
  nodes = 0;
  private lastNode = Infinity;
  private shareEnd = Infinity;
  private deadline: number | undefined;
  private workUntilClockRead = 0;

  start({ ms, nodes }: Budget): void {
    this.lastNode = this.shareEnd = this.nodes + (nodes ?? Infinity);
    this.deadline = ms === undefined ? undefined : performance.now() + ms;
    this.workUntilClockRead = 0;
  }

  /** Runs `work` with at most this many of the nodes that are left. */
  share<T>(nodes: number, work: () => T): T {
    const outerEnd = this.shareEnd;
    this.shareEnd = Math.min(outerEnd, this.nodes + nodes);
    const result = work();
    this.shareEnd = outerEnd;
    return result;
  }

  /** Counts the nodes, and tells whether work may go on. */
  spend(nodes: number): boolean {
    this.nodes += nodes;
    this.workUntilClockRead -= 1 + nodes;
    if (this.workUntilClockRead < 0) {
      this.workUntilClockRead = WORK_BETWEEN_CLOCK_READS;
      if (this.deadline !== undefined && performance.now() >= this.deadline) this.lastNode = -1;
    }
    return this.nodes <= this.shareEnd && this.nodes <= this.lastNode;
  }
}

/** Spreads one budget over several calls. The function returned tells what is left of it, as `worker.nodes` grows. */
export function countDown({ ms, nodes }: Budget, worker: { readonly nodes: number }): () => Budget {
  const deadline = ms === undefined ? undefined : performance.now() + ms;
  const lastNode = nodes === undefined ? undefined : worker.nodes + nodes;
  return () => ({
    ms: deadline === undefined ? undefined : deadline - performance.now(),
    nodes: lastNode === undefined ? undefined : lastNode - worker.nodes,
  });
}
