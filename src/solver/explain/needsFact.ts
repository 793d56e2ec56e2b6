import type { Cell } from "../../rules/board.js";
import type { LossFact, Obstacle } from "../../rules/facts.js";
import { emptyCells, type Position, place } from "../../rules/position.js";
import type { Colour } from "../../rules/puzzle.js";
import { cellsOf, colourAloneIn, loneMoves } from "../colourAlone.js";
import type { Lookahead } from "./lookahead.js";
import { ascending, distinct, type LossTree, stagesOf } from "./lossTree.js";

/** If a stack could use more cells than this, it is shorter to name the cells that are left for it. */
const MOST_CELLS_NEEDED = 4;

/**
 * Explains a loss with solid stacks that must be cleared. A stack changes only its own colour, so the longest lines all
 * end alike: the next stack needs one of some cells, and other colours hold them. The fact assumes that no colour is
 * stranded on the way.
 */
export function needsFact(lookahead: Lookahead, root: LossTree): LossFact {
  const { puzzle, played } = root.position;
  const turn = played.length + root.sight - 1;
  const { colour } = puzzle.stacks[turn]!;
  const stages = stagesOf(root);
  const ends = stages
    .at(-1)!
    .map(({ position }) => ({ position, needed: neededCells(lookahead, position, colour) }));
  const cells = ascending(ends.flatMap((end) => end.needed));
  const areMany = cells.length > MOST_CELLS_NEEDED;
  const earlier = colourAloneIn(root.position, colour).coming.filter((other) => other < turn);

  if (areMany && earlier.length === 0) {
    const left = ascending(ends.flatMap(({ position }) => emptyCells(position)));
    if (left.length < cells.length) return { kind: "only-bad-cells", turn, colour, cells: left };
  }
  const taken = earlier.map((other) => cellsTaken(stages[other - played.length]!));
  const before = taken.every(({ length }) => length === 1)
    ? { forced: earlier.map((other, at) => ({ turn: other, cell: taken[at]![0]! })), earlierTurns: [] }
    : { forced: [], earlierTurns: earlier };
  if (ends.some((end) => end.needed.length < cells.length)) {
    const colours = ascending(ends.flatMap(({ position, needed }) => coloursOn(position, needed)));
    return { kind: "cells-held", turn, colour, cells: areMany ? [] : cells, colours, ...before };
  }
  const joinedCells = earlier.length === 0 ? joinedFrom(root.position, colour, cells) : [];
  return {
    kind: "needs-cells",
    turn,
    colour,
    cells,
    joinedCells,
    obstacles: obstaclesTo(cells, stages),
    ...before,
  };
}

function coloursOn(position: Position, cells: readonly Cell[]): Colour[] {
  return cells.map((cell) => position.cells[cell]!.colour);
}

/** The cells on which the next stack would not strand its colour. Other colours hold all of them. */
function neededCells(lookahead: Lookahead, position: Position, colour: Colour): Cell[] {
  const alone = {
    ...position,
    cells: position.cells.map((stack) => (stack?.colour === colour ? stack : null)),
  };
  // The free cells are known to strand it.
  return emptyCells(alone).filter(
    (cell) => position.cells[cell] && lookahead.strandedBy(alone, place(alone, cell)).length === 0,
  );
}

/** Where this stage's stack goes, on the lines that strand nothing with it. */
function cellsTaken(stage: readonly LossTree[]): Cell[] {
  return ascending(
    stage.flatMap(({ branches }) => branches.flatMap(({ move, tree }) => (tree ? [move] : []))),
  );
}

/** The standing stacks that the colour's next one takes from each of these cells. */
function joinedFrom(position: Position, colour: Colour, cells: readonly Cell[]): Cell[] {
  const alone = colourAloneIn(position, colour);
  const moves = loneMoves(alone).filter(({ cell }) => cells.includes(cell));
  return cellsOf(alone).filter((standing) => moves.every(({ taken }) => taken.includes(standing)));
}

/** Says what occupies the needed cells. Those must be the same cells at the end of every line. */
function obstaclesTo(needed: readonly Cell[], stages: readonly LossTree[][]): Obstacle[] {
  const start = stages[0]![0]!.position;
  const trees = stages.flat();
  const staying = needed.filter((cell) => trees.every(({ position }) => position.cells[cell]));
  const filled = needed.filter((cell) => !staying.includes(cell));
  const holders = distinct(coloursOn(start, staying)).map((colour): Obstacle => {
    return { kind: "stays", colour, cells: staying.filter((cell) => start.cells[cell]!.colour === colour) };
  });
  return filled.length > 0 ? [...holders, fillersOf(filled, stages)] : holders;
}

/** Says which stacks fill the needed cells that are free at some point. */
function fillersOf(cells: Cell[], stages: readonly LossTree[][]): Obstacle {
  const start = stages[0]![0]!.position;
  if (cells.some((cell) => start.cells[cell])) {
    const colours = ascending(stages.at(-1)!.flatMap(({ position }) => coloursOn(position, cells)));
    return { kind: "bound-to-hold", colours, cells };
  }
  const fills = ({ branches }: LossTree): boolean =>
    branches.some(({ move, after, tree }) => tree && cells.includes(move) && after.cells[move]);
  const turns = stages.flatMap((stage, at) => (stage.some(fills) ? [start.played.length + at] : []));
  if (turns.length !== cells.length) return { kind: "some-take", turns, cells };
  const move = { turn: turns[0]!, cell: cells[0]! };
  const stage = stages[move.turn - start.played.length]!;
  if (turns.length > 1 || cellsTaken(stage).length > 1) return { kind: "each-takes", turns, cells };
  return stage.every(({ branches }) => branches.length <= 1)
    ? { kind: "last-free-cell", ...move }
    : { kind: "only-good-cell", ...move, colour: start.puzzle.stacks[move.turn]!.colour };
}
