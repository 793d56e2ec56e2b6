import {
  advance,
  type LogEntry,
  moveIn,
  movesSinceWinnable,
  type Progress,
  placementOf,
} from "../../../game/log.js";
import type { Deed } from "../../api.js";

/** The game as it will be once the server has taken the deed, but for the verdict, a hint, or the end by giving up. */
export function foresee(progress: Progress, deed: Deed): Progress {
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

/** Whether this entry of a log is what the deed would have made, in a game that stood so. */
export function isRecordOf(entry: LogEntry, deed: Deed, before: Progress): boolean {
  if (deed.type === "place") return entry.type === "place" && moveIn(entry) === deed.move;
  if (entry.type !== "undo") return entry.type === deed.type;
  return deed.type === "undo"
    ? entry.moves === 1
    : deed.type === "rewind" && entry.moves === movesSinceWinnable(before);
}
