import { type Position, stacksToCome } from "../../rules/position.js";
import type { Colour, Stack } from "../../rules/puzzle.js";

/** The colour's tiles on the board and in the stacks to come. */
export function tilesLeft(position: Position, colour: Colour): number {
  let tiles = 0;
  for (const stack of position.cells) tiles += tilesIn(stack, colour);
  for (const index of stacksToCome(position)) tiles += tilesIn(position.puzzle.stacks[index], colour);
  return tiles;
}

export function tilesIn(stack: Stack | null | undefined, colour: Colour): number {
  return stack ? (stack.colour === colour ? stack.height : 0) + tilesIn(stack.under, colour) : 0;
}
