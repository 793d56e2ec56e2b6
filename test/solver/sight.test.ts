import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BruteForce, successors } from "../../bench/ladder/bruteForce.js";
import { faultIn } from "../../bench/ladder/claims.js";
import { readCorpus } from "../../bench/solver/corpus.js";
import { moveName, parseMoveName, resolveMove } from "../../src/game/moveName.js";
import { legalMoves, nextStack, place, playAll, startPosition } from "../../src/game/position.js";
import { positionFromFile } from "../../src/game/puzzleFile.js";
import { seededRandom } from "../../src/game/random.js";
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

const traps = readFileSync("bench/corpus/traps.jsonl", "utf8").trim().split("\n").map(JSON.parse);

test("every sight among the traps", () => {
  const sights = traps.map(({ puzzle }) => explain(positionFromFile(puzzle)).sight);
  expect(sights).toEqual(traps.map(({ sight }) => sight));
});

// biome-ignore format: a table
test.each([
  ["empty", "o o o", "r4 b5 b5", "A", 0, "red is left on A, with no more red to come"],
  ["empty", "o o o o", "r6 r6 r4 r4", "A B", 0, "red can no longer reach 10: all that is left of it is 4 (next) and 4 (#4)"],
  ["empty", "o o o o", "r4 r4 r4", "A D", 0, "the last red (next) has to take A and D, and no cell touches both"],
  ["empty", "o o/ o", "r6 r6 r3", "A", 0, "with red on A, wherever red 6 (next) goes, it vanishes and leaves red short of 10"],
  ["empty", "o o o", "r6 r6 r3", "B", 0, "with red on B, wherever red 6 (next) goes, it vanishes and leaves red short of 10"],
  ["empty", "o o o", "r6 b5 r4 b5", "A B", 1, "red 4 (next) needs B to join A and clear red, but blue is on B"],
  ["empty", "o o o o", "r6 b7 r6 r3 b3", "A B", 2, "red 6 (next) has to go on C; then red 3 (#4) needs B to clear red, but blue stays on B"],
  ["fitting", "o o o", "r3 b2 r4 g5", "A B", 2, "there will be no room for green 5 (#4): only C is free, and red 4 (next) cannot merge (A is out of reach)"],
  ["empty", "o o o", "r6/b4 r4 r3", "A", 0, "blue can no longer reach 10: it has only 4 tiles left, on A"],
  ["empty", "o o o", "r6/b5 b5 r4", "A B", 1, "wherever red 4 (next) goes, A and B are never emptied"],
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

describe("brute force confirms the words", () => {
  const random = seededRandom("words");
  const some = (items, count) => random.shuffled(items).slice(0, count);
  const starts = {
    "on random graphs": drawPositions("sight", 100, { mostCells: 6, mostStacks: 9 }),
    "on boards like the daily's": some(traps, 12).map(({ puzzle }) =>
      startPosition(positionFromFile(puzzle).puzzle),
    ),
    "with layers": some(readCorpus("layered"), 30).map(({ position }) => position),
  };

  test.each(Object.keys(starts))("of explanations and walks %s", (name) => {
    const faults = [];
    const sights = new Set();
    for (const start of starts[name]) {
      const brute = new BruteForce(start.puzzle);
      const solver = solverOf(start);
      const deepest = name === "with layers" ? 2 : 4;
      for (const lost of some(lossesFrom(start, random), 10)) {
        const said = solver.explain(lost, {}, deepest);
        expect(said.sight).toBe(brute.sightOf(lost, deepest));
        sights.add(said.sight);
        if (said.sight === null) continue;
        faults.push(faultIn(said, lost, brute));
        for (const { moves, text } of solver.why(lost, {}).slice(1)) {
          const [, passedOver, now] =
            /^.*?(?: \(([^(]*)\))?\. Now (.*?)\.(?: It is no better.*)?$/.exec(text) ?? [];
          if (now) faults.push(faultIn({ text: now }, playAll(lost, moves), brute));
          if (said.sight === 0 || text.startsWith("Or go back")) continue;
          const from = playAll(lost, moves.slice(0, -1));
          const others = legalMoves(from).filter((move) => move !== moves.at(-1));
          const named = passedOver?.match(/\b\d*[A-Z]\b/g) ?? [];
          if (others.length < 9)
            expect(named.sort()).toEqual(others.map((move) => moveName(from, move)).sort());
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
        const advice = solver.advise(position, move, {});
        const [, tempting, not, text, deep] =
          /^Put [^.]+\.(?: (?:(\w+) is tempting, but after it|Not (\w+): after that,) ([^.]+)\.| (\w+) loses, though too deep to see\.)?$/.exec(
            advice,
          );
        const named = tempting ?? not ?? deep;
        const lost = named && place(position, resolveMove(position, parseMoveName(named)));
        if (deep)
          expect([solver.decide(lost, {}), solver.sightOf(lost, {}, 4)]).toEqual(["unsolvable", null]);
        if (text) {
          expect(faultIn({ text }, lost, brute, position)).toBeUndefined();
          warnings++;
        }
        position = place(position, move);
      }
    }
    expect(warnings).toBeGreaterThan(10);
  });
});

test.each([
  ["needs B", "needs C"],
  ["go on C", "go on D"],
  ["blue stays", "red stays"],
  ["red 3 (#4)", "red 3 (#5)"],
  ["clear red", "clear blue"],
  [/.*/, "no way of placing the remaining stacks clears the board"],
])("the brute force notices %s turned into %s", (truth, lie) => {
  const lost = positionOf("empty", "o o o o", "r6 b7 r6 r3 b3", "A B");
  const { text } = explain(lost);
  expect(faultIn({ text: text.replace(truth, lie) }, lost, new BruteForce(lost.puzzle))).toContain("not so");
});

test("a walk shows the moves one by one, and covers those that it passes over", () => {
  const lost = positionOf("empty", "o o o o", "r6 b7 r6 r3 b3", "A B");
  expect(solverOf(lost).why(lost, {}).slice(1)).toEqual([
    {
      moves: [2],
      text: "Try red 6 on C (after D, red cannot be cleared). Now red 3 (next) needs B to join A and C and clear red, but blue is on B.",
      marks: { cells: [0, 1, 2], stacks: [3] },
    },
    {
      moves: [2, 3],
      text: "The only move is red 3 on D. Now red is left on A and D, with no more red to come.",
      marks: { cells: [0, 3], stacks: [] },
    },
  ]);
});

test("advice says what a move prepares, and why the merge is wrong", () => {
  const position = positionOf("empty", "o o o", "r6 r6 r3", "A");
  expect(solverOf(position).advise(position, 2, {})).toBe(
    "Put red 6 on C: that keeps A and C apart, and from B a later red can take them together. " +
      "B is tempting, but after it red can no longer reach 10: all that is left of it is 3 (#3).",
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
  expect(solverOf(lost).why(lost, { nodes: 3 })).toHaveLength(1);
});

test("with the budget for the sight alone, the words are general", () => {
  const lost = positionOf("fitting", "o o o", "r3 b2 r4 g5", "A B");
  const measured = solverOf(lost);
  measured.sightOf(lost, {});
  expect(solverOf(lost).explain(lost, { nodes: measured.nodes })).toMatchObject({
    sight: 2,
    text: "however #3 and #4 are placed, a stack finds no room",
  });
});
