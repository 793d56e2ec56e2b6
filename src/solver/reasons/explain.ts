import { nextStack, type Position } from "../../game/position.js";
import type { Colour } from "../../game/puzzle.js";
import type { Solo } from "../colour/solo.js";
import type { Reason } from "../reason.js";
import { Search } from "../search/search.js";
import { plainlyStranded, whyStranded } from "./oneColour.js";
import { crowding, firstLackOfRoom, noRoom, overflows } from "./room.js";

const TABLE_BYTES = 4 * 1024 * 1024;
/** So that one hard question does not use up what the simple ones need. */
const NODES_FOR_FEW_COLOURS = 5000;

/** The simplest reason for a loss that is already proven, as far as the meter allows. */
export function explainLoss(solo: Solo, position: Position): Reason {
  const { puzzle, cells, played } = position;
  if (nextStack(position) && cells.every((stack) => stack)) return noRoom(solo, position, played.length);
  const inPlay = [...cells, ...puzzle.stacks.slice(played.length)].flatMap((stack) => stack?.colour ?? []);
  const colours = [...new Set(inPlay)].sort((a, b) => a - b);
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
    meter.spend(1) && new Search(solo, chosen, TABLE_BYTES).run(position) === "unsolvable";
  const losesSoon = (chosen: readonly Colour[]): boolean =>
    meter.share(NODES_FOR_FEW_COLOURS, () => loses(chosen));
  const firstOf = (reasonFor: (colour: Colour) => Reason | undefined): Reason | undefined => {
    for (const colour of colours) {
      const reason = meter.spend(1) ? reasonFor(colour) : undefined;
      if (reason) return reason;
    }
    return undefined;
  };

  const alone = (colour: Colour): Reason | undefined => {
    const isSafe = solo.isSafe(solo.states.stateIn(position, colour));
    const isLost = colours.length === 1 || (!isSafe && losesSoon([colour]));
    return isLost ? whyStranded(schedule, position, colour) : undefined;
  };
  const withAnother = (colour: Colour): Reason | undefined => {
    const other = colours.find(
      (other) => other > colour && (colours.length === 2 || losesSoon([colour, other])),
    );
    return other === undefined ? undefined : { kind: "in-the-way", colours: [colour, other] };
  };
  return (
    firstOf((colour) => plainlyStranded(schedule, position, colour)) ??
    firstOf(alone) ??
    firstOf((colour) => blockage(solo, position, colour)) ??
    firstOf(withAnother) ??
    crowding(solo, position, colours) ??
    (overflows(solo, position, schedule.end - 1) ? firstLackOfRoom(solo, position) : undefined) ??
    (meter.spend(1) ? fewestInTheWay(colours, loses) : undefined)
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

/** Leaves out each colour that the loss does not need. */
function fewestInTheWay(
  colours: readonly Colour[],
  loses: (chosen: Colour[]) => boolean,
): Reason | undefined {
  let needed = [...colours];
  for (const colour of colours.toReversed()) {
    const others = needed.filter((other) => other !== colour);
    if (others.length > 1 && loses(others)) needed = others;
  }
  return needed.length > 1 ? { kind: "in-the-way", colours: needed } : undefined;
}
