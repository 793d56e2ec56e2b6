import { describe, expect, test } from "vitest";
import { isPlainlyLost } from "../../../bench/reference/layered.js";
import { legalMoves, place } from "../../../src/rules/position.js";
import { Islands } from "../../../src/solver/layered/islands.js";
import { forPuzzles, inSlots, isCutOff, isLost, randomGame, stateOf } from "./draws.js";

describe("islands", () => {
  test("are cut off only in lost positions, and in many that are not plainly lost", () => {
    let cuts = 0;
    const options = {
      goal: "empty",
      cells: 6,
      stacks: 4,
      standing: 4,
      colours: 3,
      threshold: 4,
      mostLayers: 2,
    };
    forPuzzles("islands", 400, options, (puzzle, random) => {
      for (const position of randomGame(random, puzzle)) {
        if (isPlainlyLost(position) || !isCutOff(position)) continue;
        cuts++;
        expect(isLost(position)).toBe(true);
      }
    });
    expect(cuts).toBeGreaterThan(100);
  });

  test("forbid only moves that lose", () => {
    let forbidden = 0;
    const options = { goal: "empty", cells: 5, stacks: 4, colours: 3, threshold: 3, mostLayers: 2 };
    forPuzzles("forbidden", 400, options, (puzzle, random) => {
      for (const position of randomGame(random, puzzle)) {
        const islands = new Islands(stateOf(position));
        if (isPlainlyLost(position) || islands.areCutOff()) continue;
        for (const move of legalMoves(position).filter((move) => islands.forbid(inSlots(position, move)))) {
          forbidden++;
          expect(isLost(place(position, move))).toBe(true);
        }
      }
    });
    expect(forbidden).toBeGreaterThan(200);
  });
});
