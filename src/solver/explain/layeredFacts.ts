import type { Cell } from "../../rules/board.js";
import type { LossFact, Places, Span } from "../../rules/facts.js";
import { emptyCells, handOf, nextStack, type Position, stacksToCome } from "../../rules/position.js";
import type { Colour } from "../../rules/puzzle.js";
import { ascending, type LossTree, stagesOf } from "./lossTree.js";
import { tilesIn, tilesLeft } from "./tiles.js";

/** Explains why a colour of a layered puzzle is stranded. */
export function shortFact(position: Position, colour: Colour): LossFact {
  if (!nextStack(position)) return { kind: "out-of-stacks", cells: takenCells(position) };
  return { kind: "too-few", colour, total: tilesLeft(position, colour), ...placesOf(position, colour) };
}

/** Explains a loss in a layered puzzle by how all its lines end. */
export function outcomeFact(root: LossTree): LossFact {
  const { position } = root;
  if (root.branches.length === 0) return { kind: "board-full", turns: handOf(position) };
  const trees = stagesOf(root).flat();
  const ends = trees.flatMap(({ branches }) => branches.filter(({ tree }) => !tree));
  const longest =
    ends.reduce((most, { after }) => Math.max(most, after.played.length), 0) - position.played.length;
  const span = spanOf(position, Math.max(longest, root.sight - 1));
  if (ends.length === 0) return { kind: "fills-up", span, freeCells: emptyCells(position) };

  const orFillsUp = trees.some(({ branches }) => branches.length === 0);
  const colours = ascending(fewestCovering(ends.map(({ stranded }) => stranded)));
  if (ends.every(({ after }) => nextStack(after))) return { kind: "clears-short", span, colours, orFillsUp };
  const reached = [...trees.map((tree) => tree.position), ...ends.map(({ after }) => after)];
  const cells = takenCells(position).filter((cell) => reached.every((one) => one.cells[cell]));
  if (cells.length > 0 && ends.every(({ after }) => !nextStack(after)))
    return { kind: "never-emptied", span, cells };
  const fact = { kind: "some-left", span, colours, orFillsUp } as const;
  return colours.length === 1 ? { ...fact, now: placesOf(position, colours[0]!) } : fact;
}

function takenCells({ cells }: Position): Cell[] {
  return cells.flatMap((stack, cell) => (stack ? [cell] : []));
}

/** A number of moves, with the stacks that can be played within them. */
export function spanOf(position: Position, moves: number): Span {
  const { hand = 1 } = position.puzzle;
  const inHand = handOf(position).length;
  const reached = inHand + Math.ceil(Math.max(0, moves - inHand) / hand) * hand;
  return { moves, turns: stacksToCome(position).slice(0, reached) };
}

function placesOf(position: Position, colour: Colour): Places {
  return {
    cells: takenCells(position).filter((cell) => tilesIn(position.cells[cell], colour) > 0),
    turns: stacksToCome(position).filter((turn) => tilesIn(position.puzzle.stacks[turn], colour) > 0),
  };
}

/** A few colours, chosen greedily so that each list contains one of them. */
function fewestCovering(lists: readonly (readonly Colour[])[]): Colour[] {
  if (lists.length === 0) return [];
  const count = (colour: Colour): number => lists.filter((list) => list.includes(colour)).length;
  const commonest = ascending(lists.flat()).reduce((best, colour) =>
    count(colour) > count(best) ? colour : best,
  );
  return [commonest, ...fewestCovering(lists.filter((list) => !list.includes(commonest)))];
}
