export const MAX_ATTACHMENT_BYTES = 10 * 1024 * 1024;

/** The limits of time and rate. A test can shrink one to reach it quickly. */
export const DEFAULT_LIMITS = {
  acknowledgeMs: 3_000,
  tokenMs: 15 * 60_000,
  /** Discord says "a few minutes". */
  nonceMs: 3 * 60_000,
  requestsPerSecond: 50,
  /** For each route that a sign-in to the Activity asks. Discord states these limits only in its answers. */
  signInRequestsPerSecond: 1_000,
  invalidRequestsPerTenMinutes: 10_000,
  /** Discord does not publish how fast is too fast. */
  newDmsPerSecond: 5,
  identifiesPerDay: 1_000,
  /** For each connection, heartbeats included. */
  gatewaySendsPerMinute: 120,
  guildsPerShard: 2_500,
  heartbeatMs: 41_250,
  /** Not a limit of Discord's: how long a simulated user waits for the response after a deferral. */
  finishMs: 30_000,
};

export type DiscordLimits = typeof DEFAULT_LIMITS;

/** Counts events in a window that opens with the first of them. */
export class RateWindow {
  #opened = Number.NEGATIVE_INFINITY;
  #count = 0;

  constructor(private readonly ms: number) {}

  get remainingMs(): number {
    return Math.max(0, this.#opened + this.ms - performance.now());
  }

  get count(): number {
    return this.remainingMs > 0 ? this.#count : 0;
  }

  add(events = 1): number {
    if (this.remainingMs === 0) {
      this.#opened = performance.now();
      this.#count = 0;
    }
    this.#count += events;
    return this.#count;
  }
}
