import type { LossFact } from "../../rules/facts.js";
import { type ColourAlone, cellsOf, isTooLow, loneMoves, totalHeight } from "../colourAlone.js";
import { ascending } from "./lossTree.js";

/**
 * Explains why a solid colour is stranded. Its last stack must merge with all that stands and reach the threshold. So
 * every line ends with too few tiles, or with stacks that no single cell touches.
 */
export function strandedFact(alone: ColourAlone): LossFact {
  const { colour, coming } = alone;
  const cells = ascending(cellsOf(alone));
  const lastTurn = coming.at(-1);
  if (lastTurn === undefined) return { kind: "left-over", colour, cells };
  if (isTooLow(alone))
    return { kind: "too-few", colour, total: totalHeight(alone), cells, turns: [...coming] };
  if (coming.length === 1) return { kind: "out-of-reach", colour, cells, turn: lastTurn };

  const fact = { kind: "no-good-cell", colour, cells, turns: coming.slice(0, -1) } as const;
  if (coming.length > 2) return { ...fact, lastTurn };
  const moves = loneMoves(alone);
  const earlyCells = moves.filter(({ after }) => isTooLow(after)).map(({ cell }) => cell);
  return earlyCells.length > 0 && earlyCells.length === moves.length
    ? fact
    : { ...fact, lastTurn, earlyCells };
}
