import type { Database } from "../../db/database.js";
import type { StackStyle } from "../../generate/fair.js";
import { advance, type LogEntry, startProgress } from "../../rules/log.js";
import { MISTAKE_KINDS, type MistakeKind, mistakeKind } from "../../rules/mistakeKind.js";
import { isLayered, type Puzzle } from "../../rules/puzzle.js";
import type { PuzzleStore } from "../play/puzzleStore.js";

/** Older games are ignored, so that a mistake that the player no longer makes is no longer reported. */
const RECENT_GAMES = 30;

/** The keys of tutorial lessons. */
const LESSON_FOR: Record<StackStyle, Record<MistakeKind, string>> = {
  solid: { "too-soon": "wait", apart: "three-merge", blocked: "look-ahead", "no-room": "merge" },
  layered: { "too-soon": "wait", apart: "gather", blocked: "look-ahead", "no-room": "hand" },
};

/** The kind of mistake that a player makes most often. */
export interface CommonMistake {
  readonly kind: MistakeKind;
  /** The style in which it mostly happens. */
  readonly stacks: StackStyle;
  /** `count` of the player's `of` recent mistakes are of this kind. */
  readonly count: number;
  readonly of: number;
  readonly lesson: string;
}

/** Looks at the player's latest games that cost a point, except lessons. Undefined if no mistake has a known kind. */
export async function commonestMistake(
  db: Database,
  puzzleStore: PuzzleStore,
  userId: string,
): Promise<CommonMistake | undefined> {
  const games = await db.game.findMany({
    where: { userId, score: { gt: 0 }, mode: { not: "lesson" } },
    select: { puzzleId: true, log: true },
    orderBy: { activeAt: "desc" },
    take: RECENT_GAMES,
  });
  const mistakes: { kind: MistakeKind; hasLayers: boolean }[] = [];
  for (const game of games) {
    const log: LogEntry[] = JSON.parse(game.log);
    if (!log.some((entry) => kindOf(entry))) continue;
    const { puzzle } = await puzzleStore.get(game.puzzleId);
    mistakes.push(
      ...kindsThatCostPoints(puzzle, log).map((kind) => ({ kind, hasLayers: isLayered(puzzle) })),
    );
  }
  const commonest = MISTAKE_KINDS.map((kind) => mistakes.filter((mistake) => mistake.kind === kind)).reduce(
    (most, some) => (some.length > most.length ? some : most),
  );
  if (!commonest[0]) return undefined;
  const { kind } = commonest[0];
  const stacks =
    2 * commonest.filter(({ hasLayers }) => hasLayers).length > commonest.length ? "layered" : "solid";
  return { kind, stacks, count: commonest.length, of: mistakes.length, lesson: LESSON_FOR[stacks][kind] };
}

function kindOf(entry: LogEntry): MistakeKind | undefined {
  return entry.type === "place" && entry.status === "lost" ? mistakeKind(entry.fact) : undefined;
}

/** Leaves out bad luck, moves in a position that was lost already, and repeats of the same mistake. */
function kindsThatCostPoints(puzzle: Puzzle, log: readonly LogEntry[]): MistakeKind[] {
  let progress = startProgress(puzzle);
  return log.flatMap((entry) => {
    const before = progress.mistakes.size;
    progress = advance(progress, entry);
    return (progress.mistakes.size > before && kindOf(entry)) || [];
  });
}
