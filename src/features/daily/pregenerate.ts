import { isDatabaseFailure } from "../../db/errors.js";
import type { StackStyle } from "../../generate/fair.js";
import type { Context } from "../../runtime/context.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import { TICK_MS } from "../../runtime/jobs/ticker.js";
import type { Limits } from "../../runtime/limits.js";
import type { PracticeStock } from "../practice/practiceStock.js";
import { Busy } from "../refusal.js";
import { utcDay } from "./calendar.js";
import { type Dailies, dailyPuzzleId } from "./dailies.js";
import { isLayeredWanted } from "./stacks.js";

/** A week, also for the zones that are a day ahead of UTC. */
export const DAYS_MADE_AHEAD = 8;

/** The generator gives the same for the same date, so a daily that fails this often is left until its day. */
const MOST_FAILURES = 3;

/** The pause between two puzzles that are not needed by tomorrow. A process also begins with one. */
export const PAUSE_MS = 5 * 60_000;

interface Parts {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly limits: Limits;
  readonly practice: PracticeStock;
}

/** Makes fair puzzles ahead of need, one at a time, on a thread that nobody waits for. */
export class Pregenerator {
  private readonly failures = new Map<string, number>();
  private pausedAt: number;
  private requestsSeen = 0;

  constructor(private readonly parts: Parts) {
    this.pausedAt = parts.context.now();
  }

  async run(): Promise<JobResult> {
    while (await this.makeDue());
    // One run comes a tick before the pause ends, so that the next can tell whether the bot was idle in between.
    return { runAgainAt: this.pausedAt + PAUSE_MS - TICK_MS };
  }

  /**
   * Makes one puzzle, at a pace that a small host can bear. Today's daily is made at once, and tomorrow's if the bot
   * is idle. Other puzzles wait for the pause after the last one. Practice puzzles also wait until the bot is idle.
   */
  async makeDue(): Promise<boolean> {
    const { context, limits } = this.parts;
    const isIdle = this.requestsSeen === limits.backlog.begun;
    this.requestsSeen = limits.backlog.begun;
    // A clock that is set back must not prolong the pause.
    if (this.pausedAt > context.now()) this.pausedAt = context.now() - PAUSE_MS;
    const isPauseOver = context.now() - this.pausedAt >= PAUSE_MS;
    if (await this.makeDaily(isIdle || isPauseOver ? 1 : 0)) return true;
    if (!isPauseOver) return false;
    return (isIdle ? this.makeNext() : this.makeDaily(DAYS_MADE_AHEAD)).finally(() => {
      this.pausedAt = context.now();
    });
  }

  /** Makes the puzzle that is needed soonest, and returns whether any was missing. */
  private async makeNext(): Promise<boolean> {
    return (await this.makeDaily(DAYS_MADE_AHEAD)) || this.parts.practice.addOne();
  }

  /** Makes the first daily that is missing, from today to so many days ahead. */
  async makeDaily(daysAhead: number): Promise<boolean> {
    const { context, dailies } = this.parts;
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
