import { LRUCache } from "lru-cache";
import { upTo } from "./cacheSize.js";

export interface Rate {
  readonly burst: number;
  readonly perMinute: number;
}

/**
 * A token bucket for each key. rate-limiter-flexible keeps every key (80 MB for 200,000 addresses, against 4 MB here),
 * and its fixed window makes somebody who is one request over wait 30 s instead of 1 s.
 */
export class Limiter {
  private readonly buckets = new LRUCache<string, { tokens: number; at: number }>(upTo(20_000));

  constructor(
    private readonly rate: Rate,
    private readonly now: () => number,
  ) {}

  /** Takes a token and returns 0, or returns the seconds until there is one. */
  take(key: string): number {
    const { burst, perMinute } = this.rate;
    const at = this.now();
    const bucket = this.buckets.get(key) ?? { tokens: burst, at };
    const tokens = Math.min(burst, bucket.tokens + (Math.max(0, at - bucket.at) * perMinute) / 60_000);
    // Stored on a refusal too, or a bucket would stay empty after a clock that was ahead has been set back.
    this.buckets.set(key, { tokens: tokens < 1 ? tokens : tokens - 1, at });
    return tokens < 1 ? Math.ceil(((1 - tokens) * 60) / perMinute) : 0;
  }
}
