import type { Marks } from "../../src/game/explanation.js";
import type { Position } from "../../src/game/position.js";
import { isLayered } from "../../src/game/puzzle.js";
import type { BruteForce } from "./bruteForce.js";
import { checkLayered } from "./layeredClaims.js";
import { checkNeeds } from "./needClaims.js";
import { claim, FalseClaim, read, same } from "./reading.js";
import { checkRoom } from "./roomClaims.js";
import { checkStranded } from "./strandedClaims.js";

interface Said {
  readonly text: string;
  readonly marks?: Marks;
}

/**
 * Reads a clause on a lost position, with nothing but its words, and holds each claim in it against brute force.
 * Gives the first that fails. A clause of no known form fails too, and so does a general one that names no cause.
 */
export function faultIn(
  { text, marks }: Said,
  lost: Position,
  brute: BruteForce,
  shown = lost,
): string | undefined {
  try {
    const { text: reading, named } = read(text, shown);
    const checks = isLayered(lost.puzzle)
      ? [checkRoom, checkLayered]
      : [checkRoom, checkStranded, checkNeeds];
    claim(
      checks.some((check) => check(reading, lost, brute)),
      "it is of a known form",
    );
    claim(
      !marks || (same(marks.cells, named.cells) && same(marks.stacks, named.stacks)),
      "just what it names is marked",
    );
    return undefined;
  } catch (error) {
    if (error instanceof FalseClaim) return `"${text}": not so that ${error.message}`;
    throw error;
  }
}
