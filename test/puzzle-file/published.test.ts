import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { PLAY_LIMITS } from "../../src/puzzle-file/limits.js";
import { positionToFile } from "../../src/puzzle-file/puzzleFile.js";
import { winsFrom } from "../../src/rules/position.js";
import { Solver } from "../../src/solver/solver.js";
import { BASE, EXAMPLES, json, read, refusal } from "./examples.js";

const fitsSchema = new Ajv({ strict: true }).compile(
  JSON.parse(readFileSync("assets/puzzle.schema.json", "utf8")),
);
const manual = readFileSync("docs/puzzle-files.md", "utf8");
const inManual = [...manual.matchAll(/```(?:json|yaml)\n([^`]*)```/g)].map(([, text], index) => ({
  name: `example ${index + 1} of the manual`,
  text,
}));

test.each([...EXAMPLES, ...inManual])("$name can be played and won", ({ text }) => {
  const position = read(text, PLAY_LIMITS);
  const verdict = new Solver(position.puzzle).solve(position, {});
  expect(verdict.kind).toBe("solvable");
  expect(winsFrom(position, verdict.moves)).toBe(true);
  expect(fitsSchema(positionToFile(position))).toBe(true);
});

test.each(EXAMPLES)("$name fits the schema as it is written", ({ text }) => {
  expect(fitsSchema(parse(text))).toBe(true);
});

test.each([
  { goal: "full" },
  { threshold: 0 },
  { threshold: 1_000_001 },
  { title: "x".repeat(81) },
  { stacks: [] },
  { stacks: ["red"] },
  { stacks: [["red", 1.5]] },
  { stacks: [["x".repeat(33), 1]] },
  { stacks: Array(2001).fill("red 1") },
  { board: { rows: ["x"] } },
  { board: { rows: [" "] } },
  { board: { vertices: 257 } },
  { board: { vertices: 2, edges: [[1, 1]] } },
  { played: [0] },
  { hand: 4 },
  { sight: 7 },
  { start: { A: "red" } },
  { start: { 1: "red 1" } },
  { stacks: [{ layers: [] }] },
  { stacks: [{ layers: Array(5).fill(["red 1", "blue 1"]).flat() }] },
  { stacks: [Array(5).fill("red 1 on blue 1").join(" on ")] },
  { played: ["A1"] },
  { extra: 1 },
])("the schema and the reader both refuse change %#", (change) => {
  expect(fitsSchema({ ...BASE, ...change })).toBe(false);
  expect(refusal(json(change)).message).not.toBe("");
});

test("the manual's messages are the reader's", () => {
  const files = [{ stacks: [...Array(6).fill("red 1"), "red 0"] }, { treshold: 1 }];
  expect(manual).toContain(files.map((change) => refusal(json(change)).message).join("\n"));
});
