import type { StackStyle } from "../../generate/fair.js";
import { outlineOf } from "../../generate/outline.js";
import { puzzleFromFile, puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import type { Context } from "../../runtime/context.js";
import { whileClaimed } from "../../runtime/jobs/claims.js";
import type { Lane, Workers } from "../../runtime/workers/workers.js";
import type { Shelf, StoredPuzzle } from "../play/puzzleStore.js";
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

/** No board comes again, even turned or mirrored, within so many days. */
export const DAYS_APART = 14;

interface Manner {
  readonly fair: boolean;
  readonly easy?: boolean;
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

  /** The installation's daily. One that is not ready is made now: by the quick dealer, unless it is a first one. */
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
      if (day > utcDay(this.context.now())) await this.make(day, stacks, "fair", { fair: true });
      // The first players ask for the same, and should not start a second thread on it.
      else if (await this.isFirst(day, stacks)) await this.dealOnce(day, stacks);
      else await this.make(day, stacks, "overdue", { fair: true });
    });
  }

  private dealOnce(day: Day, stacks: StackStyle): Promise<StoredPuzzle> {
    const id = dailyPuzzleId(day, stacks);
    const dealing =
      this.beingDealt.get(id) ?? this.deal(day, stacks).finally(() => this.beingDealt.delete(id));
    this.beingDealt.set(id, dealing);
    return dealing;
  }

  /** Somebody is waiting. Only a Monday's fair puzzle is made that quickly, and it suits a first daily well. */
  private async deal(day: Day, stacks: StackStyle): Promise<StoredPuzzle> {
    const isFirst = await this.isFirst(day, stacks);
    return this.make(day, stacks, "making", { fair: isFirst, easy: isFirst });
  }

  /** Also the second of its kind, since that is the first on servers whose day is ahead of UTC. */
  private async isFirst(day: Day, stacks: StackStyle): Promise<boolean> {
    if (day === this.installation.firstDay) return true;
    const layered = { id: { endsWith: ":layered" } };
    const where = { kind: "daily", ...(stacks === "layered" ? layered : { NOT: layered }) };
    return (await this.context.db.puzzle.count({ where, take: 2 })) < 2;
  }

  /** Begins again if another daily has taken the same board meanwhile. */
  private async make(day: Day, stacks: StackStyle, lane: Lane, manner: Manner): Promise<StoredPuzzle> {
    const id = dailyPuzzleId(day, stacks);
    const date = dateOf(day);
    const lostToOthers: string[] = [];
    for (;;) {
      const stored = await this.shelf.find(id);
      if (stored) return stored;
      const avoided = [...(await this.outlinesAround(day)), ...lostToOthers];
      const order = { seed: this.installation.secret, date, stacks, avoided, ...manner };
      const made = await this.workers.run(lane, "makeDaily", order);
      const outline = outlineOf(made.puzzle.board) ?? id;
      // Under this claim no other process can store the same board between our look and our write.
      await whileClaimed(this.context, `board:${outline}`, async () => {
        if ((await this.outlinesAround(day)).includes(outline)) return;
        const { file } = await this.shelf.add({ id, kind: "daily", ...made });
        const cameFirst = file === JSON.stringify(puzzleToFile(made.puzzle));
        if (cameFirst) this.context.log.info({ date, stacks, fair: manner.fair }, "made a daily");
      });
      lostToOthers.push(outline);
    }
  }

  /** Of both kinds, and of later days too, since dailies are not always made in order. */
  private async outlinesAround(day: Day): Promise<string[]> {
    const days = Array.from({ length: 2 * DAYS_APART + 1 }, (_, index) => day - DAYS_APART + index);
    const ids = days.flatMap((near) => [dailyPuzzleId(near), dailyPuzzleId(near, "layered")]);
    const rows = await this.context.db.puzzle.findMany({
      where: { id: { in: ids } },
      select: { file: true },
    });
    return rows.flatMap(({ file }) => outlineOf(puzzleFromFile(JSON.parse(file)).board) ?? []);
  }
}
