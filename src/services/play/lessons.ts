import { createHash } from "node:crypto";
import { puzzleToFile } from "../../game/puzzleFile.js";
import { CLASSICS } from "../../puzzles/classics.js";
import { type Lesson, TUTORIAL } from "../../puzzles/tutorial.js";
import { Busy, Refusal } from "../refusal.js";
import type { Shelf, StoredPuzzle } from "../shelf.js";
import type { Workers } from "../workers/workers.js";

export const LESSONS = { tutorial: TUTORIAL, classic: CLASSICS };
export type LessonKind = keyof typeof LESSONS;

export interface LessonPlace {
  readonly lesson: Lesson;
  readonly next: Lesson | undefined;
  /** From 1. */
  readonly number: number;
  readonly count: number;
}

/** Where a stored puzzle stands in the tutorial or among the classics, if it does. */
export function lessonOf({ kind, lesson: key }: StoredPuzzle): LessonPlace | undefined {
  if (kind !== "tutorial" && kind !== "classic") return undefined;
  const lessons = LESSONS[kind];
  const index = lessons.findIndex((lesson) => lesson.key === key);
  const lesson = lessons[index];
  return lesson && { lesson, next: lessons[index + 1], number: index + 1, count: lessons.length };
}

export class Lessons {
  constructor(
    private readonly shelf: Shelf,
    private readonly workers: Workers,
  ) {}

  /** A lesson is stored under its content, so games of it still replay after a release changes it. */
  async stored(kind: LessonKind, key: string): Promise<StoredPuzzle> {
    const lesson = LESSONS[kind].find((candidate) => candidate.key === key);
    if (!lesson) throw new Refusal(`There is no such ${kind} puzzle. Choose one from the list.`);
    const { puzzle } = lesson;
    const digest = createHash("sha256")
      .update(JSON.stringify(puzzleToFile(puzzle)))
      .digest("hex");
    const id = `${kind}:${key}:${digest.slice(0, 12)}`;
    const known = await this.shelf.find(id);
    if (known) return known;

    const judgement = await this.workers.run("deep", "judge", { puzzle, ms: 10_000, ratingMs: 0 });
    if (judgement.kind !== "solvable") throw new Busy();
    return this.shelf.add({ id, kind, puzzle, line: judgement.line, lesson: key });
  }
}
