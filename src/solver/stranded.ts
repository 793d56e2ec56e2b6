import { emptyCells, isWon, nextStack, type Position, place, positionKey } from "../game/position.js";
import type { Colour } from "../game/puzzle.js";

/** Goal `empty`: whether this colour cannot be cleared even with the board to itself. */
export function isStranded({ puzzle, cells, played }: Position, colour: Colour): boolean {
  const stacks = puzzle.stacks.slice(played.length).filter((stack) => stack.colour === colour);
  const seen = new Set<string>();
  const clears = (position: Position): boolean => {
    if (!nextStack(position)) return isWon(position);
    const key = positionKey(position);
    if (seen.has(key)) return false;
    seen.add(key);
    return emptyCells(position).some((cell) => clears(place(position, cell)));
  };
  return !clears({
    puzzle: { ...puzzle, stacks },
    cells: cells.map((stack) => (stack?.colour === colour ? stack : null)),
    played: [],
  });
}
