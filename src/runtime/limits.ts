import { Refusal } from "../features/refusal.js";
import { phrase } from "../text/say.js";
import { Backlog } from "./backlog.js";
import { Limiter, type Rate } from "./limiter.js";
import { Tally } from "./tally.js";

export const RATES = {
  /** Refusals too, for each user: sending them costs the others time. Past this, the user gets no answer. */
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

/** For each user, so that none can fill the solver's queue. */
export const MOST_IN_HAND = 6;

export class Limits {
  /** What all users together may ask, in chat and on the page. */
  readonly backlog: Backlog;
  /** The requests that are being served, in chat and on the page. */
  readonly inHand = new Tally();
  private readonly limiters = new Map<Activity, Limiter>();

  constructor(
    private readonly now: () => number,
    patience = 1,
  ) {
    this.backlog = new Backlog(() => performance.now() / patience);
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
