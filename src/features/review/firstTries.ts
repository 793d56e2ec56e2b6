import { createHash } from "node:crypto";
import type { Transaction } from "../../db/database.js";
import { advance, type LogEntry, moveIn, startProgress } from "../../rules/log.js";
import type { Move } from "../../rules/move.js";
import { type Position, positionKey } from "../../rules/position.js";
import type { StoredPuzzle } from "../play/puzzleStore.js";

// Other players' reviews need a finished game's first tries, and should not have to replay its log. They are stored
// in `Entry.trail`, as words between spaces: the puzzle's tag, how many moves the game reached, and the numbers of the
// moves that lost. Then comes a word for each position: its tag, "!" if the first try there lost or else ".", and that move.

const TAG_LENGTH = 8;

export interface FirstTries {
  readonly reached: number;
  /** As counts of the moves before them. */
  readonly wrongTurns: readonly number[];
  readonly tries: readonly { readonly position: string; readonly move: Move; readonly loses: boolean }[];
}

function tagOf(text: string): string {
  return createHash("sha256").update(text).digest("base64url").slice(0, TAG_LENGTH);
}

export const puzzleTag = ({ id }: Pick<StoredPuzzle, "id">): string => tagOf(id);
export const positionTag = (position: Position): string => tagOf(positionKey(position));

export function writeFirstTries(
  stored: Pick<StoredPuzzle, "id" | "puzzle">,
  log: readonly LogEntry[],
): string {
  const tries = new Map<string, string>();
  const wrongTurns = new Set<number>();
  let reached = 0;
  let progress = startProgress(stored.puzzle);
  for (const entry of log) {
    const { position, outlook } = progress.current;
    progress = advance(progress, entry);
    if (entry.type !== "place" || outlook.status === "lost") continue;
    const tag = positionTag(position);
    if (!tries.has(tag)) tries.set(tag, `${tag}${entry.status === "lost" ? "!" : "."}${moveIn(entry)}`);
    if (entry.status === "lost") wrongTurns.add(position.played.length);
    reached = Math.max(reached, position.played.length + 1);
  }
  return [puzzleTag(stored), reached, [...wrongTurns].join(), ...tries.values()].join(" ");
}

/** Undefined if it is of another puzzle than that of this tag. */
export function readFirstTries(trail: string, ofPuzzle: string): FirstTries | undefined {
  const [puzzle, reached, wrongTurns, ...tries] = trail.split(" ");
  if (puzzle !== ofPuzzle) return undefined;
  return {
    reached: Number(reached),
    wrongTurns: wrongTurns ? wrongTurns.split(",").map(Number) : [],
    tries: tries.map((word) => ({
      position: word.slice(0, TAG_LENGTH),
      loses: word[TAG_LENGTH] === "!",
      move: Number(word.slice(TAG_LENGTH + 1)),
    })),
  };
}

/** For a finished game, on each board that it is on. */
export async function storeFirstTries(tx: Transaction, gameId: string, trail: string): Promise<void> {
  await tx.entry.updateMany({ where: { gameId }, data: { trail } });
}
