import type { GameRow } from "../../db/database.js";
import type { LogEntry, Progress } from "../../rules/log.js";
import type { StoredPuzzle } from "./puzzleStore.js";

/** A game as it stood when it was read. It holds the solution, so only `viewOf` turns it into something to show. */
export interface Game {
  readonly row: GameRow;
  readonly stored: StoredPuzzle;
  readonly log: readonly LogEntry[];
  readonly progress: Progress;
  readonly dailyNumber: number | undefined;
}

/** The request was for a board that is no longer the current one. Nothing was changed. */
export class OutdatedBoard extends Error {
  constructor(readonly game: Game) {
    super("The board has changed");
  }
}

/** The largest INTEGER that PostgreSQL takes. */
const MOST_SECONDS = 2 ** 31 - 1;
const CLOCKS_DIFFER_SECONDS = 5;
/** The time of a game during which the clock was set back. It must not win a tie as 0:00 would. */
const UNKNOWN_SECONDS = 24 * 3600;

export function secondsTaken({ startedAt, finishedAt }: Pick<GameRow, "startedAt" | "finishedAt">): number {
  const seconds = Math.round(((finishedAt ?? startedAt).getTime() - startedAt.getTime()) / 1000);
  if (seconds < -CLOCKS_DIFFER_SECONDS) return UNKNOWN_SECONDS;
  return Math.min(MOST_SECONDS, Math.max(0, seconds));
}
