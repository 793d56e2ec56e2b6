import type { Cell } from "../../../game/board.js";
import { counted } from "../../../game/grammar.js";
import { handOf, nextStack, type Position, stacksToCome } from "../../../game/position.js";
import type { Colour } from "../../../game/puzzle.js";
import { shortList } from "../../reason.js";
import { ascending, type Fork, stagesOf } from "../lines.js";
import { tilesIn, tilesLeft } from "../strands.js";
import { agreeing, type Pointer } from "./pointer.js";
import { freeWords } from "./room.js";

/** Layered stacks: why a colour is stranded. */
export function shortWords(position: Position, colour: Colour, point: Pointer): string {
  if (!nextStack(position)) return `no stack is left to clear ${point.cells(takenCells(position))}`;
  const tiles = counted(tilesLeft(position, colour), "tile");
  const { threshold } = position.puzzle;
  return `${point.colour(colour)} can no longer reach ${threshold}: it has only ${tiles} left, ${placesOf(position, colour, point)}`;
}

/** Layered stacks: how all lines end. */
export function outcomeWords(root: Fork, point: Pointer): string {
  const { position } = root;
  if (root.tries.length === 0) {
    return `the board is full, so there is no room for ${point.stacks(handOf(position), "or")}`;
  }
  const forks = stagesOf(root).flat();
  const ends = forks.flatMap(({ tries }) => tries.filter(({ fork }) => !fork));
  if (ends.length === 0) {
    const moves = however(position, root.sight - 1, point);
    return `${freeWords(position, point)}, and ${moves}, the board fills up with a stack still to place`;
  }
  const longest =
    ends.reduce((most, { after }) => Math.max(most, after.played.length), 0) - position.played.length;
  const fills = forks.some(({ tries }) => tries.length === 0);
  const start = however(position, Math.max(longest, root.sight - 1), point);
  const or = fills ? ", or the board fills up" : "";
  const colours = fewestCovering(ends.map(({ stranded }) => stranded));
  const names = point.colours(colours);
  if (ends.every(({ after }) => nextStack(after))) {
    return `${start}, ${names} vanishes with too little of it left to reach ${position.puzzle.threshold}${or}`;
  }
  const reached = [...forks.map((fork) => fork.position), ...ends.map(({ after }) => after)];
  const stuck = takenCells(position).filter((cell) => reached.every(({ cells }) => cells[cell]));
  if (stuck.length > 0 && ends.every(({ after }) => !nextStack(after))) {
    return `${start}, ${point.cells(stuck)} ${agreeing(stuck, "is", "are")} never emptied`;
  }
  const where = colours.length === 1 ? ` (now ${placesOf(position, colours[0]!, point)})` : "";
  return `${start}, some ${names}${where} is left over${or}`;
}

function takenCells({ cells }: Position): Cell[] {
  return cells.flatMap((stack, cell) => (stack ? [cell] : []));
}

/** The opening of a clause about the next moves. */
export function however(position: Position, moves: number, point: Pointer): string {
  const { hand = 1 } = position.puzzle;
  const toCome = stacksToCome(position);
  const inHand = handOf(position).length;
  const reached = toCome.slice(0, inHand + Math.ceil(Math.max(0, moves - inHand) / hand) * hand);
  if (reached.length === 1) return `wherever ${point.stack(reached[0]!)} goes`;
  if (reached.length === moves) return `however ${point.numbers(reached)} are placed`;
  if (moves === 1) return `wherever ${point.numbers(reached, "or")} goes`;
  return `whatever the next ${moves} moves are (with ${point.numbers(reached)})`;
}

/** "on A and C, and in #5" */
function placesOf(position: Position, colour: Colour, point: Pointer): string {
  const cells = takenCells(position).filter((cell) => tilesIn(position.cells[cell], colour) > 0);
  const coming = stacksToCome(position).filter((index) => tilesIn(position.puzzle.stacks[index], colour) > 0);
  return shortList([
    ...(cells.length > 0 ? [`on ${point.cells(cells)}`] : []),
    ...(coming.length > 0 ? [`in ${point.numbers(coming)}`] : []),
  ]);
}

/** A few colours, of which each list has one. */
function fewestCovering(lists: readonly (readonly Colour[])[]): Colour[] {
  if (lists.length === 0) return [];
  const count = (colour: Colour): number => lists.filter((list) => list.includes(colour)).length;
  const commonest = ascending(lists.flat()).reduce((best, colour) =>
    count(colour) > count(best) ? colour : best,
  );
  return [commonest, ...fewestCovering(lists.filter((list) => !list.includes(commonest)))];
}
