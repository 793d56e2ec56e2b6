import { emptyCells, type Position } from "../../../game/position.js";
import { roomFact } from "../room.js";
import { agreeing, inEnglish, type Pointer } from "./pointer.js";

/** @deprecated Use `roomFact`. */
export const roomWords = inEnglish(roomFact);

/** @deprecated A fact has `freeCells`. */
export function freeWords(position: Position, point: Pointer): string {
  const free = emptyCells(position);
  return `only ${point.cells(free)} ${agreeing(free, "is", "are")} free`;
}
