/** How much faster than Discord's clock ours may run: a tenth of a millisecond in a second. */
const DRIFT = 1e-4;

/**
 * Estimates how long an interaction was on its way. Its id holds the time by Discord's clock, and the host's clock
 * may be wrong, so it is compared with the quickest interaction so far. No request is dropped because of this estimate.
 */
export class Latency {
  private quickest: { lag: number; at: number } | undefined;

  constructor(private readonly steadyNow: () => number = () => performance.now()) {}

  ageMs(createdAt: number): number {
    const at = this.steadyNow();
    const lag = at - createdAt;
    const known = this.quickest && this.quickest.lag + (at - this.quickest.at) * DRIFT;
    if (known === undefined || lag < known) this.quickest = { lag, at };
    return known === undefined ? Math.abs(Date.now() - createdAt) : Math.max(0, lag - known);
  }

  /** Discord took an answer to an interaction that seemed far too old, so later ones are compared with that. */
  trust(createdAt: number): void {
    const at = this.steadyNow();
    this.quickest = { lag: at - createdAt, at };
  }
}
