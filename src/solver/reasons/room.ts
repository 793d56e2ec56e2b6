import type { Position } from "../../game/position.js";
import type { Colour } from "../../game/puzzle.js";
import { FORECAST_BITS, FORECAST_MASK } from "../colour/heightGame.js";
import { Solo } from "../colour/solo.js";
import type { Reason } from "../reason.js";
import { Search } from "../search/search.js";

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

/** The earliest stack that no line is proven to place, if there is one: a bisection on Fitting prefixes. */
export function lackOfRoom(solo: Solo, position: Position, tableBytes: number): Reason | undefined {
  const { puzzle, played } = position;
  const overflows = (lastTurn: number): boolean => {
    if (!solo.meter.spend(1)) return false;
    const prefix = { ...puzzle, goal: "fitting" as const, stacks: puzzle.stacks.slice(0, lastTurn + 1) };
    const search = new Search(
      new Solo(prefix, solo.meter, tableBytes),
      [...puzzle.colours.keys()],
      tableBytes,
    );
    return search.run({ ...position, puzzle: prefix }) === "unsolvable";
  };
  let turn = puzzle.stacks.length - 1;
  if (puzzle.goal === "empty" && !overflows(turn)) return undefined;
  for (let earliest = played.length; earliest < turn; ) {
    const middle = (earliest + turn) >> 1;
    if (overflows(middle)) turn = middle;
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
