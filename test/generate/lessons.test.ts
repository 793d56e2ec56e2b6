import { expect, test } from "vitest";
import { CLASSICS } from "../../src/generate/classics.js";
import { ratePuzzle } from "../../src/generate/measure/rating.js";
import { LAYER_LESSONS, TUTORIAL } from "../../src/generate/tutorial.js";
import { PLAY_LIMITS } from "../../src/puzzle-file/limits.js";
import { puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";
import { readPuzzleFile } from "../../src/puzzle-file/read.js";
import {
  chainOf,
  isWon,
  legalMoves,
  moveEffect,
  place,
  startPosition,
  winsFrom,
} from "../../src/rules/position.js";
import { Solver } from "../../src/solver/solver.js";
import { english } from "../../src/text/english.js";

const LESSONS = [...TUTORIAL, ...LAYER_LESSONS, ...CLASSICS];

function allGames(position, effects = []) {
  const moves = legalMoves(position);
  if (moves.length === 0) return [{ won: isWon(position), effects }];
  return moves.flatMap((move) =>
    allGames(place(position, move), [
      ...effects,
      { ...moveEffect(position, move), ...chainOf(position, move) },
    ]),
  );
}

const IDEAS = {
  merge: (effects) =>
    effects.some(({ merged }) => merged.length > 0) && effects.every(({ vanishes }) => !vanishes),
  vanish: (effects) => effects.filter(({ height }) => height === 10).length === 2,
  wait: (effects) => effects[1].merged.length === 0,
  "three-merge": (effects) => effects.at(-1).merged.length === 2,
  walk: (effects) =>
    effects.filter(({ merged, vanishes }) => merged[0]?.height >= 6 && !vanishes).length === 2,
  "look-ahead": (effects) => effects[3].merged.length === 2,
  uncover: ([{ steps }]) => steps.map(({ kind }) => kind).join() === "merge,merge,clear",
  gather: ([{ steps, cell }]) =>
    steps[0].gatherings[0].cell === cell && steps[0].gatherings[0].sources.length === 2,
  hand: ([{ index }]) => index === 2,
};

test.each([...TUTORIAL, ...LAYER_LESSONS])(
  "$key can be lost, and every win uses its idea",
  ({ key, puzzle }) => {
    const games = allGames(startPosition(puzzle));
    const wins = games.filter(({ won }) => won);
    expect(wins.length).toBeGreaterThan(0);
    expect(wins.length).toBeLessThan(games.length);
    expect(wins.filter(({ effects }) => !IDEAS[key](effects))).toEqual([]);
  },
);

test.each(CLASSICS)("$key can be won, but not by greed", ({ puzzle, words }) => {
  const start = startPosition(puzzle);
  expect(winsFrom(start, new Solver(puzzle).solve(start, {}).moves)).toBe(true);
  expect(ratePuzzle(puzzle, {}).greedy).toBeGreaterThan(1);
  expect(
    english()
      .value(words.text)
      .match(/\.( |$)/g),
  ).toHaveLength(2);
});

test.each(LESSONS)("$key is a playable file", ({ puzzle }) => {
  expect(readPuzzleFile(JSON.stringify(puzzleToFile(puzzle)), PLAY_LIMITS).puzzle).toEqual(puzzle);
});

test("the keys, which stored games refer to, stay as they are", () => {
  expect(LESSONS.map(({ key }) => key).join(" ")).toBe(
    "merge vanish wait three-merge walk look-ahead uncover gather hand two-edges spider gadget",
  );
});
