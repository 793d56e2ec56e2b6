import type { Move } from "../../game/move.js";
import { moveName } from "../../game/moveName.js";
import { chainOf, legalMoves, type Position, place } from "../../game/position.js";
import { isLayered, layersOf } from "../../game/puzzle.js";
import { chainWords, placementWords } from "../../game/words.js";
import { lossWords } from "./explain.js";
import { inBudget, type Lookahead } from "./lookahead.js";
import { aloneIn, cellsOf, loneMoves } from "./words/alone.js";
import { Pointer } from "./words/pointer.js";

/** A loss that lies deeper makes no good advice, unless the puzzle asks one to see it. */
const USUAL_SIGHT = 4;
const MOST_MOVES_TRIED = 24;

interface Trap {
  readonly move: Move;
  readonly after: Position;
  readonly sight: number;
}

/** It names one losing move at most, and never says which others win. */
export function adviceOn(lookahead: Lookahead, position: Position, move: Move): string {
  const hinted = place(position, move);
  const put = `Put ${placementWords(position, move)}${effectWords(position, move)}.`;
  const trap = mostTempting(lookahead, position, move);
  if (!trap) return put;
  const saved = layersLeft(hinted) - layersLeft(trap.after);
  const name = moveName(position, trap.move);
  const opening = saved > 0 ? `${name} is tempting, but after it` : `Not ${name}: after that,`;
  return `${put} ${opening} ${lossWords(lookahead, trap.after, trap.sight, new Pointer(position))}.`;
}

/** The first losing move in the greedy player's order, and among equals the one that is plainest to see. */
function mostTempting(lookahead: Lookahead, position: Position, hinted: Move): Trap | undefined {
  const deepest = Math.max(USUAL_SIGHT, position.puzzle.sight ?? 0);
  const others = legalMoves(position)
    .filter((move) => move !== hinted)
    .map((move) => ({ move, after: place(position, move) }))
    .sort((a, b) => layersLeft(a.after) - layersLeft(b.after));
  let best: Trap | undefined;
  for (const { move, after } of others.slice(0, MOST_MOVES_TRIED)) {
    if (best && (best.sight === 0 || layersLeft(after) > layersLeft(best.after))) break;
    const sight = inBudget(() => lookahead.sightOf(after, best ? best.sight - 1 : deepest));
    if (sight === undefined) break;
    if (sight !== null) best = { move, after, sight };
  }
  return best;
}

function layersLeft({ cells }: Position): number {
  return cells.reduce((count, stack) => count + (stack ? layersOf(stack).length : 0), 0);
}

/** What the move does, or else what it prepares. */
function effectWords(position: Position, move: Move): string {
  const { puzzle } = position;
  const chain = chainOf(position, move);
  const [first, second] = chain.steps;
  if (isLayered(puzzle)) return first ? `: ${chainWords(puzzle, chain).join(", then ")}` : "";
  const point = new Pointer(position);
  if (first?.kind === "merge") {
    const { sources, height } = first.gatherings[0]!;
    return `: it takes ${point.cells(sources.map(({ cell }) => cell))} to make ${height}${second ? ", which vanishes" : ""}`;
  }
  if (first) return ": it vanishes at once";

  const after = place(position, move);
  const alone = aloneIn(after, chain.stack.colour);
  const partner = alone.coming[0];
  if (partner === undefined)
    return `: no more ${point.colour(alone.colour)} is to come, so it stays for good${wallWords(after, move, point)}`;
  const reaching = loneMoves(alone).filter(({ cell, taken }) => !after.cells[cell] && taken.includes(move));
  const gathering = reaching.filter(({ taken }) => taken.length === alone.standing.length);
  if (alone.standing.length > 1 && gathering.length > 0) {
    const cells = point.cells(
      gathering.map(({ cell }) => cell),
      "or",
    );
    return `: that keeps ${point.cells(cellsOf(alone))} apart, and from ${cells} a later ${point.colour(alone.colour)} can take them together`;
  }
  if (reaching.length === 0) return "";
  return `: that leaves ${point.cells(reaching.map(({ cell }) => cell))} free beside it, with ${point.stack(partner)} to come`;
}

function wallWords({ puzzle, cells }: Position, cell: Move, point: Pointer): string {
  const free = puzzle.board.neighbours[cell]!.filter((other) => !cells[other]);
  return free.length === 0
    ? ", where it touches no free cell"
    : free.length === 1
      ? `, where ${point.cells(free)} is the only free cell that it touches`
      : "";
}
