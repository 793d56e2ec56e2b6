import type { Reason } from "../../../rules/facts.js";
import { mustClear } from "../../../rules/goals.js";
import { nextStack, type Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import type { ColourSolver } from "../colour/colourSolver.js";
import { SolidSearch } from "../search/search.js";
import { plainlyStranded, whyStranded } from "./oneColour.js";
import { crowding, firstLackOfRoom, noRoom, overflows } from "./room.js";

const TABLE_BYTES = 4 * 1024 * 1024;
/** The limit for each test of a few colours, so that a hard one does not use up the nodes that the easy ones need. */
const NODES_FOR_FEW_COLOURS = 4000;

/**
 * The simplest reason for a loss that is already proven, as far as the budget allows. It needs no sight, so it also
 * serves for losses that are too deep for `explain/`.
 */
export function simplestReason(colourSolver: ColourSolver, position: Position): Reason {
  const { puzzle, cells, played } = position;
  if (nextStack(position) && cells.every((stack) => stack))
    return noRoom(colourSolver, position, played.length);
  const { last } = colourSolver.states.schedule;
  const colours = [...puzzle.colours.keys()].filter(
    (colour) => last[colour]! >= played.length || cells.some((stack) => stack?.colour === colour),
  );
  colourSolver.clearIfFull();
  if (mustClear(puzzle))
    return whyNotCleared(colourSolver, position, colours) ?? { kind: "every-line-loses" };
  // Forecasts assume that such colours get cleared. A player who only has to place the stacks would not see why.
  const crowded = colourSolver.states.schedule.mustClear.includes(true)
    ? undefined
    : crowding(colourSolver, position, colours);
  return crowded ?? firstLackOfRoom(colourSolver, position);
}

function whyNotCleared(
  colourSolver: ColourSolver,
  position: Position,
  colours: readonly Colour[],
): Reason | undefined {
  const { budget } = colourSolver;
  const { schedule } = colourSolver.states;
  const loses = (chosen: readonly Colour[]): boolean =>
    chosen.length === colours.length ||
    budget.share(NODES_FOR_FEW_COLOURS, () =>
      new SolidSearch(colourSolver, chosen, TABLE_BYTES).run(position),
    ) === "unsolvable";
  const firstOf = (reasonFor: (colour: Colour) => Reason | undefined): Reason | undefined => {
    for (const colour of colours) {
      const reason = budget.spend(1) ? reasonFor(colour) : undefined;
      if (reason) return reason;
    }
    return undefined;
  };

  const isSafe = (colour: Colour): boolean =>
    colourSolver.isSafe(colourSolver.states.stateIn(position, colour));
  const alone = (colour: Colour): Reason | undefined =>
    !isSafe(colour) && loses([colour]) ? whyStranded(position, colour) : undefined;
  const inTheWay = (size: number): Reason | undefined => {
    for (const chosen of choices(colours, size)) {
      if (!budget.spend(size)) break;
      if (loses(chosen)) return { kind: "in-the-way", colours: chosen };
    }
    return undefined;
  };
  // A list of more than three colours gives a player nothing to check.
  return (
    firstOf((colour) => (isSafe(colour) ? undefined : plainlyStranded(schedule, position, colour))) ??
    firstOf(alone) ??
    firstOf((colour) => blockage(colourSolver, position, colour)) ??
    inTheWay(2) ??
    crowding(colourSolver, position, colours) ??
    (overflows(colourSolver, position, schedule.end - 1)
      ? firstLackOfRoom(colourSolver, position)
      : undefined) ??
    inTheWay(3)
  );
}

/**
 * Reports the colour's next stack as blocked if each cell on which it would not strand the colour is held until after
 * its turn.
 */
function blockage(colourSolver: ColourSolver, position: Position, colour: Colour): Reason | undefined {
  const { states } = colourSolver;
  const state = states.stateIn(position, colour);
  const turn = states.turn(state);
  if (turn >= states.schedule.end) return undefined;
  const holders: { cell: number; colour: Colour }[] = [];
  for (const [cell, stack] of position.cells.entries()) {
    if (!colourSolver.budget.spend(1)) return undefined;
    if (stack?.colour === colour || colourSolver.isStranded(states.place(state, cell), NODES_FOR_FEW_COLOURS))
      continue;
    if (!stack || states.schedule.nextTurn(stack.colour, position.played.length) < turn) return undefined;
    holders.push({ cell, colour: stack.colour });
  }
  return holders.length > 0 ? { kind: "blocked", turn, holders } : undefined;
}

/** Each way to choose so many of the colours. */
function* choices(colours: readonly Colour[], size: number): Generator<Colour[]> {
  if (size === 0) yield [];
  else {
    for (const [index, first] of colours.entries()) {
      for (const rest of choices(colours.slice(index + 1), size - 1)) yield [first, ...rest];
    }
  }
}
