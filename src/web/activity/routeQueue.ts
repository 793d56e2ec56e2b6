import { setTimeout as sleep } from "node:timers/promises";
import { DefaultRestOptions, RateLimitError, REST, RESTEvents, type ResponseLike } from "discord.js";
import PQueue from "p-queue";
import { Busy } from "../../features/refusal.js";

/** A sign-in that would wait longer is turned away, and its page asks again. */
export const LONGEST_WAIT_MS = 8000;
const TIMEOUT_MS = 10_000;
/** For a 429 that does not say, as when Cloudflare sends it. */
const UNSTATED_WAIT_MS = 60_000;
const RESET_MARGIN_MS = 50;
const MOST_AT_ONCE = 64;

export interface RouteSettings {
  readonly apiUrl?: string | undefined;
  /** See `Context`. */
  readonly patience?: number | undefined;
}

/**
 * Runs several of discord.js's REST clients at once on one route, within that route's rate limit. A single client
 * sends a route's requests one after another, so 200 sign-ins took 151 s (`npm run bench -- signIns`).
 */
export class RouteQueue {
  /** One at a time, until an answer says how many more Discord would take. */
  private readonly queue = new PQueue({ concurrency: 1 });
  private closedUntil = 0;

  constructor(private readonly settings: RouteSettings) {}

  get waiting(): number {
    return this.queue.size;
  }

  /** `request` makes one request, with a client of its own: no other sees its token or its 401. Throws `Busy`. */
  run<T>(request: (rest: REST) => Promise<T>): Promise<T> {
    const waitMs = LONGEST_WAIT_MS * (this.settings.patience ?? 1);
    const deadline = performance.now() + waitMs;
    const waiting = new AbortController();
    const timer = setTimeout(() => waiting.abort(new Busy()), waitMs);
    return new Promise((resolve, reject) => {
      const send = async (): Promise<void> => {
        clearTimeout(timer);
        if (performance.now() < this.closedUntil) throw new Busy();
        let answer: ResponseLike | undefined;
        const rest = this.newClient(deadline).on(RESTEvents.Response, (_, response) => {
          answer = response;
          if (response.status === 429) this.queue.concurrency = 1;
        });
        await request(rest).then(resolve, (error) => reject(this.explain(error)));
        if (answer && answer.status < 429) await this.keepToLimit(answer.headers);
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

  private explain(error: unknown): unknown {
    if (!(error instanceof RateLimitError)) return error;
    this.closedUntil = performance.now() + (error.retryAfter || UNSTATED_WAIT_MS);
    return new Busy();
  }

  /**
   * Every other place in the queue may send one more request before it hears of the limit. So unless there is room
   * for all of those, this place stays taken until the limit resets.
   */
  private async keepToLimit(headers: ResponseLike["headers"]): Promise<void> {
    const remaining = Number(headers.get("x-ratelimit-remaining") ?? MOST_AT_ONCE);
    this.queue.concurrency = Math.max(this.queue.concurrency, Math.min(remaining + 1, MOST_AT_ONCE));
    if (remaining >= this.queue.concurrency) return;
    await sleep(1000 * Number(headers.get("x-ratelimit-reset-after")) + RESET_MARGIN_MS, undefined, {
      ref: false,
    });
  }
}
