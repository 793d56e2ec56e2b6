import type { LossFact } from "../../rules/facts.js";
import { mustClear } from "../../rules/goals.js";
import { emptyCells, type Position } from "../../rules/position.js";
import { type Colour, isLayered } from "../../rules/puzzle.js";
import { colourAloneIn } from "../colourAlone.js";
import { outcomeFact, shortFact, spanOf } from "./layeredFacts.js";
import type { Lookahead } from "./lookahead.js";
import { type LossTree, lossTreeOf, stagesOf } from "./lossTree.js";
import { needsFact } from "./needsFact.js";
import { roomFact } from "./roomFact.js";
import { strandedFact } from "./strandedFact.js";

/** Explains a position whose least sight is `sight`. Throws `OutOfBudget`. */
export function lossFact(lookahead: Lookahead, lost: Position, sight: number): LossFact {
  return sight === 0
    ? plainFact(lost, lookahead.stranded(lost))
    : treeFact(lookahead, lossTreeOf(lookahead, lost));
}

/** The fact to give if the budget runs out. It names no cause. */
export function generalFact(lost: Position, sight: number): LossFact {
  return sight === 0 ? { kind: "general" } : { kind: "general", span: spanOf(lost, sight) };
}

/** Explains a position that is plainly lost, by the stranded colour that is easiest to understand. */
export function plainFact(position: Position, stranded: readonly Colour[]): LossFact {
  const colour = plainestOf(position, stranded);
  return isLayered(position.puzzle)
    ? shortFact(position, colour)
    : strandedFact(colourAloneIn(position, colour));
}

/** The fewer of a colour's stacks are to come, the less there is to think through. */
export function plainestOf(position: Position, stranded: readonly Colour[]): Colour {
  const toCome = (colour: Colour): number => colourAloneIn(position, colour).coming.length;
  return stranded.reduce((best, colour) => (toCome(colour) < toCome(best) ? colour : best));
}

/** Explains a loss by how all its lines end. */
export function treeFact(lookahead: Lookahead, root: LossTree): LossFact {
  const { position, sight } = root;
  if (isLayered(position.puzzle)) return outcomeFact(root);
  if (!mustClear(position.puzzle)) return roomFact(root);
  const ends = stagesOf(root).at(-1)!;
  if (ends.some((end) => emptyCells(end.position).length > 0)) return needsFact(lookahead, root);
  const roomOnly = lookahead.ignoringStranded();
  if (roomOnly.sightOf(position, sight) !== null) return roomFact(lossTreeOf(roomOnly, position));
  const fact = roomFact(root);
  if (fact.kind !== "runs-out") return fact;
  // The stacks that "cannot merge" might do so on a line that strands a colour, so their partners are not named.
  return { ...fact, ifAllCleared: true, ...(fact.loners && { loners: { ...fact.loners, cells: [] } }) };
}
