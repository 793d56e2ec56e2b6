import { describe, expect, test } from "vitest";
import { readCorpus } from "../../../bench/solver/corpus.js";
import { times } from "../draws.js";
import { answerOf, engineOf, inARow } from "./draws.js";

describe("the layered engine", () => {
  test("wins at the limits of a puzzle file: 256 cells, 2000 stacks of 8 layers, 2000 colours", () => {
    const layers = (stack) =>
      times(8, (depth) => `c${((stack >> 1) * 8 + depth) % 2000} 500000`).join(" on ");
    const position = inARow(256, {}, times(2000, layers), { goal: "fitting", threshold: 1_000_000 });
    expect(answerOf(engineOf(position.puzzle), position, { nodes: 20_000 })).toBe("solvable");
  });

  test("wins large boards that are too hard for the depth-first search", () => {
    const answers = readCorpus("layered-large")
      .slice(0, 10)
      .map(({ position }) => answerOf(engineOf(position.puzzle), position, { nodes: 8000 }));
    expect(answers).not.toContain("a false line");
    expect(answers.filter((answer) => answer === "solvable").length).toBeGreaterThanOrEqual(8);
  });
});
