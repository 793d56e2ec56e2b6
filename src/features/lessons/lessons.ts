import { createHash } from "node:crypto";
import { CLASSICS } from "../../generate/classics.js";
import { LAYER_LESSONS, type Lesson, TUTORIAL } from "../../generate/tutorial.js";
import { puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import { Busy, Refusal } from "../../runtime/refusal.js";
import { type Phrase, phrase } from "../../text/say.js";
import type { PuzzleStore, StoredPuzzle } from "../play/puzzleStore.js";
import type { Workers } from "../workers/workers.js";

export const LESSONS = { tutorial: TUTORIAL, classic: CLASSICS };
export type LessonKind = keyof typeof LESSONS;

/** Lessons that lead from one to the next. A key is unique within its kind. */
export const COURSES: readonly { name: Phrase; kind: LessonKind; lessons: readonly Lesson[] }[] = [
  { name: phrase("server-course-tutorial"), kind: "tutorial", lessons: TUTORIAL },
  { name: phrase("server-course-layers"), kind: "tutorial", lessons: LAYER_LESSONS },
  { name: phrase("server-course-classics"), kind: "classic", lessons: CLASSICS },
];

export interface LessonPlace {
  readonly courseName: Phrase;
  readonly lesson: Lesson;
  readonly next: Lesson | undefined;
  /** From 1. */
  readonly number: number;
  readonly count: number;
}

function findLesson(kind: string, key: string | undefined): LessonPlace | undefined {
  for (const { name, lessons } of COURSES.filter((course) => course.kind === kind)) {
    const index = lessons.findIndex((lesson) => lesson.key === key);
    const lesson = lessons[index];
    if (!lesson) continue;
    const place = { lesson, next: lessons[index + 1], number: index + 1, count: lessons.length };
    return { ...place, courseName: name };
  }
  return undefined;
}

/** Where a stored puzzle stands in a course, if it does. */
export function lessonOf({ kind, lesson }: StoredPuzzle): LessonPlace | undefined {
  return findLesson(kind, lesson);
}

export class Lessons {
  constructor(
    private readonly puzzleStore: PuzzleStore,
    private readonly workers: Workers,
  ) {}

  /** A lesson is stored under its content, so games of it still replay after a release changes it. */
  async stored(kind: LessonKind, key: string): Promise<StoredPuzzle> {
    const lesson = findLesson(kind, key)?.lesson;
    if (!lesson) throw new Refusal(phrase("refusal-no-such-lesson"));
    const { puzzle } = lesson;
    const digest = createHash("sha256")
      .update(JSON.stringify(puzzleToFile(puzzle)))
      .digest("hex");
    const id = `${kind}:${key}:${digest.slice(0, 12)}`;
    const known = await this.puzzleStore.find(id);
    if (known) return known;

    const judgement = await this.workers.run("deep", "judge", { puzzle, ms: 10_000, ratingMs: 0 });
    if (judgement.kind !== "solvable") throw new Busy();
    return this.puzzleStore.add({ id, kind, puzzle, line: judgement.line, lesson: key });
  }
}
