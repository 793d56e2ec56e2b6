import type { Cell } from "../../../game/board.js";
import { emptyCells, type Position, place } from "../../../game/position.js";
import type { Colour } from "../../../game/puzzle.js";
import { shortList } from "../../reason.js";
import { ascending, distinct, type Fork, stagesOf } from "../lines.js";
import type { Lookahead } from "../lookahead.js";
import { aloneIn, cellsOf, loneMoves } from "./alone.js";
import { agreeing, type Pointer } from "./pointer.js";

/** With more, it is shorter to name the cells that are left. */
const MOST_CELLS_NEEDED = 4;

/** Where a longest line ends, and the cells on which its next stack would not strand its colour. Others hold them. */
interface End {
  readonly position: Position;
  readonly needed: readonly Cell[];
}

/**
 * Solid stacks, goal `empty`. A stack changes only its own colour, so the lines that last longest all end alike: the
 * next stack needs one of some cells, and other colours hold them. The words take for granted that no colour is
 * stranded on the way.
 */
export function needsWords(lookahead: Lookahead, root: Fork, point: Pointer): string {
  const { puzzle, played } = root.position;
  const turn = played.length + root.sight - 1;
  const { colour } = puzzle.stacks[turn]!;
  const name = point.colour(colour);
  const stages = stagesOf(root);
  const ends = stages
    .at(-1)!
    .map(({ position }) => ({ position, needed: neededCells(lookahead, position, colour) }));
  const needed = ascending(ends.flatMap((end) => end.needed));
  const alone = aloneIn(root.position, colour);
  const earlier = alone.coming.filter((other) => other < turn);

  if (needed.length > MOST_CELLS_NEEDED && earlier.length === 0) {
    const left = ascending(ends.flatMap(({ position }) => emptyCells(position)));
    if (left.length < needed.length) {
      return `${point.stack(turn)} can only get ${point.cells(left, "or")}, and from there ${name} cannot be cleared`;
    }
  }
  const forced = earlier.map((other) => cellsTaken(stages[other - played.length]!));
  const isFixed = ends.every((end) => end.needed.length === needed.length);
  const given =
    earlier.length === 0
      ? ""
      : forced.every((cells) => cells.length === 1)
        ? `${shortList(earlier.map((other, at) => `${point.stack(other)} has to go on ${point.cells(forced[at]!)}`))}; then `
        : `wherever ${point.stacks(earlier)} ${agreeing(earlier, "goes", "go")}, `;
  if (!isFixed) {
    const holders = ends.flatMap(({ position, needed }) =>
      needed.map((cell) => position.cells[cell]!.colour),
    );
    const where = needed.length > MOST_CELLS_NEEDED ? "" : ` (${point.cells(needed, "or")})`;
    return `${given}${point.colours(holders)} holds each cell that ${point.stack(turn)} then needs to clear ${name}${where}`;
  }
  const joined = earlier.length === 0 ? joinedFrom(root.position, colour, needed) : [];
  const aim = joined.length > 0 ? `to join ${point.cells(joined)} and clear ${name}` : `to clear ${name}`;
  return `${given}${point.stack(turn)} needs ${point.cells(needed, "or")} ${aim}, but ${holderWords(stages, ends, point)}`;
}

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
function cellsTaken(stage: readonly Fork[]): Cell[] {
  return ascending(stage.flatMap(({ tries }) => tries.flatMap(({ move, fork }) => (fork ? [move] : []))));
}

/** The standing stacks that the colour's next one takes from each of these cells. */
function joinedFrom(position: Position, colour: Colour, cells: readonly Cell[]): Cell[] {
  const alone = aloneIn(position, colour);
  const moves = loneMoves(alone).filter(({ cell }) => cells.includes(cell));
  return cellsOf(alone).filter((standing) => moves.every(({ taken }) => taken.includes(standing)));
}

/** Who is on the needed cells, which are the same at all ends. */
function holderWords(stages: readonly Fork[][], ends: readonly End[], point: Pointer): string {
  const { cells, played } = stages[0]![0]!.position;
  const { needed } = ends[0]!;
  const forks = stages.flat();
  const staying = needed.filter((cell) => forks.every(({ position }) => position.cells[cell]));
  const filled = needed.filter((cell) => !staying.includes(cell));
  const clauses: string[] = [];
  if (staying.length > 0) {
    const verb = stages.length === 1 ? " is" : " stays";
    const holders = distinct(staying.map((cell) => cells[cell]!.colour)).map((colour, at) => {
      const held = staying.filter((cell) => cells[cell]!.colour === colour);
      return `${point.colour(colour)}${at === 0 ? verb : ""} on ${point.cells(held)}`;
    });
    clauses.push(shortList(holders));
  }
  if (filled.length > 0) {
    const turns = ascending(
      forks.flatMap(({ position, tries }) =>
        tries.some(({ move, after, fork }) => fork && filled.includes(move) && after.cells[move])
          ? [position.played.length]
          : [],
      ),
    );
    if (filled.some((cell) => cells[cell])) {
      const holders = ends.flatMap(({ position }) => filled.map((cell) => position.cells[cell]!.colour));
      clauses.push(`${point.colours(holders)} is bound to be on ${point.cells(filled)} by then`);
    } else if (turns.length === filled.length) {
      const why = turns.length === 1 ? forcedBy(stages[turns[0]! - played.length]!, point) : "";
      clauses.push(
        `${point.stacks(turns)} ${agreeing(turns, "has", "have")} to take ${point.cells(filled)} first${why}`,
      );
    } else {
      clauses.push(`${point.cells(filled)} will be taken by ${point.stacks(turns, "or")}`);
    }
  }
  return clauses.join(", and ");
}

/** What leaves this stage's stack only one cell, if that is the same on every line. */
function forcedBy(stage: readonly Fork[], point: Pointer): string {
  if (cellsTaken(stage).length > 1) return "";
  if (stage.every(({ tries }) => tries.length <= 1)) return ", as no other cell is free";
  const { puzzle, played } = stage[0]!.position;
  return `, or ${point.colour(puzzle.stacks[played.length]!.colour)} cannot be cleared`;
}
