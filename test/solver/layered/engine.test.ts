import { describe, expect, test } from "vitest";
import { readCorpus } from "../../../bench/solver/corpus.js";
import { moveName } from "../../../src/rules/moveName.js";
import { nextStack, place } from "../../../src/rules/position.js";
import { LayeredSolver } from "../../../src/solver/layered/layeredSolver.js";
import { layeredReferenceVerdict, referenceLostWithin } from "../../../bench/reference/layered.js";
import { times } from "../draws.js";
import { answerOf, forPuzzles, inARow, isLost, randomGame } from "./draws.js";

describe("the layered solver", () => {
  test.each([
    ["its usual tables", {}],
    ["tables that overflow", { tableBytes: 600 }],
  ])("agrees with the reference through whole games, with %s", (seed, options) => {
    const counts = { solvable: 0, unsolvable: 0 };
    forPuzzles(seed, 250, {}, (puzzle, random) => {
      const solver = new LayeredSolver(puzzle, options);
      for (const position of random.shuffled(times(2, () => randomGame(random, puzzle)).flat())) {
        const answer = layeredReferenceVerdict(position);
        expect(answerOf(solver, position)).toBe(answer);
        counts[answer]++;
      }
    });
    expect(Math.min(counts.solvable, counts.unsolvable)).toBeGreaterThan(500);
  });

  test("gives the corpus's answers", () => {
    for (const { name, answer, position } of readCorpus("layered")) {
      expect(answerOf(new LayeredSolver(position.puzzle), position), name).toBe(answer);
    }
  });

  test("sees a loss within each sight just when the definition does, whatever it has been asked before", () => {
    const least = [0, 0, 0, 0, 0];
    forPuzzles("sight", 300, {}, (puzzle, random) => {
      const solver = new LayeredSolver(puzzle);
      for (const position of randomGame(random, puzzle)) {
        solver.decide(position, {});
        const plain = times(5, (sight) => referenceLostWithin(position, sight));
        expect(times(5, (less) => solver.isLostWithin(position, 4 - less, {})).reverse()).toEqual(plain);
        if (plain[4]) least[plain.indexOf(true)]++;
      }
    });
    expect(Math.min(...least)).toBeGreaterThan(20);
  });

  test("says unknown when the nodes run out, and learns nothing false from that", () => {
    let unknown = 0;
    for (const { answer, position } of readCorpus("layered").slice(0, 80)) {
      const solver = new LayeredSolver(position.puzzle);
      const early = answerOf(solver, position, { nodes: 5 });
      expect(solver.nodes).toBeLessThanOrEqual(8);
      expect(["unknown", answer]).toContain(early);
      unknown += Number(early === "unknown");
      const sight = solver.isLostWithin(position, 3, { nodes: 1 });
      expect([undefined, referenceLostWithin(position, 3)]).toContain(sight);
      expect(solver.isLostWithin(position, 3, {})).toBe(referenceLostWithin(position, 3));
      expect(answerOf(solver, position)).toBe(answer);
    }
    expect(unknown).toBeGreaterThan(40);
  });

  test("stops when its time is up", () => {
    const { position } = readCorpus("layered-large")[3];
    const solver = new LayeredSolver(position.puzzle);
    expect([solver.decide(position, { ms: 0 }), solver.isLostWithin(position, 6, { ms: 0 })]).toEqual([
      "unknown",
      undefined,
    ]);
  });
});

describe("a layered hint", () => {
  test("keeps the win, and there is none in a lost or finished game", () => {
    forPuzzles("hints", 150, {}, (puzzle, random) => {
      for (const position of randomGame(random, puzzle)) {
        const move = new LayeredSolver(puzzle).hint(position, {});
        expect(move === undefined).toBe(!nextStack(position) || isLost(position));
        if (move !== undefined) expect(isLost(place(position, move))).toBe(false);
      }
    });
  });

  test("is the chain that a person would want, among moves that all win", () => {
    const stacks = ["green 1", "red 5 on blue 5"];
    const position = inARow(5, { C: "red 5", E: "blue 5" }, stacks, { goal: "fitting", hand: 2 });
    expect(moveName(position, new LayeredSolver(position.puzzle).hint(position, {}))).toBe("2D");
  });
});
