import { LRUCache } from "lru-cache";
import type { PuzzleRow } from "../../db/database.js";
import { isUniqueViolation } from "../../db/errors.js";
import type { Difficulty } from "../../generate/difficulty.js";
import { puzzleFromFile, puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import type { Cell } from "../../rules/board.js";
import { startPosition, winsFrom } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import type { Context } from "../../runtime/context.js";

export type PuzzleKind = "daily" | "practice" | "tutorial" | "classic" | "upload";

export interface NewPuzzle {
  readonly id: string;
  readonly kind: PuzzleKind;
  readonly puzzle: Puzzle;
  readonly line: readonly Cell[];
  readonly difficulty?: Difficulty | undefined;
  readonly guildId?: string | undefined;
  /** The key of a tutorial puzzle or a classic. */
  readonly lesson?: string | undefined;
}

export interface StoredPuzzle extends NewPuzzle {
  /** As JSON. */
  readonly file: string;
}

/** The row for a puzzle. Nothing is stored whose line does not replay to a win. */
export function puzzleRow({ id, kind, puzzle, line, ...rest }: NewPuzzle, now: number): PuzzleRow {
  if (!winsFrom(startPosition(puzzle), line)) throw new Error(`The line of ${id} does not win`);
  return {
    id,
    kind,
    file: JSON.stringify(puzzleToFile(puzzle)),
    line: JSON.stringify(line),
    difficulty: rest.difficulty ?? null,
    title: puzzle.title ?? null,
    guildId: rest.guildId ?? null,
    name: rest.lesson ?? null,
    createdAt: new Date(now),
  };
}

/** The stored puzzles. They never change, so they are kept in memory whatever other processes do. */
export class PuzzleStore {
  private readonly loaded = new LRUCache<string, StoredPuzzle>({ max: 500 });

  constructor(private readonly context: Context) {}

  async find(id: string): Promise<StoredPuzzle | undefined> {
    const known = this.loaded.get(id);
    if (known) return known;
    const row = await this.context.db.puzzle.findUnique({ where: { id } });
    if (!row) return undefined;
    const stored: StoredPuzzle = {
      id,
      kind: row.kind as PuzzleKind,
      file: row.file,
      puzzle: puzzleFromFile(JSON.parse(row.file)),
      line: JSON.parse(row.line),
      difficulty: (row.difficulty ?? undefined) as Difficulty | undefined,
      guildId: row.guildId ?? undefined,
      lesson: row.guildId ? undefined : (row.name ?? undefined),
    };
    this.loaded.set(id, stored);
    return stored;
  }

  async get(id: string): Promise<StoredPuzzle> {
    const stored = await this.find(id);
    if (!stored) throw new Error(`No puzzle ${id}`);
    return stored;
  }

  /** If the id is taken, the puzzle that was stored first is returned. */
  async add(puzzle: NewPuzzle): Promise<StoredPuzzle> {
    try {
      await this.context.db.puzzle.create({ data: puzzleRow(puzzle, this.context.now()) });
    } catch (error) {
      if (!isUniqueViolation(error)) throw error;
    }
    return this.get(puzzle.id);
  }
}
