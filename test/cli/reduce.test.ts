import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import {
  partitionPuzzle,
  spiderPuzzle,
  threePartitionPuzzle,
  toFitting,
} from "../../src/generate/reductions.js";
import { packagePath } from "../../src/packageRoot.js";
import { SOLVER_LIMITS } from "../../src/puzzle-file/limits.js";
import { positionToFile, puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";
import { readPuzzleFile } from "../../src/puzzle-file/read.js";
import { positionAfter } from "../../src/rules/position.js";

const folder = mkdtempSync(join(tmpdir(), "hexasort-reduce-"));
afterAll(() => rmSync(folder, { recursive: true }));

const reduce = (words) =>
  spawnSync(process.execPath, [packagePath("bin/hexasort.js"), "reduce", ...words.split(" ")], {
    encoding: "utf8",
    cwd: folder,
  });

const numbers = [3, 1, 4, 2, 2];
const edges = partitionPuzzle(numbers);
writeFileSync(join(folder, "empty.json"), JSON.stringify(positionToFile(positionAfter(edges, [1]))));
writeFileSync(
  join(folder, "fitting.json"),
  JSON.stringify(positionToFile(positionAfter(toFitting(edges), []))),
);

writeFileSync(join(folder, "sight.json"), JSON.stringify({ ...puzzleToFile(edges), sight: 2 }));
writeFileSync(join(folder, "hand.json"), JSON.stringify({ ...puzzleToFile(edges), hand: 2 }));

test("to-fitting leaves out the sight, and says so", () => {
  const { status, stdout, stderr } = reduce("to-fitting sight.json");
  expect([status, JSON.parse(stdout)]).toEqual([0, puzzleToFile(toFitting(edges))]);
  expect(stderr).toContain('"sight" is left out');
});

test.each([
  ["partition 3 1 4 2 2", edges, []],
  ["spider 3,1,4,2,2", spiderPuzzle(numbers), []],
  ["three-partition --shape path 4 4 5 4 4 5", threePartitionPuzzle([4, 4, 5, 4, 4, 5], "path"), []],
  ["to-fitting empty.json", toFitting(edges), [1]],
])("%s prints a file that reads back", (words, puzzle, played) => {
  const { status, stdout } = reduce(words);
  expect(status).toBe(0);
  expect(readPuzzleFile(stdout, SOLVER_LIMITS)).toEqual(positionAfter(puzzle, played));
});

test.each([
  ["partition 2 2 3", "must be even"],
  ["spider 2 two 3", "positive whole numbers"],
  ["partition 900000 900000 900000", "threshold would be 1350000, and the limit is 1000000"],
  ["to-fitting fitting.json", '"fitting" already'],
  ["to-fitting hand.json", "cannot apply to a puzzle with layers"],
])("%s is refused in one line", (words, cause) => {
  const { status, stdout, stderr } = reduce(words);
  expect([status, stdout, stderr.trimEnd().split("\n")]).toEqual([2, "", [expect.stringContaining(cause)]]);
});
