import type { Difficulty } from "../../generate/difficulty.js";
import { puzzleFromFile, puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import type { Puzzle } from "../../rules/puzzle.js";
import type { Context } from "../../runtime/context.js";
import { DAY_MS } from "../daily/calendar.js";
import type { NewPuzzle } from "../play/puzzleStore.js";

export type ProvenPuzzle = Pick<NewPuzzle, "puzzle" | "line" | "difficulty">;

export interface Draft extends ProvenPuzzle {
  /** The id of the puzzle that the question named. */
  readonly replaces: string;
}

const KEPT_MS = DAY_MS;

/** Uploads that wait for an answer to "replace it?". They are stored, so that the question outlives a restart. */
export class Drafts {
  constructor(private readonly context: Context) {}

  /** Returns the draft's id. */
  async keep(guildId: string, { puzzle, line, difficulty, replaces }: Draft): Promise<string> {
    const { db, now, randomText } = this.context;
    const { id } = await db.draft.create({
      data: {
        id: randomText(),
        guildId,
        file: JSON.stringify(puzzleToFile(puzzle)),
        line: JSON.stringify(line),
        difficulty: difficulty ?? null,
        replaces,
        until: new Date(now() + KEPT_MS),
      },
    });
    return id;
  }

  async find(guildId: string, id: string): Promise<Draft | undefined> {
    const row = await this.context.db.draft.findFirst({ where: { id, guildId } });
    if (!row) return undefined;
    return {
      puzzle: puzzleFromFile(JSON.parse(row.file)),
      line: JSON.parse(row.line),
      difficulty: (row.difficulty ?? undefined) as Difficulty | undefined,
      replaces: row.replaces,
    };
  }

  /** Gives a draft another id and puzzle, if it is still there. It is one statement, so of two at once only one does. */
  async move(guildId: string, id: string, newId: string, puzzle: Puzzle): Promise<void> {
    await this.context.db.draft.updateMany({
      where: { id, guildId },
      data: { id: newId, file: JSON.stringify(puzzleToFile(puzzle)) },
    });
  }

  /** Returns whether it was still there. */
  async drop(guildId: string, id: string): Promise<boolean> {
    return (await this.context.db.draft.deleteMany({ where: { id, guildId } })).count > 0;
  }

  /** Also drops drafts that were made while the clock was ahead, which would otherwise stay far too long. */
  async dropExpired(): Promise<void> {
    const { db, now } = this.context;
    await db.draft.deleteMany({
      where: { OR: [{ until: { lte: new Date(now()) } }, { until: { gt: new Date(now() + 2 * KEPT_MS) } }] },
    });
  }
}
