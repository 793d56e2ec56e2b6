import type { Board, Cell } from "../../../../rules/board.js";
import type { ColourPatterns, Pattern } from "../patterns.js";
import type { Resumable } from "../resumable.js";
import { type Literal, not } from "./assignment.js";
import { SatSolver } from "./satSolver.js";

/** The variables of one colour. */
interface Variables {
  readonly colour: ColourPatterns;
  /** By pile and cell: it is put there. */
  readonly on: Literal[][];
  /** `stands[a][b]`, for b up to a: pile b stands after pile a is put down. */
  readonly stands: Literal[][];
  /** By pile and cell: after the pile is put down, the colour holds the cell. */
  readonly holds: Literal[][];
  /** By pattern: it is the one that is played. */
  readonly plays: Literal[];
}

/**
 * Decides a position by encoding it for the SAT solver. Heights do not appear in the clauses, since a colour's
 * `Pattern` settles all that heights decide. So the learnt clauses speak only of cells and piles.
 */
export function* decideBySat(
  board: Board,
  colours: readonly ColourPatterns[],
): Resumable<Cell[] | "unsolvable"> {
  let count = 0;
  const fresh = (length: number): Literal[] => Array.from({ length }, () => 2 * count++);
  const all = colours.map((colour) => ({
    colour,
    on: colour.turns.map(() => fresh(board.neighbours.length)),
    stands: colour.turns.map((_, pile) => fresh(pile + 1)),
    holds: colour.turns.map(() => fresh(board.neighbours.length)),
    plays: fresh(colour.patterns.length),
  }));
  const onByTurn: Literal[][] = [];
  for (const { colour, on } of all)
    for (const [pile, turn] of colour.turns.entries()) onByTurn[turn] = on[pile]!;

  const search = new SatSolver(count);
  let added = 0;
  const add = (...clause: Literal[]): void => {
    search.add(clause);
    added++;
  };
  for (const variables of all) {
    add(...variables.plays);
    for (const pile of variables.on.keys()) {
      onOneCell(variables, pile, add);
      followsPattern(variables, pile, add);
      merges(board, variables, pile, add);
      keepsOthersOff(variables, pile, onByTurn, add);
      standsApart(variables, pile, all, add);
      holdsOnlyWhatStands(variables, pile, add);
      yield added >> 1;
      added = 0;
    }
  }
  if (!(yield* search.run())) return "unsolvable";
  return onByTurn.slice(1).map((cells) => cells.findIndex((literal) => search.isTrue(literal)));
}

type AddClause = (...clause: Literal[]) => void;

function onOneCell({ colour, on }: Variables, pile: number, add: AddClause): void {
  const cells = on[pile]!;
  if (pile < colour.standing.length) add(cells[colour.standing[pile]!]!);
  else add(...cells);
  for (const a of cells) for (const b of cells) if (a < b) add(not(a), not(b));
}

function followsPattern({ colour, stands, plays }: Variables, pile: number, add: AddClause): void {
  for (const [earlier, literal] of stands[pile]!.entries()) {
    const agreeing = plays.filter((_, pattern) => colour.patterns[pattern]![earlier]! > pile);
    const others = plays.filter((_, pattern) => colour.patterns[pattern]![earlier]! <= pile);
    for (const pattern of agreeing) add(not(pattern), literal);
    for (const pattern of others) add(not(pattern), not(literal));
    add(not(literal), ...agreeing);
    add(literal, ...others);
  }
}

/** The move rule. Here and below, some clauses are redundant, and only help the solver to see consequences sooner. */
function merges({ neighbours }: Board, { on, stands, holds }: Variables, pile: number, add: AddClause): void {
  const stays = stands[pile]![pile]!;
  for (const [cell, around] of neighbours.entries()) {
    const here = on[pile]![cell]!;
    const held = holds[pile]![cell]!;
    const beside = around.map((other) => on[pile]![other]!);
    add(not(here), not(stays), held);
    add(not(here), stays, not(held));
    for (const taker of beside) add(not(taker), not(held));
    if (pile === 0) {
      add(not(held), here);
      continue;
    }
    const wasHeld = holds[pile - 1]![cell]!;
    add(not(wasHeld), not(here));
    add(not(held), here, wasHeld);
    add(not(wasHeld), held, ...beside);
    for (let earlier = 0; earlier < pile; earlier++) {
      const stood = stands[pile - 1]![earlier]!;
      const stillStands = stands[pile]![earlier]!;
      add(not(on[earlier]![cell]!), not(stillStands), held);
      add(not(stood), stillStands, not(on[earlier]![cell]!), ...beside);
      add(not(stood), stillStands, not(here), ...around.map((other) => on[earlier]![other]!));
    }
  }
}

/** Until the colour's next turn, no stack goes on a cell that it holds. */
function keepsOthersOff(
  { colour, holds }: Variables,
  pile: number,
  onByTurn: Literal[][],
  add: AddClause,
): void {
  for (const cells of onByTurn.slice(colour.turns[pile]! + 1, colour.turns[pile + 1])) {
    for (const [cell, here] of cells.entries()) add(not(holds[pile]![cell]!), not(here));
  }
}

/** The colour never holds a cell that another colour holds. */
function standsApart(own: Variables, pile: number, all: readonly Variables[], add: AddClause): void {
  for (const other of all) {
    const latest = other.colour.turns.findLastIndex((turn) => turn < own.colour.turns[pile]!);
    if (other === own || latest < 0 || pile === 0) continue;
    for (const [cell, held] of own.holds[pile]!.entries()) add(not(held), not(other.holds[latest]![cell]!));
  }
}

/** For each set of piles that may be all that stands: a held cell is one of theirs, unless another pile stands. */
function holdsOnlyWhatStands({ colour, on, stands, holds }: Variables, pile: number, add: AddClause): void {
  const standingIn = (fates: Pattern): boolean[] => fates.slice(0, pile + 1).map((fate) => fate > pile);
  const sets = new Map(colour.patterns.map(standingIn).map((set) => [set.join(), set]));
  for (const set of sets.values()) {
    for (const [cell, held] of holds[pile]!.entries()) {
      add(not(held), ...set.map((isIn, earlier) => (isIn ? on[earlier]![cell]! : stands[pile]![earlier]!)));
    }
  }
}
