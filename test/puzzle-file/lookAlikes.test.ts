import { expect, test } from "vitest";
import { json, read, refusal } from "./examples.js";

const TYPED = {
  Cyrillic: { A: "\u0410", B: "\u0412", E: "\u0435", o: "\u043e" },
  Greek: { A: "\u03b1", B: "\u0392", E: "\u0395", o: "\u039f" },
  "full-width": { A: "Ａ", B: "ｂ", E: "Ｅ", o: "ｏ" },
};
const LATIN = { A: "A", B: "B", E: "E", o: "o" };

const RULES = "goal: fitting\nthreshold: 10\nhand: 2\nstacks: red 6, blue 4\n";
const FILES = [
  ({ A, B, o }) => `${RULES}board:\n  rows:\n    - ${o} ${o} ${o}\nstart: {${A}: red 1}\nplayed: [${B}]`,
  ({ A, B, E }) => `${RULES}board: {vertices: 5, edges: [${A}-${B}, ${B} ${E}, [${A}, ${E}]]}`,
  ({ A, B, E }) => `${RULES}board: {vertices: 5}\nstart: ${E} #f00 4\nplayed: #2${A} #1 ${B}`,
];

test.each(Object.entries(TYPED))("cells may be written in %s letters that look the same", (_, letters) => {
  for (const file of FILES) expect(read(Buffer.from(file(letters)))).toEqual(read(file(LATIN)));
  expect(read(FILES[2](letters)).played).toHaveLength(2);
  expect(refusal(json({ start: { A: "red 1", [letters.A]: "red 2" } })).message).toContain(
    "A is given twice",
  );
  expect(refusal(`${RULES}board:\n  rows:\n    - ${letters.o} # ${letters.o}`).message).toContain(
    "neither a cell",
  );
});

test("a letter that could mean two cells is refused", () => {
  expect(refusal(json({ board: { vertices: 26 }, played: ["ν"] })).message).toBe(
    `played, move 1: must be a cell's letter, not "ν"`,
  );
});
