import type { Transaction } from "../../db/database.js";
import type { StackStyle } from "../../generate/fair.js";
import { outlineOf } from "../../generate/outline.js";
import { puzzleFromFile } from "../../puzzle-file/puzzleFile.js";
import type { Context } from "../../runtime/context.js";
import { type PuzzleStore, puzzleRow, type StoredPuzzle } from "../play/puzzleStore.js";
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
export interface DailyRef {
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

/** The layered daily is an attempt of its own, shared by all the servers that have it. */
function dailyRef(day: Day, stacks: StackStyle): DailyRef {
  const attempt = dailyAttempt(day, stacks === "solid" ? undefined : stacks);
  return { puzzleId: dailyPuzzleId(day, stacks), attempt, stacks };
}

/** No board comes again, even turned or mirrored, within so many days. */
export const DAYS_APART = 14;

/** Finds and makes dailies. The first puzzle that is stored for a day stays that day's. */
export class Dailies {
  private readonly beingMadeNow = new Map<string, Promise<StoredPuzzle>>();

  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
    private readonly puzzleStore: PuzzleStore,
    private readonly workers: Workers,
  ) {}

  /** The installation's daily. One that is not ready is made now. */
  async of(day: Day, stacks: StackStyle = "solid"): Promise<Daily> {
    const { puzzleId, attempt } = dailyRef(day, stacks);
    return { stored: (await this.puzzleStore.find(puzzleId)) ?? (await this.makeNow(day, stacks)), attempt };
  }

  /** What is played on this server on this day: the puzzle that it scheduled, or else the installation's. */
  async onServer(guildId: string | undefined, day: Day): Promise<Daily> {
    const stored = await this.scheduled(guildId, day);
    if (!stored) return this.of(day, (await this.past(guildId, day)).stacks);
    return { stored, attempt: dailyAttempt(day, guildId) };
  }

  async scheduled(guildId: string | undefined, day: Day): Promise<StoredPuzzle | undefined> {
    if (!guildId) return undefined;
    const row = await this.context.db.schedule.findUnique({ where: { guildId_day: { guildId, day } } });
    return row ? this.puzzleStore.get(row.puzzleId) : undefined;
  }

  /** The installation's daily with the stacks that this server had chosen for that day. */
  async past(guildId: string | undefined, day: Day): Promise<DailyRef> {
    return dailyRef(day, guildId ? await stacksOn(this.context.db, guildId, day) : "solid");
  }

  /** Takes seconds to minutes. Returns false if the daily is there already. */
  async makeIfMissing(day: Day, stacks: StackStyle): Promise<boolean> {
    if (await this.puzzleStore.find(dailyPuzzleId(day, stacks))) return false;
    await (day > utcDay(this.context.now()) ? this.make(day, stacks, false) : this.makeNow(day, stacks));
    return true;
  }

  /** All who ask at once wait for the same puzzle. */
  private makeNow(day: Day, stacks: StackStyle): Promise<StoredPuzzle> {
    const id = dailyPuzzleId(day, stacks);
    const making =
      this.beingMadeNow.get(id) ?? this.make(day, stacks, true).finally(() => this.beingMadeNow.delete(id));
    this.beingMadeNow.set(id, making);
    return making;
  }

  /** An urgent daily is made like a Monday's, the only fair puzzle that is quick enough to wait for. */
  private async make(day: Day, stacks: StackStyle, isUrgent: boolean): Promise<StoredPuzzle> {
    const { db, log, now } = this.context;
    const id = dailyPuzzleId(day, stacks);
    const date = dateOf(day);
    const tried: string[] = [];
    // It begins again if another daily has taken the same board meanwhile.
    for (;;) {
      const stored = await this.puzzleStore.find(id);
      if (stored) return stored;
      const avoided = [...(await this.outlinesAround(db, day)), ...tried];
      const order = { seed: this.installation.secret, date, stacks, avoided, easy: isUrgent };
      const made = await this.workers.run(isUrgent ? "making" : "fair", "makeDaily", order);
      const outline = outlineOf(made.puzzle.board) ?? id;
      const isStored = await db.$transaction(async (tx) => {
        // This locks the row, so that no other process stores a daily between our check and our write.
        await tx.installation.updateMany({ data: { id: 1 } });
        if (await tx.puzzle.findUnique({ where: { id } })) return false;
        if ((await this.outlinesAround(tx, day)).includes(outline)) return false;
        await tx.puzzle.create({ data: puzzleRow({ id, kind: "daily", ...made }, now()) });
        return true;
      });
      if (isStored) log.info({ date, stacks, urgent: isUrgent }, "made a daily");
      tried.push(outline);
    }
  }

  /** Of both kinds, and of later days too, since dailies are not always made in order. */
  private async outlinesAround(db: Transaction, day: Day): Promise<string[]> {
    const days = Array.from({ length: 2 * DAYS_APART + 1 }, (_, index) => day - DAYS_APART + index);
    const ids = days.flatMap((near) => [dailyPuzzleId(near), dailyPuzzleId(near, "layered")]);
    const rows = await db.puzzle.findMany({
      where: { id: { in: ids } },
      select: { file: true },
    });
    return rows.flatMap(({ file }) => outlineOf(puzzleFromFile(JSON.parse(file)).board) ?? []);
  }
}
