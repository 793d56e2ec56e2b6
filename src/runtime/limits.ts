import { phrase } from "../text/say.js";
import { Limiter, type Rate } from "./limiter.js";
import { Busy, Refusal } from "./refusal.js";
import { RequestQueue } from "./requestQueue.js";
import { Tally } from "./tally.js";

export const RATES = {
  /** For each user, refusals included, since sending them takes time too. Past this, the user gets no answer. */
  answers: { burst: 200, perMinute: 400 },
  /** Any command or button, for each user. The burst covers two whole games at any speed. */
  requests: { burst: 120, perMinute: 120 },
  suggestions: { burst: 60, perMinute: 240 },
  reviews: { burst: 4, perMinute: 4 },
  "practice puzzles": { burst: 6, perMinute: 3 },
  exports: { burst: 3, perMinute: 1 },
  "page requests": { burst: 200, perMinute: 400 },
  /** With a forged token, for each address. */
  "sign-ins": { burst: 60, perMinute: 120 },
  /** For each server, and for each user. */
  uploads: { burst: 5, perMinute: 5 },
  /** The editor asks for one after each change. */
  appraisals: { burst: 30, perMinute: 60 },
} satisfies Record<string, Rate>;

export type Activity = keyof typeof RATES;

/**
 * How many requests may be unanswered at once. Past `served`, a request is refused, so that no user can fill the
 * solver's queue. A refusal has to be sent too, so past `answered` a request is ignored.
 */
export const IN_HAND = {
  forAUser: { served: 6, answered: 24 },
  forAll: { served: 2000, answered: 5000 },
};

export class Limits {
  /** What all users together may ask, in chat and on the page. */
  readonly queue: RequestQueue;
  /** The requests that have not been answered yet, in chat and on the page. */
  readonly inHand = new Tally();
  private readonly limiters = new Map<Activity, Limiter>();

  constructor(
    private readonly now: () => number,
    patience = 1,
  ) {
    this.queue = new RequestQueue(() => performance.now() / patience);
  }

  /** Whether a new request should get no answer at all. */
  isFlooding(userId: string): boolean {
    const isFull =
      this.inHand.of(userId) >= IN_HAND.forAUser.answered || this.inHand.total >= IN_HAND.forAll.answered;
    return isFull || this.take("answers", userId) > 0;
  }

  /** Throws a `Refusal` if too many requests are unanswered. The one that asks is counted already. */
  checkInHand(userId: string): void {
    if (this.inHand.of(userId) > IN_HAND.forAUser.served) throw new Refusal(phrase("refusal-one-at-a-time"));
    if (this.inHand.total > IN_HAND.forAll.served) throw new Busy();
  }

  /** Throws a `Refusal` if this user or server has done too much of this. */
  spend(activity: Activity, id: string): void {
    const seconds = this.take(activity, id);
    if (seconds > 0)
      throw new Refusal(phrase("refusal-too-often", { activity: activity.replace(" ", "-"), seconds }));
  }

  /** Spends one and returns 0, or returns the seconds until there is one to spend. */
  take(activity: Activity, id: string): number {
    const limiter = this.limiters.get(activity) ?? new Limiter(RATES[activity], this.now);
    this.limiters.set(activity, limiter);
    return limiter.take(id);
  }
}
