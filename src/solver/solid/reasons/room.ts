import type { Reason } from "../../../rules/facts.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import { FORECAST_BITS, FORECAST_MASK } from "../colour/heightRelaxation.js";
import { Solo } from "../colour/colourSolver.js";
import { Search } from "../search/search.js";

const TABLE_BYTES = 4 * 1024 * 1024;
/** One search finds the first lack of room sooner than several, but tells nothing if it is cut short. */
const NODES_FOR_ONE_SEARCH = 3000;

/** The first turn on which the colours' forecasts together fill the board, if there is one. */
export function crowding(solo: Solo, position: Position, colours: readonly Colour[]): Reason | undefined {
  const { states } = solo;
  const counts = new Map<Colour, number>();
  const forecasts = new Map<Colour, number>();
  let load = 0;
  for (const colour of colours) {
    if (!solo.meter.spend(1)) return undefined;
    const state = states.stateIn(position, colour);
    counts.set(colour, states.count(state));
    forecasts.set(colour, Math.max(0, solo.forecast(state)));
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
export function overflows({ meter }: Solo, position: Position, turn: number): boolean {
  if (!meter.spend(1)) return false;
  const { puzzle } = position;
  const prefix = { ...puzzle, goal: "fitting" as const, stacks: puzzle.stacks.slice(0, turn + 1) };
  const search = new Search(new Solo(prefix, meter, TABLE_BYTES), [...puzzle.colours.keys()], TABLE_BYTES);
  return search.run({ ...position, puzzle: prefix }) === "unsolvable";
}

/** Given that no line places the last stack, finds by bisection the first of which that can be proven. */
export function firstLackOfRoom(solo: Solo, position: Position): Reason {
  const { puzzle, played } = position;
  if (!solo.states.schedule.mustClear.includes(true)) {
    const search = new Search(solo, [...puzzle.colours.keys()], TABLE_BYTES);
    const first = solo.meter.share(NODES_FOR_ONE_SEARCH, () => search.firstUnplaceable(position));
    if (first !== undefined) return noRoom(solo, position, first);
  }
  let turn = puzzle.stacks.length - 1;
  for (let earliest = played.length; earliest < turn; ) {
    const middle = (earliest + turn) >> 1;
    if (overflows(solo, position, middle)) turn = middle;
    else earliest = middle + 1;
  }
  return noRoom(solo, position, turn);
}

export function noRoom(solo: Solo, { cells, played }: Position, turn: number): Reason {
  const { schedule } = solo.states;
  const stuck = cells.flatMap((stack, cell) =>
    stack && schedule.nextTurn(stack.colour, played.length) >= turn ? [cell] : [],
  );
  return { kind: "no-room", turn, stuck };
}
