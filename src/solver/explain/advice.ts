import type { Cell } from "../../rules/board.js";
import type { AdviceFact, Purpose } from "../../rules/facts.js";
import type { Move } from "../../rules/move.js";
import { placed } from "../../rules/moveName.js";
import { type Chain, chainOf, emptyCells, legalMoves, type Position, place } from "../../rules/position.js";
import { isLayered, layersOf } from "../../rules/puzzle.js";
import { cellsOf, colourAloneIn, loneMoves } from "../colourAlone.js";
import { type Lookahead, withinBudget } from "./lookahead.js";
import { generalFact, lossFact } from "./lossFact.js";

/** Advice does not explain a deeper loss than this, unless the puzzle's own sight is deeper. */
const USUAL_SIGHT = 4;
const MOST_MOVES_TRIED = 24;

interface OtherMove {
  readonly move: Move;
  readonly after: Position;
}

/** A move that loses, with the least sight that shows it. */
interface Trap extends OtherMove {
  readonly sight: number;
}

/**
 * Says what the winning `move` prepares, and warns of one other move that loses. `isLost` is a full search, so it is
 * called last and only if needed.
 */
export function adviceFact(
  lookahead: Lookahead,
  position: Position,
  move: Move,
  isLost: (position: Position) => boolean,
): AdviceFact {
  const purpose = purposeOf(position, chainOf(position, move));
  const fact: AdviceFact = { kind: "advice", move: placed(position, move), ...(purpose && { purpose }) };
  const deepest = Math.max(USUAL_SIGHT, position.puzzle.sight ?? 0);
  const { trap, unseen } = mostTempting(lookahead, position, move, deepest);
  const saved = ({ after }: OtherMove): number => layersLeft(place(position, move)) - layersLeft(after);
  if (trap) {
    const loss =
      withinBudget(() => lossFact(lookahead, trap.after, trap.sight)) ?? generalFact(trap.after, trap.sight);
    fact.warning = { move: placed(position, trap.move), loss, isTempting: saved(trap) > 0 };
  }
  const leastSaved = Math.max(0, trap ? saved(trap) + 1 : 0);
  const deep = unseen.find((other) => saved(other) >= leastSaved && isLost(other.after));
  return deep ? { ...fact, warning: { move: placed(position, deep.move) } } : fact;
}

/**
 * Tries the other moves as a greedy player would, with those that leave the fewest layers first. `trap` is the first
 * that can be seen to lose, and among equals the one with the least sight. `unseen` are the moves before it.
 */
function mostTempting(
  lookahead: Lookahead,
  position: Position,
  hinted: Move,
  deepest: number,
): { trap?: Trap; unseen: OtherMove[] } {
  const others = legalMoves(position)
    .filter((move) => move !== hinted)
    .map((move) => ({ move, after: place(position, move) }))
    .sort((a, b) => layersLeft(a.after) - layersLeft(b.after));
  const unseen: OtherMove[] = [];
  let trap: Trap | undefined;
  for (const other of others.slice(0, MOST_MOVES_TRIED)) {
    if (trap && (trap.sight === 0 || layersLeft(other.after) > layersLeft(trap.after))) break;
    const sight = withinBudget(() => lookahead.sightOf(other.after, trap ? trap.sight - 1 : deepest));
    if (sight === undefined) break;
    if (sight !== null) trap = { ...other, sight };
    else if (!trap) unseen.push(other);
  }
  return { trap, unseen };
}

function layersLeft({ cells }: Position): number {
  return cells.reduce((count, stack) => count + (stack ? layersOf(stack).length : 0), 0);
}

/** The purpose of a move that merges and clears nothing, if it has a clear one. */
function purposeOf(position: Position, chain: Chain): Purpose | undefined {
  if (chain.steps.length > 0) return undefined;
  return (
    (isLayered(position.puzzle) ? undefined : mergePurpose(position, chain)) ??
    roomPurpose(position, chain.cell)
  );
}

/** For a solid stack that merges with nothing: how the next stack of its colour can reach it, if it can. */
function mergePurpose(position: Position, { cell, stack: { colour } }: Chain): Purpose | undefined {
  const after = place(position, cell);
  const alone = colourAloneIn(after, colour);
  const [turn] = alone.coming;
  if (turn === undefined) return undefined;
  const reaching = loneMoves(alone).filter((move) => !after.cells[move.cell] && move.taken.includes(cell));
  const gatheringCells = reaching
    .filter(({ taken }) => taken.length > 1 && taken.length === alone.standing.length)
    .map((move) => move.cell);
  if (gatheringCells.length > 0)
    return { kind: "keeps-apart", colour, cells: cellsOf(alone), gatheringCells };
  return reaching.length > 0
    ? { kind: "leaves-free", cells: reaching.map((move) => move.cell), turn }
    : undefined;
}

/** For a stack that only takes up room: whether it is out of the way. Later merges need free cells that touch. */
function roomPurpose(position: Position, cell: Cell): Purpose | undefined {
  const freeBeside = (one: Cell): number =>
    position.puzzle.board.neighbours[one]!.filter((other) => !position.cells[other]).length;
  if (freeBeside(cell) === 0) return { kind: "walled-in" };
  const isLeast = emptyCells(position).every((other) => freeBeside(other) >= freeBeside(cell));
  return isLeast ? { kind: "least-in-the-way" } : undefined;
}
