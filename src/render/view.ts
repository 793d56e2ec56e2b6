import type { Cell } from "../game/board.js";
import type { Position } from "../game/position.js";

export type Status = "winnable" | "lost" | "unknown" | "won";

/** All that a picture of a game shows. The last move follows from the position. */
export interface BoardView {
  readonly position: Position;
  readonly hint?: Cell;
  readonly status?: Status;
}
