import type { Cell } from "../rules/board.js";
import type { Marks } from "../rules/explanation.js";
import type { Move } from "../rules/move.js";
import type { Position } from "../rules/position.js";

export type Status = "winnable" | "lost" | "unknown" | "won";

/** All that a picture of a game shows. The last move is worked out from the position. */
export interface BoardView {
  readonly position: Position;
  readonly hint?: Move;
  readonly status?: Status;
  /** What the explanation of a loss points at. */
  readonly marks?: Marks;
  /** How many players chose each of these empty cells. */
  readonly counts?: readonly (readonly [Cell, number])[];
  /** The place in the hand of the stack that the player has picked. The first, unless given. */
  readonly pick?: number;
}
