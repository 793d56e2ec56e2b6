import { nextStack, type Position, stacksToCome } from "../../rules/position.js";
import type { Colour, Stack } from "../../rules/puzzle.js";
import type { Solo } from "../solid/colour/colourSolver.js";
import { Search } from "../solid/search/search.js";
import { OutOfBudget } from "./lookahead.js";

const TABLE_BYTES = 4 * 1024 * 1024;
/** After this many nodes of `Solo`'s plain search the full one takes over, which knows the board's symmetries. */
const NODES_FOR_A_PLAIN_SEARCH = 5000;

/** Solid stacks: the colour could not be cleared even with the board to itself. */
export function strandsAlone(solo: Solo, position: Position, colour: Colour): boolean {
  solo.makeRoom();
  const state = solo.states.stateIn(position, colour);
  if (solo.isStranded(state, NODES_FOR_A_PLAIN_SEARCH)) return true;
  if (solo.isSafe(state)) return false;
  const answer = new Search(solo, [colour], TABLE_BYTES).run(position);
  if (answer === "unknown") throw new OutOfBudget();
  return answer === "unsolvable";
}

/** Layered stacks: the colour has tiles left, and they are too few to clear or no stack is to come. */
export function strandsByCount(position: Position, colour: Colour): boolean {
  const tiles = tilesLeft(position, colour);
  return tiles > 0 && (tiles < position.puzzle.threshold || !nextStack(position));
}

/** On the board and to come. */
export function tilesLeft(position: Position, colour: Colour): number {
  let tiles = 0;
  for (const stack of position.cells) tiles += tilesIn(stack, colour);
  for (const index of stacksToCome(position)) tiles += tilesIn(position.puzzle.stacks[index], colour);
  return tiles;
}

export function tilesIn(stack: Stack | null | undefined, colour: Colour): number {
  return stack ? (stack.colour === colour ? stack.height : 0) + tilesIn(stack.under, colour) : 0;
}
