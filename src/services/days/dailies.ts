import type { Context } from "../context.js";
import { claim } from "../jobs/claims.js";
import type { Shelf, StoredPuzzle } from "../shelf.js";
import type { Workers } from "../workers/workers.js";
import { type Day, dateOf, utcDay } from "./calendar.js";
import type { Installation } from "./installation.js";

const GENERATION_CLAIM_MS = 120_000;

export interface Daily {
  readonly stored: StoredPuzzle;
  /** The one attempt that a player has at it. */
  readonly attempt: string;
}

export function dailyPuzzleId(day: Day): string {
  return `daily:${dateOf(day)}`;
}

export const DAILY_ATTEMPT = "daily:";

/** A puzzle that a server has scheduled is an attempt of its own, beside the installation's daily. */
export function dailyAttempt(day: Day, scheduledBy?: string | null): string {
  return `${DAILY_ATTEMPT}${day}${scheduledBy ? `:${scheduledBy}` : ""}`;
}

export class Dailies {
  private readonly beingMade = new Map<Day, Promise<StoredPuzzle>>();

  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
    private readonly shelf: Shelf,
    private readonly workers: Workers,
  ) {}

  /** The installation's daily. One that is missing, after an outage, is made now. */
  async of(day: Day): Promise<Daily> {
    const stored = (await this.shelf.find(dailyPuzzleId(day))) ?? (await this.makeOnce(day));
    return { stored, attempt: dailyAttempt(day) };
  }

  /** What is played on this server on this day: the puzzle that it scheduled, or else the installation's. */
  async onServer(guildId: string | undefined, day: Day): Promise<Daily> {
    const scheduled = guildId
      ? await this.context.db.schedule.findUnique({ where: { guildId_day: { guildId, day } } })
      : null;
    if (!scheduled) return this.of(day);
    return { stored: await this.shelf.get(scheduled.puzzleId), attempt: dailyAttempt(day, guildId) };
  }

  /** Makes today's daily, and those that the zones ahead of UTC will need. */
  async prepare(): Promise<void> {
    const today = utcDay(this.context.now());
    for (const day of [today, today + 1, today + 2]) {
      const id = dailyPuzzleId(day);
      if (await this.shelf.find(id)) continue;
      if (await claim(this.context, id, GENERATION_CLAIM_MS)) await this.makeOnce(day);
    }
  }

  private makeOnce(day: Day): Promise<StoredPuzzle> {
    const making = this.beingMade.get(day) ?? this.make(day).finally(() => this.beingMade.delete(day));
    this.beingMade.set(day, making);
    return making;
  }

  private async make(day: Day): Promise<StoredPuzzle> {
    const date = dateOf(day);
    const made = await this.workers.run("making", "makeDaily", { seed: this.installation.secret, date });
    const stored = await this.shelf.add({ id: dailyPuzzleId(day), kind: "daily", ...made });
    this.context.log.info({ date }, "made a daily");
    return stored;
  }
}
