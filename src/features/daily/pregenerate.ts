import { isDatabaseFailure } from "../../db/errors.js";
import type { StackStyle } from "../../generate/fair.js";
import type { Context } from "../../runtime/context.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import { Busy } from "../../runtime/refusal.js";
import type { RequestQueue } from "../../runtime/requestQueue.js";
import { MINUTE_MS, utcDay } from "./calendar.js";
import { type Dailies, dailyPuzzleId } from "./dailies.js";
import { isLayeredWanted } from "./stacks.js";

/** A week, also for the zones that are a day ahead of UTC. */
export const DAYS_MADE_AHEAD = 8;

/** The generator gives the same for the same date, so a daily that fails this often is left until its day. */
const MOST_FAILURES = 3;

/** The pause before each daily that is not needed by tomorrow. A process also begins with one. */
export const PAUSE_MS = 5 * MINUTE_MS;

/** Makes dailies ahead of need, one at a time, on a thread that nobody waits for. */
export class Pregenerator {
  private readonly failures = new Map<string, number>();
  private pausedAt: number;
  private requestsSeen = 0;

  constructor(
    private readonly context: Context,
    private readonly dailies: Dailies,
    private readonly requests: Pick<RequestQueue, "begun">,
  ) {
    this.pausedAt = context.now();
  }

  /**
   * Keeps to a pace that a small host can bear. Today's daily is made at once. Tomorrow's waits for the pause to end or
   * for the bot to be idle, since the generator's thread needs 25 MB beside the players'. Later ones wait for the pause.
   */
  async run(): Promise<JobResult> {
    const { now } = this.context;
    // A clock that is set back must not prolong the pause.
    const isPauseOver = now() - this.pausedAt >= PAUSE_MS || now() < this.pausedAt;
    let isIdle: boolean;
    do {
      isIdle = this.requestsSeen === this.requests.begun;
      this.requestsSeen = this.requests.begun;
    } while (await this.makeDaily(isIdle || isPauseOver ? 1 : 0));
    if (isPauseOver) {
      await this.makeDaily(DAYS_MADE_AHEAD).finally(() => {
        this.pausedAt = now();
      });
    }
    return { runAgainAt: isIdle || isPauseOver ? this.pausedAt + PAUSE_MS : now() };
  }

  /** Makes the first daily that is missing, from today to so many days ahead. */
  async makeDaily(daysAhead: number): Promise<boolean> {
    const { context, dailies } = this;
    const styles: StackStyle[] = (await isLayeredWanted(context.db)) ? ["solid", "layered"] : ["solid"];
    const today = utcDay(context.now());
    for (let day = today; day <= today + daysAhead; day++) {
      for (const stacks of styles) {
        const id = dailyPuzzleId(day, stacks);
        const failures = this.failures.get(id) ?? 0;
        try {
          if (failures < MOST_FAILURES && (await dailies.makeIfMissing(day, stacks))) return true;
        } catch (error) {
          if (!(error instanceof Busy || isDatabaseFailure(error))) this.failures.set(id, failures + 1);
          throw error;
        }
      }
    }
    return false;
  }
}
