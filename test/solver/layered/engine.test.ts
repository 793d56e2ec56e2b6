import { describe, expect, test } from "vitest";
import { layeredReferenceVerdict, referenceLostWithin } from "../../../bench/reference/layered.js";
import { readCorpus } from "../../../bench/solver/corpus.js";
import { moveName } from "../../../src/rules/moveName.js";
import { nextStack, place } from "../../../src/rules/position.js";
import { naturalWinningMove } from "../../../src/solver/hint.js";
import { LayeredEngine } from "../../../src/solver/layered/engine.js";
import { times } from "../draws.js";
import { answerOf, engineOf, forPuzzles, inARow, isLost, randomGame } from "./draws.js";

describe("the layered engine", () => {
  test.each([
    ["its usual tables", undefined],
    ["tables that overflow", 600],
  ])("agrees with the reference through whole games, with %s", (seed, tableBytes) => {
    const counts = { solvable: 0, unsolvable: 0 };
    forPuzzles(seed, 250, {}, (puzzle, random) => {
      const engine = engineOf(puzzle, tableBytes);
      for (const position of random.shuffled(times(2, () => randomGame(random, puzzle)).flat())) {
        const answer = layeredReferenceVerdict(position);
        expect(answerOf(engine, position)).toBe(answer);
        counts[answer]++;
      }
    });
    expect(Math.min(counts.solvable, counts.unsolvable)).toBeGreaterThan(500);
  });

  test("gives the corpus's answers", () => {
    for (const { name, answer, position } of readCorpus("layered")) {
      expect(answerOf(engineOf(position.puzzle), position), name).toBe(answer);
    }
  });

  test("sees a loss within each sight just when the definition does, whatever it has been asked before", () => {
    const least = [0, 0, 0, 0, 0];
    forPuzzles("sight", 300, {}, (puzzle, random) => {
      const engine = engineOf(puzzle);
      for (const position of randomGame(random, puzzle)) {
        answerOf(engine, position, {});
        const plain = times(5, (sight) => referenceLostWithin(position, sight));
        expect(times(5, (less) => engine.isLostWithin(position, 4 - less, {})).reverse()).toEqual(plain);
        if (plain[4]) least[plain.indexOf(true)]++;
      }
    });
    expect(Math.min(...least)).toBeGreaterThan(20);
  });

  test("says unknown when the nodes run out, and learns nothing false from that", () => {
    let unknown = 0;
    for (const { answer, position } of readCorpus("layered").slice(0, 80)) {
      const engine = engineOf(position.puzzle);
      const early = answerOf(engine, position, { nodes: 5 });
      expect(engine.nodes).toBeLessThanOrEqual(8);
      expect(["unknown", answer]).toContain(early);
      unknown += Number(early === "unknown");
      const sight = engine.isLostWithin(position, 3, { nodes: 1 });
      expect([undefined, referenceLostWithin(position, 3)]).toContain(sight);
      expect(engine.isLostWithin(position, 3, {})).toBe(referenceLostWithin(position, 3));
      expect(answerOf(engine, position)).toBe(answer);
    }
    expect(unknown).toBeGreaterThan(40);
  });

  test("stops when its time is up", () => {
    const { position } = readCorpus("layered-large")[3];
    const engine = engineOf(position.puzzle);
    expect([answerOf(engine, position, { ms: 0 }), engine.isLostWithin(position, 6, { ms: 0 })]).toEqual([
      "unknown",
      undefined,
    ]);
  });
});

describe("a layered hint", () => {
  const hintFor = (position) => naturalWinningMove(LayeredEngine, position, {});

  test("keeps the win, and there is none in a lost or finished game", () => {
    forPuzzles("hints", 150, {}, (puzzle, random) => {
      for (const position of randomGame(random, puzzle)) {
        const move = hintFor(position);
        expect(move === undefined).toBe(!nextStack(position) || isLost(position));
        if (move !== undefined) expect(isLost(place(position, move))).toBe(false);
      }
    });
  });

  test("is the chain that a person would want, among moves that all win", () => {
    const stacks = ["green 1", "red 5 on blue 5"];
    const position = inARow(5, { C: "red 5", E: "blue 5" }, stacks, { goal: "fitting", hand: 2 });
    expect(moveName(position, hintFor(position))).toBe("2D");
  });
});
