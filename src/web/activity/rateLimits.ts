import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { Busy } from "../../services/refusal.js";

/** A sign-in that would wait longer is turned away, and its page asks again. */
const LONGEST_WAIT_MS = 8000;
const MOST_TRIES = 3;
/** For a 429 that does not say, as when Cloudflare sends it. */
const UNSTATED_WAIT_S = 60;
const ALL_ROUTES = "global";

interface Bucket {
  remaining: number;
  readonly resetAt: number;
}

/**
 * Keeps requests within the limits that Discord's answers state: each 429 counts towards a ban of the whole bot.
 * discord.js does the same by sending a route's requests one at a time, which is too slow for a crowd.
 */
export class RateLimits {
  private readonly buckets = new LRUCache<string, Bucket>({ max: 1000 });

  /** Gives any answer but a 429 or a server's error. Throws `Busy`. */
  async send(route: string, request: () => Promise<Response>): Promise<Response> {
    const deadline = performance.now() + LONGEST_WAIT_MS;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      await this.turnIn(ALL_ROUTES, deadline);
      await this.turnIn(route, deadline);
      const response = await request();
      this.note(route, response);
      if (response.status !== 429 && response.status < 500) return response;
      await response.body?.cancel();
      if (response.status !== 429) break;
    }
    throw new Busy();
  }

  private async turnIn(route: string, deadline: number): Promise<void> {
    for (;;) {
      const bucket = this.buckets.get(route);
      if (!bucket || bucket.resetAt <= performance.now() || bucket.remaining-- > 0) return;
      if (bucket.resetAt > deadline) throw new Busy();
      await sleep(bucket.resetAt - performance.now());
    }
  }

  private note(route: string, { status, headers }: Response): void {
    const inSeconds = (seconds: number): number => performance.now() + 1000 * seconds;
    const known = this.buckets.get(route);
    const isRunning = known !== undefined && known.resetAt > performance.now();
    if (status === 429) {
      const resetAt = inSeconds(Number(headers.get("retry-after")) || UNSTATED_WAIT_S);
      this.buckets.set(headers.has("x-ratelimit-global") ? ALL_ROUTES : route, { remaining: 0, resetAt });
    } else if (headers.has("x-ratelimit-remaining")) {
      const remaining = Number(headers.get("x-ratelimit-remaining"));
      // Answers overtake each other, so within one window the count only falls.
      if (isRunning) known.remaining = Math.min(known.remaining, remaining);
      else
        this.buckets.set(route, {
          remaining,
          resetAt: inSeconds(Number(headers.get("x-ratelimit-reset-after"))),
        });
    }
  }
}

/** Spaces requests evenly. */
export class Pace {
  private nextAt = 0;

  constructor(private readonly perSecond: number) {}

  get waitMs(): number {
    return Math.max(0, this.nextAt - performance.now());
  }

  /** Throws `Busy`. */
  async turn(): Promise<void> {
    const { waitMs } = this;
    if (waitMs > LONGEST_WAIT_MS) throw new Busy();
    this.nextAt = performance.now() + waitMs + 1000 / this.perSecond;
    if (waitMs > 0) await sleep(waitMs);
  }
}
