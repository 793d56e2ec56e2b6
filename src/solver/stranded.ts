import type { Position } from "../rules/position.js";
import type { Colour, Puzzle } from "../rules/puzzle.js";
import { Solo } from "./solid/colour/colourSolver.js";
import { Meter } from "./meter.js";
import { strandsAlone } from "./explain/tiles.js";

const TABLE_BYTES = 16 * 1024 * 1024;

/** Callers ask about many positions of one puzzle, and those share most of their states. */
const solos = new WeakMap<Puzzle, Solo>();

/**
 * Goal `empty`: whether this colour cannot be cleared even with the board to itself. It is exact and has no
 * budget, so it is for puzzles of a size that people play.
 */
export function isStranded(position: Position, colour: Colour): boolean {
  if (position.puzzle.goal !== "empty") return false;
  let solo = solos.get(position.puzzle);
  if (!solo) {
    solo = new Solo(position.puzzle, new Meter(), TABLE_BYTES);
    solos.set(position.puzzle, solo);
  }
  return strandsAlone(solo, position, colour);
}
