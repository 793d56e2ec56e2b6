import type { Reason } from "../../../rules/facts.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import { ColourSolver } from "../colour/colourSolver.js";
import { FORECAST_BITS, FORECAST_MASK } from "../colour/heightRelaxation.js";
import { SolidSearch } from "../search/search.js";

const TABLE_BYTES = 4 * 1024 * 1024;
/** A single search finds the first stack without room sooner than a bisection, but tells nothing if it is cut short. */
const NODES_FOR_ONE_SEARCH = 3000;

/** The first turn on which the colours' forecasts together fill the board, if there is one. */
export function crowding(
  colourSolver: ColourSolver,
  position: Position,
  colours: readonly Colour[],
): Reason | undefined {
  const { states } = colourSolver;
  const counts = new Map<Colour, number>();
  const forecasts = new Map<Colour, number>();
  let load = 0;
  for (const colour of colours) {
    if (!colourSolver.budget.spend(1)) return undefined;
    const state = states.stateIn(position, colour);
    counts.set(colour, states.count(state));
    forecasts.set(colour, Math.max(0, colourSolver.forecast(state)));
    load += states.count(state);
  }
  for (let turn = position.played.length; turn < states.schedule.end; turn++) {
    if (load >= position.cells.length) {
      const standing = [...counts].flatMap(([colour, count]) => (count > 0 ? [{ colour, count }] : []));
      return { kind: "crowded", turn, standing: standing.sort((a, b) => b.count - a.count) };
    }
    const colour = states.schedule.colour[turn]!;
    const forecast = forecasts.get(colour)!;
    load += (forecast & FORECAST_MASK) - counts.get(colour)!;
    counts.set(colour, forecast & FORECAST_MASK);
    forecasts.set(colour, forecast >> FORECAST_BITS);
  }
  return undefined;
}

/** Whether it is proven that no line places the stack of this turn, whatever the goal. */
export function overflows({ budget }: ColourSolver, position: Position, turn: number): boolean {
  if (!budget.spend(1)) return false;
  const { puzzle } = position;
  const prefix = { ...puzzle, goal: "fitting" as const, stacks: puzzle.stacks.slice(0, turn + 1) };
  const search = new SolidSearch(
    new ColourSolver(prefix, budget, TABLE_BYTES),
    [...puzzle.colours.keys()],
    TABLE_BYTES,
  );
  return search.run({ ...position, puzzle: prefix }) === "unsolvable";
}

/** Given that no line places the last stack, finds the earliest stack of which the same can be proven. */
export function firstLackOfRoom(colourSolver: ColourSolver, position: Position): Reason {
  const { puzzle, played } = position;
  if (!colourSolver.states.schedule.mustClear.includes(true)) {
    const search = new SolidSearch(colourSolver, [...puzzle.colours.keys()], TABLE_BYTES);
    const first = colourSolver.budget.share(NODES_FOR_ONE_SEARCH, () => search.firstUnplaceable(position));
    if (first !== undefined) return noRoom(colourSolver, position, first);
  }
  let turn = puzzle.stacks.length - 1;
  for (let earliest = played.length; earliest < turn; ) {
    const middle = (earliest + turn) >> 1;
    if (overflows(colourSolver, position, middle)) turn = middle;
    else earliest = middle + 1;
  }
  return noRoom(colourSolver, position, turn);
}

export function noRoom(colourSolver: ColourSolver, { cells, played }: Position, turn: number): Reason {
  const { schedule } = colourSolver.states;
  const stuck = cells.flatMap((stack, cell) =>
    stack && schedule.nextTurn(stack.colour, played.length) >= turn ? [cell] : [],
  );
  return { kind: "no-room", turn, stuck };
}
