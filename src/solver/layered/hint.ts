import type { Move } from "../../game/move.js";
import { chainOf, legalMoves, nextStack, type Position, place } from "../../game/position.js";
import { Meter } from "../meter.js";
import type { Budget } from "../verdict.js";
import { LayeredEngine } from "./engine.js";

const TABLE_BYTES = 24 * 1024 * 1024;
/** Once a win is known, how long to look for a more natural one: for each move, and for all together. */
const NODES_FOR_A_MOVE = 8000;
const NODES_FOR_ALL_MOVES = 24_000;

/** Like the hint for solid stacks, it starts from empty tables and counts nodes, so it depends on the position alone. */
export function naturalLayeredMove(position: Position, budget: Budget): Move | undefined {
  if (!nextStack(position)) return undefined;
  const meter = new Meter();
  meter.start(budget);
  const engine = new LayeredEngine(position.puzzle, meter, TABLE_BYTES);
  const line = engine.run(position);
  if (typeof line === "string") return undefined;
  const isProven = (move: Move): boolean =>
    meter.spend(1) &&
    typeof meter.share(NODES_FOR_A_MOVE, () => engine.run(place(position, move))) !== "string";
  const move = meter.share(NODES_FOR_ALL_MOVES, () =>
    inNaturalOrder(position).find((move) => move === line[0] || isProven(move)),
  );
  return meter.spend(0) ? move : undefined;
}

/** As people choose: the move that takes away the most layers, then clears the most, then frees the most cells. */
function inNaturalOrder(position: Position): Move[] {
  const ranked = legalMoves(position).map((move) => {
    const { placed, steps } = chainOf(position, move);
    const cleared = steps.flatMap((step) => (step.kind === "clear" ? step.cleared : []));
    const merged = steps.flatMap((step) => (step.kind === "merge" ? step.gatherings : []));
    return {
      move,
      gone: cleared.length + merged.flatMap(({ sources }) => sources).length,
      cleared: cleared.length,
      standing: (steps.at(-1)?.cells ?? placed).filter(Boolean).length,
    };
  });
  ranked.sort((a, b) => b.gone - a.gone || b.cleared - a.cleared || a.standing - b.standing);
  return ranked.map(({ move }) => move);
}
