import type { Cell } from "../../game/board.js";
import type { Move } from "../../game/move.js";
import { moveName } from "../../game/moveName.js";
import { type Chain, chainOf, emptyCells, legalMoves, type Position, place } from "../../game/position.js";
import { isLayered, layersOf } from "../../game/puzzle.js";
import { chainWords, placementWords } from "../../game/words.js";
import { generalWords, lossWords } from "./explain.js";
import { inBudget, type Lookahead } from "./lookahead.js";
import { aloneIn, cellsOf, loneMoves } from "./words/alone.js";
import { Pointer } from "./words/pointer.js";

/** A loss that lies deeper makes no good advice, unless the puzzle asks one to see it. */
const USUAL_SIGHT = 4;
const MOST_MOVES_TRIED = 24;

interface Other {
  readonly move: Move;
  readonly after: Position;
}

interface Trap extends Other {
  readonly sight: number;
}

/** It names one losing move at most, and never says which others win. `isLost` is asked last, and only if need be. */
export function adviceOn(
  lookahead: Lookahead,
  position: Position,
  move: Move,
  isLost: (position: Position) => boolean,
): string {
  const put = `Put ${placementWords(position, move)}: ${effectWords(position, move)}.`;
  const deepest = Math.max(USUAL_SIGHT, position.puzzle.sight ?? 0);
  const { trap, unseen } = mostTempting(lookahead, position, move, deepest);
  const saved = ({ after }: Other): number => layersLeft(place(position, move)) - layersLeft(after);
  let warning = "";
  if (trap) {
    const name = moveName(position, trap.move);
    const point = new Pointer(position);
    const loss =
      inBudget(() => lossWords(lookahead, trap.after, trap.sight, point)) ??
      generalWords(trap.after, trap.sight, point);
    warning =
      saved(trap) > 0 ? ` ${name} is tempting, but after it ${loss}.` : ` Not ${name}: after that, ${loss}.`;
  }
  const leastSaved = Math.max(0, trap ? saved(trap) + 1 : 0);
  const deep = unseen.find((other) => saved(other) >= leastSaved && isLost(other.after));
  return put + (deep ? ` ${moveName(position, deep.move)} loses, though too deep to see.` : warning);
}

/**
 * The first move in the greedy player's order that can be seen to lose, and among equals the plainest. `unseen` are
 * those before it.
 */
function mostTempting(
  lookahead: Lookahead,
  position: Position,
  hinted: Move,
  deepest: number,
): { trap?: Trap; unseen: Other[] } {
  const others = legalMoves(position)
    .filter((move) => move !== hinted)
    .map((move) => ({ move, after: place(position, move) }))
    .sort((a, b) => layersLeft(a.after) - layersLeft(b.after));
  const unseen: Other[] = [];
  let trap: Trap | undefined;
  for (const other of others.slice(0, MOST_MOVES_TRIED)) {
    if (trap && (trap.sight === 0 || layersLeft(other.after) > layersLeft(trap.after))) break;
    const sight = inBudget(() => lookahead.sightOf(other.after, trap ? trap.sight - 1 : deepest));
    if (sight === undefined) break;
    if (sight !== null) trap = { ...other, sight };
    else if (!trap) unseen.push(other);
  }
  return { trap, unseen };
}

function layersLeft({ cells }: Position): number {
  return cells.reduce((count, stack) => count + (stack ? layersOf(stack).length : 0), 0);
}

/** What the move does, or else what it prepares or leaves alone. */
function effectWords(position: Position, move: Move): string {
  const { puzzle } = position;
  const chain = chainOf(position, move);
  const [first, second] = chain.steps;
  const point = new Pointer(position);
  if (!first)
    return (!isLayered(puzzle) && waitingWords(position, chain, point)) || wallWords(position, chain.cell);
  if (isLayered(puzzle)) return chainWords(puzzle, chain).join(", then ");
  if (first.kind === "clear") return "it vanishes at once";
  const { sources, height } = first.gatherings[0]!;
  return `it takes ${point.cells(sources.map(({ cell }) => cell))} to make ${height}${second ? ", which vanishes" : ""}`;
}

/** A solid stack that merges with nothing: how more of its colour can get to it, if any can. */
function waitingWords(position: Position, { cell, stack }: Chain, point: Pointer): string | undefined {
  const after = place(position, cell);
  const alone = aloneIn(after, stack.colour);
  const [partner] = alone.coming;
  if (partner === undefined) return undefined;
  const reaching = loneMoves(alone).filter((move) => !after.cells[move.cell] && move.taken.includes(cell));
  const gathering = reaching.filter(
    ({ taken }) => taken.length > 1 && taken.length === alone.standing.length,
  );
  const cells = (gathering.length > 0 ? gathering : reaching).map((move) => move.cell);
  if (cells.length === 0) return undefined;
  return gathering.length > 0
    ? `that keeps ${point.cells(cellsOf(alone))} apart, and from ${point.cells(cells, "or")} a later ${point.colour(stack.colour)} can take them together`
    : `that leaves ${point.cells(cells)} free beside it, with ${point.stack(partner)} to come`;
}

/** A stack that only takes up room. Later merges need free cells that touch each other. */
function wallWords(position: Position, cell: Cell): string {
  const freeBeside = (one: Cell): number =>
    position.puzzle.board.neighbours[one]!.filter((other) => !position.cells[other]).length;
  if (freeBeside(cell) === 0) return "it touches no free cell there, so it cuts none off from the others";
  const isLeast = emptyCells(position).every((other) => freeBeside(other) >= freeBeside(cell));
  return `it merges with nothing there${isLeast ? ", and touches as few free cells as it can" : ""}`;
}
