import { setTimeout as sleep } from "node:timers/promises";
import { DefaultRestOptions, RateLimitError, REST, RESTEvents, type ResponseLike } from "discord.js";
import PQueue from "p-queue";
import { Busy } from "../../runtime/refusal.js";

/** A sign-in that would wait longer is refused, and the page retries. */
export const LONGEST_WAIT_MS = 8000;
const TIMEOUT_MS = 10_000;
/** The wait after a 429 without a retry time, such as Cloudflare sends. */
const UNSTATED_WAIT_MS = 60_000;
const RESET_MARGIN_MS = 50;
const MOST_AT_ONCE = 64;

export interface RouteSettings {
  readonly apiUrl?: string | undefined;
  /** See `Context`. */
  readonly patience?: number | undefined;
}

/**
 * Runs several discord.js REST clients in parallel on one route, within that route's rate limit. A single client sends
 * a route's requests one after another, which is too slow when many players sign in at once.
 */
export class RouteQueue {
  /** One request at a time, until a response states how many more Discord allows. */
  private readonly queue = new PQueue({ concurrency: 1 });
  private limitedUntil = 0;

  constructor(private readonly settings: RouteSettings) {}

  get waiting(): number {
    return this.queue.size;
  }

  /** Each `request` gets its own client, so that no other request shares its token or its 401. Throws `Busy`. */
  run<T>(request: (rest: REST) => Promise<T>): Promise<T> {
    const waitMs = LONGEST_WAIT_MS * (this.settings.patience ?? 1);
    const deadline = performance.now() + waitMs;
    const waiting = new AbortController();
    const timer = setTimeout(() => waiting.abort(new Busy()), waitMs);
    return new Promise((resolve, reject) => {
      const send = async (): Promise<void> => {
        clearTimeout(timer);
        if (performance.now() < this.limitedUntil) throw new Busy();
        let lastResponse: ResponseLike | undefined;
        const rest = this.newClient(deadline).on(RESTEvents.Response, (_, response) => {
          lastResponse = response;
          if (response.status === 429) this.queue.concurrency = 1;
        });
        await request(rest).then(resolve, (error) => reject(this.asBusy(error)));
        if (lastResponse && lastResponse.status < 429) await this.followRateLimit(lastResponse.headers);
      };
      this.queue.add(send, { signal: waiting.signal }).catch(reject);
    });
  }

  private newClient(deadline: number): REST {
    return new REST({
      api: this.settings.apiUrl ?? DefaultRestOptions.api,
      timeout: TIMEOUT_MS,
      // A code is good only once, so the page tries again with a new one.
      retries: 0,
      rejectOnRateLimit: ({ retryAfter }) => retryAfter === 0 || performance.now() + retryAfter > deadline,
      // Their timers would keep the client in memory for good.
      hashSweepInterval: 0,
      handlerSweepInterval: 0,
    });
  }

  private asBusy(error: unknown): unknown {
    if (!(error instanceof RateLimitError)) return error;
    this.limitedUntil = performance.now() + (error.retryAfter || UNSTATED_WAIT_MS);
    return new Busy();
  }

  /**
   * Each other slot of the queue may send one more request before it learns of the limit. Unless the limit has room for
   * all of those, this slot stays occupied until the limit resets.
   */
  private async followRateLimit(headers: ResponseLike["headers"]): Promise<void> {
    const remaining = Number(headers.get("x-ratelimit-remaining") ?? MOST_AT_ONCE);
    this.queue.concurrency = Math.max(this.queue.concurrency, Math.min(remaining + 1, MOST_AT_ONCE));
    if (remaining >= this.queue.concurrency) return;
    await sleep(1000 * Number(headers.get("x-ratelimit-reset-after")) + RESET_MARGIN_MS, undefined, {
      ref: false,
    });
  }
}
