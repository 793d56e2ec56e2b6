import type { LossFact } from "../../src/rules/facts.js";
import { emptyCells, handOf, type Position } from "../../src/rules/position.js";
import type { BruteForce } from "../reference/bruteForce.js";
import { claim, FalseClaim, same } from "./claim.js";
import { checkOutcome, checkOutOfStacks, checkTooFew } from "./layeredClaims.js";
import { checkNeeds } from "./needClaims.js";
import { checkRoom } from "./roomClaims.js";
import { checkStranded } from "./strandedClaims.js";

/**
 * Checks by brute force each claim that a fact makes about a loss within sight, and returns the first that is false. A
 * general fact fails too, since it names no cause.
 */
export function faultIn(fact: LossFact, lost: Position, brute: BruteForce): string | undefined {
  try {
    check(fact, lost, brute);
    return undefined;
  } catch (error) {
    if (error instanceof FalseClaim) return `${JSON.stringify(fact)}: not so that ${error.message}`;
    throw error;
  }
}

function check(fact: LossFact, lost: Position, brute: BruteForce): unknown {
  switch (fact.kind) {
    case "left-over":
    case "out-of-reach":
    case "no-good-cell":
      return checkStranded(fact, lost, brute);
    case "too-few":
      return checkTooFew(fact, lost);
    case "board-full":
      return claim(emptyCells(lost).length === 0 && same(fact.turns, handOf(lost)), "the board is full");
    case "runs-out":
      return checkRoom(fact, lost, brute);
    case "only-bad-cells":
    case "cells-held":
    case "needs-cells":
      return checkNeeds(fact, lost, brute);
    case "out-of-stacks":
      return checkOutOfStacks(fact.cells, lost);
    case "fills-up":
    case "never-emptied":
    case "clears-short":
    case "some-left":
      return checkOutcome(fact, lost, brute);
    default:
      return claim(false, "it names a cause that is in sight");
  }
}
