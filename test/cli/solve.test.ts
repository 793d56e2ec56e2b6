import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readCorpus } from "../../bench/solver/corpus.js";
import { packagePath } from "../../src/packageRoot.js";
import { positionToFile } from "../../src/puzzle-file/puzzleFile.js";
import { parseCellName } from "../../src/rules/cellName.js";
import { winsFrom } from "../../src/rules/position.js";

const folder = mkdtempSync(join(tmpdir(), "hexasort-solve-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), JSON.stringify(content));
  return name;
}

const solve = (...args) =>
  spawnSync(process.execPath, [packagePath("bin/hexasort.js"), "solve", ...args], {
    encoding: "utf8",
    cwd: folder,
  });
const reportsIn = (stdout) => stdout.trimEnd().split("\n").map(JSON.parse);

const pair = {
  goal: "empty",
  threshold: 10,
  board: { rows: ["o o"] },
  stacks: [
    ["red", 6],
    ["red", 4],
  ],
};
const winnable = saved("winnable.json", { ...pair, played: ["A"] });
const lost = saved("lost.json", { ...pair, threshold: 11 });

test("matches every answer in small, near-shortcuts and positions, and each line replays", () => {
  const cases = ["small", "near-shortcuts", "positions"].flatMap(readCorpus);
  const { status, stdout } = solve(
    "--json",
    ...cases.map(({ name, position }) => saved(name, positionToFile(position))),
  );
  const reports = reportsIn(stdout);
  expect([status, reports.length]).toEqual([0, 860]);
  cases.forEach(({ name, answer, position }, index) => {
    const { file, verdict, moves, reason } = reports[index];
    expect([file, verdict]).toEqual([name, answer]);
    if (answer === "solvable") expect(winsFrom(position, moves.map(parseCellName))).toBe(true);
    else expect(reason).toMatch(/\w/);
  });
});

test("a bad file gets its own line, the rest go on, and the exit code is 2", () => {
  const hard = saved("hard.json", positionToFile(readCorpus("three-partition").at(-1).position));
  const { status, stdout } = solve("--json", "--budget-ms", "0.001", "missing.json", hard);
  expect(status).toBe(2);
  expect(reportsIn(stdout)).toEqual([
    { file: "missing.json", error: "there is no such file" },
    { file: hard, verdict: "unknown", moves: [], reason: null, ms: expect.any(Number) },
  ]);
});

test("without --json it answers in words", () => {
  const { status, stdout, stderr } = solve(winnable, "missing.json", lost);
  expect([status, stderr]).toEqual([2, "missing.json: there is no such file\n"]);
  expect(stdout.replace(/ \(.* ms\)/g, "").split("\n")).toEqual([
    "winnable.json: can be won",
    "  Play: B",
    "lost.json: cannot be won",
    "  Why: red can no longer reach 11. Its last merge can gather only 10 tiles.",
    "",
  ]);
});

test("a budget that is no positive number is refused", () => {
  const { status, stdout, stderr } = solve(winnable, "--budget-ms", "soon");
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining("milliseconds above 0")]);
});

test("--explain gives the sight and the walk, and a hand's moves have the stack's number", () => {
  const stacks = ["red 6", "blue 5", "red 4", "blue 5"];
  const blocked = saved("blocked.json", { ...pair, board: { rows: ["o o o"] }, stacks, played: ["A", "B"] });
  const hand = saved("hand.json", { ...pair, hand: 2, played: ["2B"] });
  const deep = saved("deep.json", positionToFile(readCorpus("traps")[7].position));
  const reason =
    "to clear red, you need to place red 4 (next) on B, where it merges with A. But blue is on B";
  const step = "Your only move is red 4 on C. Red is left on A and C, and no more red is coming.";
  expect(reportsIn(solve("--json", "--explain", blocked, hand, deep).stdout)).toMatchObject([
    { verdict: "unsolvable", sight: 1, reason, why: [{ moves: [] }, { moves: ["C"], text: step }] },
    { verdict: "solvable", sight: null, moves: ["1A"] },
    { verdict: "unsolvable", sight: null, reason: expect.stringMatching(/\w/) },
  ]);
  expect(solve("--explain", blocked).stdout.split("\n  ").slice(1)).toEqual([
    `Why: ${reason}.`,
    "Sight: 1",
    `1. ${step}\n`,
  ]);
});
