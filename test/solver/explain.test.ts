import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { faultIn } from "../../bench/fairness/claims.js";
import { BruteForce, successors } from "../../bench/reference/bruteForce.js";
import { readCorpus } from "../../bench/solver/corpus.js";
import { positionFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { placed, resolveMove } from "../../src/rules/moveName.js";
import { legalMoves, nextStack, place, playAll, startPosition } from "../../src/rules/position.js";
import { seededRandom } from "../../src/rules/random.js";
import { Solver } from "../../src/solver/solver.js";
import { drawPositions } from "./draws.js";

const NAMES = { r: "red", b: "blue", g: "green", y: "yellow" };
const stackOf = (text) => ({
  layers: text.split("/").map((layer) => [NAMES[layer[0]], Number(layer.slice(1))]),
});
const positionOf = (goal, rows, stacks, played = "", more = {}) =>
  positionFromFile({
    goal,
    threshold: 10,
    board: { rows: rows.split("/") },
    stacks: stacks.split(" ").map(stackOf),
    played: played.split(" ").filter(Boolean),
    ...more,
  });
const solverOf = ({ puzzle }) => new Solver(puzzle, { tableBytes: 1 << 20 });
const explain = (position, ...rest) => solverOf(position).explain(position, {}, ...rest);
const moveFor = (position, { turn, cell }) => resolveMove(position, { index: turn, cell });

const traps = readFileSync("bench/corpus/traps.jsonl", "utf8").trim().split("\n").map(JSON.parse);

test("every sight among the traps", () => {
  const sights = traps.map(({ puzzle }) => explain(positionFromFile(puzzle)).sight);
  expect(sights).toEqual(traps.map(({ sight }) => sight));
});

// biome-ignore format: a table
test.each([
  ["empty", "o o o", "r4 b5 b5", "A", 0, "red is left on A, and no more red is coming"],
  ["empty", "o o o o", "r6 r6 r4 r4", "A B", 0, "red can no longer reach 10. It has only 8 tiles left, in red 4 (next) and red 4 (#4)"],
  ["empty", "o o o o", "r4 r4 r4", "A D", 0, "the last red stack (next) has to merge with A and D, but no cell touches both"],
  ["empty", "o o/ o", "r6 r6 r3", "A", 0, "red is on A. Wherever you place red 6 (next), it clears too soon, and the rest of red cannot reach 10"],
  ["empty", "o o o", "r6 r6 r3", "B", 0, "red is on B. Wherever you place red 6 (next), it clears too soon, and the rest of red cannot reach 10"],
  ["empty", "o o o", "r6 b5 r4 b5", "A B", 1, "to clear red, you need to place red 4 (next) on B, where it merges with A. But blue is on B"],
  ["empty", "o o o o", "r6 b7 r6 r3 b3", "A B", 2, "red 6 (next) has to go on C. To clear red, you need to place red 3 (#4) on B. But blue will still be on B"],
  ["fitting", "o o o", "r3 b2 r4 g5", "A B", 2, "there will be no room for green 5 (#4). Only C is free. Red 4 (next) cannot merge with anything, as you cannot get next to A"],
  ["empty", "o o o", "r6/b4 r4 r3", "A", 0, "blue can no longer reach 10. It has only 4 tiles left, on A"],
  ["empty", "o o o", "r6/b5 b5 r4", "A B", 1, "wherever you place red 4 (next), tiles are left on A and B"],
])("%s on %s: %s after %s", (goal, rows, stacks, played, sight, text) => {
  expect(explain(positionOf(goal, rows, stacks, played))).toMatchObject({ sight, text, timedOut: false });
});

/** Losing moves in random games that are winnable until then. */
function lossesFrom(start, random) {
  const solver = solverOf(start);
  const wins = (position) => solver.decide(position, {}) === "solvable";
  if (!wins(start)) return [start];
  const losses = [];
  for (let position = start; nextStack(position); position = random.pick(successors(position).filter(wins))) {
    losses.push(...successors(position).filter((after) => !wins(after)));
  }
  return losses;
}

describe("brute force confirms the facts", () => {
  const random = seededRandom("words");
  const sample = (items, count) => random.shuffled(items).slice(0, count);
  const starts = {
    "on random graphs": drawPositions("sight", 100, { mostCells: 6, mostStacks: 9 }),
    "on boards like the daily's": sample(traps, 12).map(({ puzzle }) =>
      startPosition(positionFromFile(puzzle).puzzle),
    ),
    "with layers": sample(readCorpus("layered"), 30).map(({ position }) => position),
  };

  test.each(Object.keys(starts))("of explanations and walks %s", (name) => {
    const faults = [];
    const sights = new Set();
    for (const start of starts[name]) {
      const brute = new BruteForce(start.puzzle);
      const solver = solverOf(start);
      const deepest = name === "with layers" ? 2 : 4;
      for (const lost of sample(lossesFrom(start, random), 10)) {
        const said = solver.findLoss(lost, {}, deepest);
        expect(said.sight).toBe(brute.sightOf(lost, deepest));
        sights.add(said.sight);
        if (said.sight === null) continue;
        faults.push(faultIn(said.fact, lost, brute));
        for (const { moves, fact } of solver.findWalk(lost, {}).slice(1)) {
          if (fact.role === "imagined") continue;
          const from = playAll(lost, moves.slice(0, -1));
          expect(fact.move).toEqual(placed(from, moves.at(-1)));
          faults.push(faultIn(fact.loss, playAll(lost, moves), brute));
          if (said.sight === 0 || fact.role === "aside") continue;
          const { moves: stranding = [], colours } = fact.stranding ?? {};
          const named = [fact.move, ...fact.noBetter, ...stranding].map((move) => moveFor(from, move));
          expect(named.sort()).toEqual(legalMoves(from).sort());
          for (const move of stranding) {
            const after = place(from, moveFor(from, move));
            expect(colours.some((colour) => brute.strands(after, colour))).toBe(true);
          }
        }
      }
    }
    expect(faults.filter(Boolean)).toEqual([]);
    expect(sights.size).toBeGreaterThan(3);
  });

  test.each(Object.keys(starts))("of advice %s, which names one other move at most", (name) => {
    let warnings = 0;
    for (let position of starts[name]) {
      const solver = solverOf(position);
      const brute = new BruteForce(position.puzzle);
      for (
        let moves = 0;
        moves < 6 && nextStack(position) && solver.decide(position, {}) === "solvable";
        moves++
      ) {
        const [move] = solver.solve(position, {}).moves;
        const { warning } = solver.findAdvice(position, move, {});
        const lost = warning && place(position, moveFor(position, warning.move));
        if (warning && !warning.loss)
          expect([solver.decide(lost, {}), solver.sightOf(lost, {}, 4)]).toEqual(["unsolvable", null]);
        if (warning?.loss) {
          expect(faultIn(warning.loss, lost, brute)).toBeUndefined();
          warnings++;
        }
        position = place(position, move);
      }
    }
    expect(warnings).toBeGreaterThan(10);
  });
});

test.each([
  { cells: [2] },
  { forced: [{ turn: 2, cell: 3 }] },
  { obstacles: [{ kind: "stays", colour: 0, cells: [1] }] },
  { obstacles: [{ kind: "last-free-cell", turn: 2, cell: 1 }] },
  { obstacles: [] },
  { joinedCells: [3] },
  { turn: 4 },
  { colour: 1 },
  { kind: "every-line-loses" },
])("the brute force notices a fact that is changed to %j", (lie) => {
  const lost = positionOf("empty", "o o o o", "r6 b7 r6 r3 b3", "A B");
  expect(faultIn({ ...explain(lost).fact, ...lie }, lost, new BruteForce(lost.puzzle))).toContain("not so");
});

test("a walk shows the moves one by one, and covers those that it passes over", () => {
  const lost = positionOf("empty", "o o o o", "r6 b7 r6 r3 b3", "A B");
  expect(solverOf(lost).why(lost, {}).slice(1)).toMatchObject([
    {
      moves: [2],
      text:
        "Suppose you place red 6 on C. To clear red, you need to place red 3 (next) on B, where it merges with A and C. " +
        "But blue is on B. If you choose D instead, red cannot be cleared.",
      marks: { cells: [0, 1, 2], stacks: [3] },
    },
    {
      moves: [2, 3],
      text: "Your only move is red 3 on D. Red is left on A and D, and no more red is coming.",
      marks: { cells: [0, 3], stacks: [] },
    },
  ]);
});

test("advice says what a move prepares, and why the merge is wrong", () => {
  const position = positionOf("empty", "o o o", "r6 r6 r3", "A");
  expect(solverOf(position).advise(position, 2, {})).toBe(
    "Place red 6 on C. That keeps A and C apart for now. Later, another red stack on B can merge with them in one go. " +
      "B looks good, but would lose like this: Red can no longer reach 10. It has only 3 tiles left, in red 3 (#3).",
  );
});

test("a loss that lies too deep is told from one for which the budget ran out", () => {
  const lost = positionFromFile(traps.find(({ sight }) => sight === 6).puzzle);
  const words = expect.stringMatching(/\w/);
  expect(explain(lost, 5)).toMatchObject({ sight: null, timedOut: false, text: words });
  expect(solverOf(lost).explain(lost, { nodes: 3 })).toMatchObject({
    sight: null,
    timedOut: true,
    text: words,
  });
  expect(solverOf(lost).sightOf(lost, { nodes: 3 })).toBeUndefined();
  expect(solverOf(lost).why(lost, { nodes: 3 })).toMatchObject([{ fact: { kind: "out-of-time" } }]);
});

test("with the budget for the sight alone, the fact is general", () => {
  const lost = positionOf("fitting", "o o o", "r3 b2 r4 g5", "A B");
  const measured = solverOf(lost);
  measured.sightOf(lost, {});
  expect(solverOf(lost).explain(lost, { nodes: measured.nodes })).toMatchObject({
    sight: 2,
    text: "wherever you place #3 and #4, the board fills up with stacks still to place",
  });
});
