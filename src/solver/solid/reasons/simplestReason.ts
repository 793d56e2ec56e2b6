import type { Reason } from "../../../rules/facts.js";
import { nextStack, type Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import type { Solo } from "../colour/colourSolver.js";
import { Search } from "../search/search.js";
import { plainlyStranded, whyStranded } from "./oneColour.js";
import { crowding, firstLackOfRoom, noRoom, overflows } from "./room.js";

const TABLE_BYTES = 4 * 1024 * 1024;
/** So that one hard question does not use up what the simple ones need. */
const NODES_FOR_FEW_COLOURS = 4000;

/** The simplest reason for a loss that is already proven, as far as the meter allows. */
export function explainLoss(solo: Solo, position: Position): Reason {
  const { puzzle, cells, played } = position;
  if (nextStack(position) && cells.every((stack) => stack)) return noRoom(solo, position, played.length);
  const { last } = solo.states.schedule;
  const colours = [...puzzle.colours.keys()].filter(
    (colour) => last[colour]! >= played.length || cells.some((stack) => stack?.colour === colour),
  );
  solo.makeRoom();
  if (puzzle.goal === "empty") return whyNotCleared(solo, position, colours) ?? { kind: "every-line-loses" };
  // The forecast of a colour that must be cleared takes that for granted, which a Fitting player would not.
  const crowded = solo.states.schedule.mustClear.includes(true)
    ? undefined
    : crowding(solo, position, colours);
  return crowded ?? firstLackOfRoom(solo, position);
}

function whyNotCleared(solo: Solo, position: Position, colours: readonly Colour[]): Reason | undefined {
  const { meter } = solo;
  const { schedule } = solo.states;
  const loses = (chosen: readonly Colour[]): boolean =>
    chosen.length === colours.length ||
    meter.share(NODES_FOR_FEW_COLOURS, () => new Search(solo, chosen, TABLE_BYTES).run(position)) ===
      "unsolvable";
  const firstOf = (reasonFor: (colour: Colour) => Reason | undefined): Reason | undefined => {
    for (const colour of colours) {
      const reason = meter.spend(1) ? reasonFor(colour) : undefined;
      if (reason) return reason;
    }
    return undefined;
  };

  const isSafe = (colour: Colour): boolean => solo.isSafe(solo.states.stateIn(position, colour));
  const alone = (colour: Colour): Reason | undefined =>
    !isSafe(colour) && loses([colour]) ? whyStranded(schedule, position, colour) : undefined;
  const inTheWay = (size: number): Reason | undefined => {
    for (const chosen of choices(colours, size)) {
      if (!meter.spend(size)) break;
      if (loses(chosen)) return { kind: "in-the-way", colours: chosen };
    }
    return undefined;
  };
  // A list of more than three colours gives a player nothing to check.
  return (
    firstOf((colour) => (isSafe(colour) ? undefined : plainlyStranded(schedule, position, colour))) ??
    firstOf(alone) ??
    firstOf((colour) => blockage(solo, position, colour)) ??
    inTheWay(2) ??
    crowding(solo, position, colours) ??
    (overflows(solo, position, schedule.end - 1) ? firstLackOfRoom(solo, position) : undefined) ??
    inTheWay(3)
  );
}

/** The colour's next stack, if each cell on which it would not strand the colour is held until after its turn. */
function blockage(solo: Solo, position: Position, colour: Colour): Reason | undefined {
  const { states } = solo;
  const state = states.stateIn(position, colour);
  const turn = states.turn(state);
  if (turn >= states.schedule.end) return undefined;
  const holders: { cell: number; colour: Colour }[] = [];
  for (const [cell, stack] of position.cells.entries()) {
    if (!solo.meter.spend(1)) return undefined;
    if (stack?.colour === colour || solo.isStranded(states.place(state, cell), NODES_FOR_FEW_COLOURS))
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
