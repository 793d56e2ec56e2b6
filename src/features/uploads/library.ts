import { createHash } from "node:crypto";
import type { PuzzleRow, Transaction } from "../../db/database.js";
import { puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import type { Puzzle } from "../../rules/puzzle.js";
import type { Context } from "../../runtime/context.js";
import { Refusal } from "../../runtime/refusal.js";
import { languageCodes, sayIn } from "../../text/languages.js";
import { phrase } from "../../text/say.js";
import { type Day, dateOf, parseDate } from "../daily/calendar.js";
import type { ServerDays } from "../daily/serverDays.js";
import { type NewPuzzle, type PuzzleStore, puzzleRow, type StoredPuzzle } from "../play/puzzleStore.js";
import type { Servers } from "../servers/servers.js";

export const MOST_PUZZLES = 100;
export const LONGEST_TITLE = 80;
const MOST_DAYS_AHEAD = 366;

export interface Listing extends Pick<PuzzleRow, "id" | "difficulty"> {
  readonly title: string;
  readonly removed: boolean;
  /** Today or later. */
  readonly scheduledFor: Day | undefined;
  readonly isToday: boolean;
}

function nameOf(title: string): string {
  return title.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
}

/** The same file gets the same id, so uploading it again brings back its leaderboard. */
export function uploadId(guildId: string, puzzle: Puzzle): string {
  const digest = createHash("sha256").update(guildId + JSON.stringify(puzzleToFile(puzzle)));
  return `upload:${digest.digest("hex").slice(0, 24)}`;
}

/** A suggestion's label is a title and then its details, which may have changed since it was shown. */
function labelled(listings: readonly Listing[], label: string): Listing[] {
  const fitting = listings.filter(({ title }) => nameOf(label).startsWith(`${nameOf(title)} · `));
  const longest = Math.max(...fitting.map(({ title }) => title.length));
  const best = fitting.filter(({ title }) => title.length === longest);
  const isRemoved = languageCodes().some((code) =>
    label.endsWith(` · ${sayIn(code)("chat-library-removed")}`),
  );
  return isRemoved ? best.filter(({ removed }) => removed) : best;
}

export interface Admin {
  readonly userId: string;
  readonly guildId: string;
}

async function noteAuthor(tx: Transaction, puzzleId: string, userId: string): Promise<void> {
  const row = { puzzleId, userId };
  await tx.puzzleAuthor.upsert({ where: { puzzleId_userId: row }, create: row, update: {} });
}

/** A server's own puzzles. Every query names the server, so that none sees another's. */
export class Library {
  constructor(
    private readonly context: Context,
    private readonly days: ServerDays,
    private readonly servers: Servers,
    private readonly puzzleStore: PuzzleStore,
  ) {}

  /** `withRemoved` adds those that are off the list but still have a leaderboard. */
  async list(guildId: string, { withRemoved = false } = {}): Promise<Listing[]> {
    const { day } = await this.days.today(guildId);
    const rows = await this.context.db.puzzle.findMany({
      where: { guildId, OR: [{ name: { not: null } }, ...(withRemoved ? [{ games: { some: {} } }] : [])] },
      select: {
        id: true,
        title: true,
        name: true,
        difficulty: true,
        schedules: { where: { day: { gte: day } } },
      },
      orderBy: { createdAt: "desc" },
    });
    return rows.map(({ id, title, name, difficulty, schedules }) => ({
      id,
      difficulty,
      title: title ?? "",
      removed: name === null,
      scheduledFor: schedules[0]?.day,
      isToday: schedules[0]?.day === day,
    }));
  }

  /** By its title as typed, or by the id or the label that autocomplete gave. */
  async find(
    guildId: string | undefined,
    wanted: string,
    options = { withRemoved: false },
  ): Promise<StoredPuzzle> {
    if (!guildId) throw new Refusal(phrase("refusal-own-puzzles-elsewhere"));
    const listings = await this.list(guildId, options);
    const named = listings.filter(({ id, title }) => id === wanted || nameOf(title) === nameOf(wanted));
    const matches = named.length > 0 ? named : labelled(listings, wanted);
    const found = matches.find(({ removed }) => !removed) ?? matches[0];
    if (!found) throw new Refusal(phrase("refusal-no-such-puzzle"));
    return this.puzzleStore.get(found.id);
  }

  /** As `find`, for an admin who is about to see the whole file. As a daily, they then play it unranked. */
  async reveal(
    { userId, guildId }: Admin,
    wanted: string,
    options = { withRemoved: false },
  ): Promise<StoredPuzzle> {
    const { db } = this.context;
    const stored = await this.find(guildId, wanted, options);
    if (
      await db.game.findFirst({
        where: { puzzleId: stored.id, userId, ranked: true, state: "open", day: { not: null } },
      })
    )
      throw new Refusal(phrase("refusal-finish-daily-first"));
    await noteAuthor(db, stored.id, userId);
    return stored;
  }

  /** The listed puzzle that one of this title would replace. */
  async namesake(guildId: string, title: string): Promise<Listing | undefined> {
    return (await this.list(guildId)).find((listing) => nameOf(listing.title) === nameOf(title));
  }

  /** "Pair (2)", or the first such title that is not taken. */
  async freeTitle(guildId: string, title: string): Promise<string> {
    const taken = new Set((await this.list(guildId)).map((listing) => nameOf(listing.title)));
    for (let number = 2; ; number++) {
      const suffix = ` (${number})`;
      const free = title.slice(0, LONGEST_TITLE - suffix.length).replace(/[\ud800-\udbff]$/, "") + suffix;
      if (!taken.has(nameOf(free))) return free;
    }
  }

  async checkRoom(guildId: string, title: string, tx = this.context.db.puzzle): Promise<void> {
    if ((await tx.count({ where: { guildId, name: { not: nameOf(title) } } })) >= MOST_PUZZLES)
      throw new Refusal(phrase("refusal-library-full", { most: MOST_PUZZLES }));
  }

  /** Takes the place, and the coming date, of a puzzle with the same title. Returns whether there was one. */
  async save(
    { userId, guildId }: Admin,
    title: string,
    upload: Omit<NewPuzzle, "id" | "kind">,
    mayReplace: (id: string) => boolean,
  ): Promise<boolean> {
    const id = uploadId(guildId, upload.puzzle);
    const name = nameOf(title);
    const row = { ...puzzleRow({ ...upload, id, kind: "upload", guildId }, this.context.now()), name };
    const { day } = this.days.todayBy(await this.servers.ensure(guildId));

    return this.context.db.$transaction(async (tx) => {
      // Locks the server's row, so that two uploads cannot both take the last place.
      await tx.server.update({ where: { id: guildId }, data: { id: guildId } });
      await this.checkRoom(guildId, title, tx.puzzle);
      const old = await tx.puzzle.findUnique({ where: { guildId_name: { guildId, name } } });
      if (old && old.id !== id && !mayReplace(old.id)) throw new Refusal(phrase("refusal-title-taken"));
      if (old) await tx.puzzle.update({ where: { id: old.id }, data: { name: null } });
      await tx.puzzle.upsert({ where: { id }, create: row, update: { name } });
      // Whoever knows the old version knows much of the new one.
      const authors = old ? await tx.puzzleAuthor.findMany({ where: { puzzleId: old.id } }) : [];
      for (const author of [{ userId }, ...authors]) await noteAuthor(tx, id, author.userId);
      if (old)
        await tx.schedule.updateMany({
          where: { puzzleId: old.id, day: { gt: day } },
          data: { puzzleId: id },
        });
      return old !== null;
    });
  }

  /** Takes a puzzle off the list. Its games and scores stay, and if it is today's daily it remains so. */
  async remove(guildId: string, { id }: StoredPuzzle): Promise<void> {
    const { day } = await this.days.today(guildId);
    await this.context.db.$transaction(async (tx) => {
      await tx.schedule.deleteMany({ where: { puzzleId: id, day: { gt: day } } });
      await tx.puzzle.update({ where: { id }, data: { name: null } });
    });
  }

  /** A puzzle has one coming date, so this moves it if it had another. */
  async schedule(
    { userId, guildId }: Admin,
    { id }: StoredPuzzle,
    date: string,
  ): Promise<{ day: Day; playedBy: number }> {
    const { day: today } = await this.days.today(guildId);
    const day = parseDate(date);
    const tomorrow = dateOf(today + 1);
    if (day === undefined) throw new Refusal(phrase("refusal-date-form", { date: tomorrow }));
    if (day <= today) throw new Refusal(phrase("refusal-date-begun", { date: tomorrow }));
    if (day > today + MOST_DAYS_AHEAD) throw new Refusal(phrase("refusal-date-far"));

    return this.context.db.$transaction(async (tx) => {
      const taken = await tx.schedule.findUnique({ where: { guildId_day: { guildId, day } } });
      if (taken && taken.puzzleId !== id)
        throw new Refusal(phrase("refusal-date-taken", { date: dateOf(day) }));
      if (await tx.schedule.findFirst({ where: { puzzleId: id, day: today } }))
        throw new Refusal(phrase("refusal-is-todays-daily"));
      await tx.schedule.deleteMany({ where: { puzzleId: id, day: { gt: today } } });
      await noteAuthor(tx, id, userId);
      await tx.schedule.create({ data: { guildId, day, puzzleId: id } });
      return { day, playedBy: (await tx.game.groupBy({ by: ["userId"], where: { puzzleId: id } })).length };
    });
  }

  async unschedule(guildId: string, { id }: StoredPuzzle): Promise<void> {
    const { day } = await this.days.today(guildId);
    const { count } = await this.context.db.schedule.deleteMany({
      where: { puzzleId: id, day: { gt: day } },
    });
    if (count === 0) throw new Refusal(phrase("refusal-not-scheduled"));
  }
}
