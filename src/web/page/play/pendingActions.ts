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

/** The game as it will be once the server has stored the action. Only the server adds verdicts and gives up. */
export function predict(progress: Progress, action: GameAction): Progress {
  switch (action.type) {
    case "place":
      return advance(progress, { type: "place", ...placementOf(action.move), status: "unknown" });
    case "undo":
      return advance(progress, { type: "undo", moves: 1 });
    case "rewind":
      return advance(progress, { type: "undo", moves: movesSinceWinnable(progress) });
    default:
      return progress;
  }
}

/** Whether the log entry is the record of this action. `before` returns the game just before that entry. */
function isRecordOf(entry: LogEntry, action: GameAction, before: () => Progress): boolean {
  if (action.type === "place") return entry.type === "place" && moveIn(entry) === action.move;
  if (entry.type !== "undo") return entry.type === action.type;
  return action.type === "undo"
    ? entry.moves === 1
    : action.type === "rewind" && entry.moves === movesSinceWinnable(before());
}

/**
 * The outbox's actions that are not in the log yet. There is a conflict if the log has something else in their place.
 * Hints do not change the board, so they are skipped in both lists. (Version 0.3.0 put them in the outbox.)
 */
export function unconfirmedActions(
  outbox: Outbox,
  puzzle: Puzzle,
  log: readonly LogEntry[],
): { actions: readonly GameAction[]; hasConflict: boolean } {
  const actions = outbox.deeds.filter(({ type }) => type !== "hint");
  for (const [index, entry] of log.entries()) {
    if (index < outbox.revision || entry.type === "hint" || !actions[0]) continue;
    if (!isRecordOf(entry, actions[0], () => replay(puzzle, log.slice(0, index))))
      return { actions, hasConflict: true };
    actions.shift();
  }
  return { actions, hasConflict: false };
}
