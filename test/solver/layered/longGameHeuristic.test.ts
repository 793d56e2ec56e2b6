import { expect, test } from "vitest";
import { drawLarge } from "../../../bench/layered/draws.js";
import { type PuzzleFile, puzzleFromFile } from "../../../src/puzzle-file/puzzleFile.js";
import { startPosition } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { LongGameHeuristic } from "../../../src/solver/layered/longGameHeuristic.js";
import { Mover } from "../../../src/solver/layered/mover.js";
import { LayeredState } from "../../../src/solver/layered/state.js";
import { answerOf, engineOf } from "./draws.js";

const positions = drawLarge(seededRandom("outlook"), 20)
  .map(({ position }) => position)
  .filter(({ puzzle }) => puzzle.goal === "empty");

function measureOf(board: PuzzleFile["board"], cells: string): number {
  const start = Object.fromEntries([...cells].map((cell) => [cell, ["red", 4] as [string, number]]));
  const puzzle = puzzleFromFile({ goal: "empty", threshold: 10, board, start, stacks: [["red", 4]] });
  const state = new LayeredState(puzzle);
  state.load(startPosition(puzzle));
  return new LongGameHeuristic(state).measure();
}

test("judges a quiet move as if it had been played", () => {
  let quiet = 0;
  for (const position of positions) {
    const state = new LayeredState(position.puzzle);
    const [mover, longGame, moves] = [
      new Mover(state),
      new LongGameHeuristic(state),
      new Int32Array(3 * state.cells),
    ];
    state.load(position);
    for (const move of moves.subarray(0, mover.list(moves, 0)).filter((one) => mover.isQuiet(one))) {
      const foreseen = longGame.measure() + longGame.changeBy(move);
      mover.play(move);
      expect(longGame.measure()).toBeCloseTo(foreseen);
      state.undo(0);
      quiet++;
    }
  }
  expect(quiet).toBeGreaterThan(50);
});

test("penalises islands that lie far apart, and copes with a board in pieces", () => {
  const row = { rows: ["o o o o o o o"] };
  expect(measureOf(row, "BF")).toBeGreaterThan(measureOf(row, "CE"));
  expect(measureOf({ vertices: 3, edges: [[0, 1]] }, "AC")).toBeLessThan(Infinity);
});

test("leads the beam to wins that replay", () => {
  const answers = positions.map((one) => answerOf(engineOf(one.puzzle), one, { nodes: 5000 }));
  expect(answers.filter((answer) => answer === "solvable").length).toBeGreaterThanOrEqual(4);
});
