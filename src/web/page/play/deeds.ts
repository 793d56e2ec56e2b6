import type { GameAction } from "../../../features/play/requests.js";
import {
  advance,
  type LogEntry,
  moveIn,
  movesSinceWinnable,
  type Progress,
  placementOf,
  replay,
} from "../../../rules/log.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import type { Outbox } from "./outbox.js";

/** The game as it will be once the server has taken the deed, but for the verdict or the end by giving up. */
export function foresee(progress: Progress, deed: GameAction): Progress {
  switch (deed.type) {
    case "place":
      return advance(progress, { type: "place", ...placementOf(deed.move), status: "unknown" });
    case "undo":
      return advance(progress, { type: "undo", moves: 1 });
    case "rewind":
      return advance(progress, { type: "undo", moves: movesSinceWinnable(progress) });
    default:
      return progress;
  }
}

/** Whether this entry of a log is what the deed would have made. `before` gives the game as it stood then. */
function isRecordOf(entry: LogEntry, deed: GameAction, before: () => Progress): boolean {
  if (deed.type === "place") return entry.type === "place" && moveIn(entry) === deed.move;
  if (entry.type !== "undo") return entry.type === deed.type;
  return deed.type === "undo"
    ? entry.moves === 1
    : deed.type === "rewind" && entry.moves === movesSinceWinnable(before());
}

/**
 * The deeds that the log does not hold yet. They are overtaken if it holds something else in their place.
 * Hints change no board, so they are left out on both sides. Version 0.3.0 kept them in the outbox.
 */
export function unstoredDeeds(
  outbox: Outbox,
  puzzle: Puzzle,
  log: readonly LogEntry[],
): { deeds: readonly GameAction[]; areOvertaken: boolean } {
  const deeds = outbox.deeds.filter(({ type }) => type !== "hint");
  for (const [index, entry] of log.entries()) {
    if (index < outbox.revision || entry.type === "hint" || !deeds[0]) continue;
    if (!isRecordOf(entry, deeds[0], () => replay(puzzle, log.slice(0, index))))
      return { deeds, areOvertaken: true };
    deeds.shift();
  }
  return { deeds, areOvertaken: false };
}
