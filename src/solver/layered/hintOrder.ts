import type { Move } from "../../rules/move.js";
import { chainOf, legalMoves, type Position } from "../../rules/position.js";

/**
 * Ranks moves as people do: by the layers that they take away, then by their clears, then by the cells that they free.
 */
export function layeredHintOrder(position: Position): Move[] {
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
