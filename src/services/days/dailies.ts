import { puzzleToFile } from "../../game/puzzleFile.js";
import type { StackStyle } from "../../puzzles/fair.js";
import type { Context } from "../context.js";
import { whileClaimed } from "../jobs/claims.js";
import type { Shelf, StoredPuzzle } from "../shelf.js";
import type { Workers } from "../workers/workers.js";
import { type Day, dateOf, utcDay } from "./calendar.js";
import type { Installation } from "./installation.js";
import { stacksOn } from "./stacks.js";

export interface Daily {
  readonly stored: StoredPuzzle;
  /** The one attempt that a player has at it. */
  readonly attempt: string;
}

/** One of the installation's dailies, which may not have been made yet. */
export interface NamedDaily {
  readonly puzzleId: string;
  readonly attempt: string;
  readonly stacks: StackStyle;
}

export function dailyPuzzleId(day: Day, stacks: StackStyle = "solid"): string {
  return `daily:${dateOf(day)}${stacks === "solid" ? "" : `:${stacks}`}`;
}

export const DAILY_ATTEMPT = "daily:";

/** A puzzle that a server has scheduled is an attempt of its own, beside the installation's daily. */
export function dailyAttempt(day: Day, scheduledBy?: string | null): string {
  return `${DAILY_ATTEMPT}${day}${scheduledBy ? `:${scheduledBy}` : ""}`;
}

/** So is the layered daily: one attempt for all the servers that have it. */
function named(day: Day, stacks: StackStyle): NamedDaily {
  const attempt = dailyAttempt(day, stacks === "solid" ? undefined : stacks);
  return { puzzleId: dailyPuzzleId(day, stacks), attempt, stacks };
}

/** Whichever daily is stored first, the fair one or the quick one, is that day's for good. */
export class Dailies {
  private readonly beingDealt = new Map<string, Promise<StoredPuzzle>>();

  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
    private readonly shelf: Shelf,
    private readonly workers: Workers,
  ) {}

  /** The installation's daily. One that is not ready is dealt now, by the quick dealer. */
  async of(day: Day, stacks: StackStyle = "solid"): Promise<Daily> {
    const { puzzleId, attempt } = named(day, stacks);
    return { stored: (await this.shelf.find(puzzleId)) ?? (await this.dealOnce(day, stacks)), attempt };
  }

  /** What is played on this server on this day: the puzzle that it scheduled, or else the installation's. */
  async onServer(guildId: string | undefined, day: Day): Promise<Daily> {
    const scheduled = guildId
      ? await this.context.db.schedule.findUnique({ where: { guildId_day: { guildId, day } } })
      : null;
    if (!scheduled) return this.of(day, (await this.past(guildId, day)).stacks);
    return { stored: await this.shelf.get(scheduled.puzzleId), attempt: dailyAttempt(day, guildId) };
  }

  /** The installation's daily with the stacks that this server had chosen for that day. */
  async past(guildId: string | undefined, day: Day): Promise<NamedDaily> {
    return named(day, guildId ? await stacksOn(this.context.db, guildId, day) : "solid");
  }

  /** Sees to it that today has a daily, without waiting for a fair one. */
  async prepare(): Promise<void> {
    await this.of(utcDay(this.context.now()));
  }

  /** Takes seconds to minutes. Does nothing if the daily is there, or another process is making it. */
  async makeFair(day: Day, stacks: StackStyle): Promise<boolean> {
    const id = dailyPuzzleId(day, stacks);
    if (await this.shelf.find(id)) return false;
    return whileClaimed(this.context, id, async () => {
      if (!(await this.shelf.find(id))) await this.make(day, stacks, true);
    });
  }

  private dealOnce(day: Day, stacks: StackStyle): Promise<StoredPuzzle> {
    const id = dailyPuzzleId(day, stacks);
    const dealing =
      this.beingDealt.get(id) ?? this.make(day, stacks, false).finally(() => this.beingDealt.delete(id));
    this.beingDealt.set(id, dealing);
    return dealing;
  }

  private async make(day: Day, stacks: StackStyle, fair: boolean): Promise<StoredPuzzle> {
    const { secret: seed, firstDay } = this.installation;
    const date = dateOf(day);
    const order = { seed, date, stacks, fair, easy: day === firstDay };
    const made = await this.workers.run(fair ? "fair" : "making", "makeDaily", order);
    const stored = await this.shelf.add({ id: dailyPuzzleId(day, stacks), kind: "daily", ...made });
    const cameFirst = stored.file === JSON.stringify(puzzleToFile(made.puzzle));
    if (cameFirst) this.context.log.info({ date, stacks, fair }, "made a daily");
    return stored;
  }
}
