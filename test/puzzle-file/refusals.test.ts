import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readPuzzlePath } from "../../src/cli/puzzleInput.js";
import { MAX_PUZZLE_FILE_BYTES, PLAY_LIMITS, SOLVER_LIMITS } from "../../src/puzzle-file/limits.js";
import { json, many, read, refusal } from "./examples.js";

const rows = (...drawing) => json({ board: { rows: drawing } });
const edges = (...list) => json({ board: { vertices: 4, edges: list } });
const stack = (written) => json({ stacks: [["red", 1], written] });

test.each([
  ["", "the file is empty"],
  ["# nothing\n", "the file is empty"],
  [`[${json({})}]`, "must hold one puzzle"],
  [`${json({})}\n${json({})}`, "line 2, column 1: there is more text"],
  ["goal: empty\n---\ngoal: empty", "line 2, column 1: a second puzzle"],
  ["```\ngoal: empty\n```\n```\ngoal: fitting\n```", "several code blocks"],
  ['```json\n{\n"goal": "empty"\n"threshold": 3}\n```', "line 4, column 1: a comma is missing"],
  [json({}).slice(0, -1), "a closing } is missing"],
  [
    "goal: empty\ntitle: a: b",
    "line 2, column 8: check the indentation, and put text that holds a colon in quotes",
  ],
  ["goal: *gone", `line 1, column 7: the alias "*gone" refers to nothing`],
  ["goal: &a [*a]", "refers to nothing"],
  [json({ goal: undefined }), `the puzzle: "goal" is missing`],
  [json({ treshold: 3 }), `unknown key "treshold"; did you mean "threshold"?`],
  [json({ author: "me" }), `unknown key "author"; the keys are title, goal`],
  ['{"__proto__": {"goal": "empty"}}', `unknown key "__proto__"`],
  [json({ " GOAL": "fitting" }), `"goal" is given twice`],
  ["goal: empty\ngoal: fitting", `"goal" is given twice`],
  [json({ goal: "fiting" }), `goal: must be "empty" or "fitting", not "fiting"; did you mean "fitting"?`],
  [json({ threshold: "1.000" }), `threshold: it must be a whole number from 1, not "1.000"`],
  [json({ threshold: 1_000_001 }), "threshold: the limit is 1,000,000"],
  [json({ title: "x".repeat(81) }), "longer than 80 characters"],
  [json({ title: ["x"] }), "title: the title must be text, not a list"],
  [json({ stacks: [] }), "stacks: there must be at least one"],
  ...[0, -1, 2.5, "four", true, null, [4]].map((height) => [
    stack(["red", height]),
    "stack 2: the height must be a whole number from 1",
  ]),
  [stack("red -4"), "stack 2: the height must be"],
  [stack("red 2,5"), "stack 2: "],
  [stack("red4"), "stack 2: must be a colour and a height"],
  [stack(["red", 1, 2]), "stack 2: must be a colour and a height"],
  [stack("red 4 blue 5"), `stack 2: "red 4 blue 5" may be several stacks`],
  [stack([" ", 4]), "stack 2: the colour has no name"],
  [stack(["x".repeat(33), 4]), "stack 2: the colour is longer than 32"],
  [stack({ height: 4 }), `stack 2: "colour" is missing`],
  [stack({ color: "red", hieght: 4 }), `stack 2: unknown key "hieght"; did you mean "height"?`],
  [stack({ color: "red", colour: "blue", height: 4 }), `stack 2: "colour" is given twice`],
  [json({ board: {} }), `board: "rows" is missing`],
  [json({ board: { rows: ["o"], vertices: 1 } }), "not both"],
  [edges([0, 1], [1, 4]), `edge 2: there is no vertex "4"; the vertices are 0 to 3 (A to D)`],
  [edges("-1 2"), `edge 1: there is no vertex "-1"`],
  [edges([1, "B"]), "edge 1: joins vertex 1 (B) to itself"],
  [edges([0, 1, 2]), "edge 1: must be two vertices"],
  [rows("o o", "o o"), "row 2: out of step with row 1"],
  [rows("ooo"), "row 1, column 2: this cell is out of step"],
  [rows("o\to"), "row 1, column 2: a tab has no fixed width"],
  [rows("o 0"), `row 1, column 3: "0" is neither a cell`],
  [rows(". ."), "there is no cell"],
  [json({ played: ["A", "A"] }), "played, move 2: cell A is occupied"],
  [json({ played: ["F"] }), "played, move 1: there is no cell F; the last is E"],
  [json({ played: [1] }), "played, move 1: must be a cell's letter"],
  [json({ played: ["A", "B", "C"] }), "played, move 3: there are more moves than stacks"],
  [Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), "not plain text"],
  ["{\\rtf1\\ansi goal: empty}", "not plain text"],
  [Buffer.from("title: \x1b$B$R$H$D\x1b(B \x1b$B$U$?$D\x1b(B"), "save it as UTF-8"],
])("%s: %s", (source, message) => expect(refusal(source).message).toContain(message));

test.each([PLAY_LIMITS, SOLVER_LIMITS])("each limit is exact: %o", (limits) => {
  const files = [
    (more) => json({ board: { vertices: limits.cells + more } }),
    (more) => rows("o ".repeat(limits.cells + more)),
    (more) => json({ stacks: many(limits.stacks + more, () => "red 1") }),
    (more) => json({ stacks: many(limits.colours + more, (index) => `c${index} 1`) }),
  ];
  for (const file of files) {
    expect(read(file(0), limits).played).toEqual([]);
    expect(refusal(file(1), limits).code).toBe("over-limit");
  }
  expect(read(json({}).padEnd(MAX_PUZZLE_FILE_BYTES), limits).played).toEqual([]);
  expect(refusal(json({}).padEnd(MAX_PUZZLE_FILE_BYTES + 1), limits).code).toBe("too-large");
});

test.each([
  ["nested JSON", "[".repeat(200_000), "too-complex"],
  ["nested flow YAML", `a: ${"{a: ".repeat(50_000)}`, "too-complex"],
  ["nested block YAML", "- ".repeat(100_000), "too-complex"],
  [
    "aliases of aliases",
    `a0: &a0 x\n${many(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`).join("")}`,
    "too-complex",
  ],
  [
    "aliases of a long text",
    `title: &a ${"x".repeat(100_000)}\nstacks: [${"*a, ".repeat(1000)}]`,
    "too-complex",
  ],
  ["many keys", many(25_000, (n) => `k${n}: 1\n`).join(""), "too-complex"],
  ["a long row", rows("o".repeat(200_000)), "over-limit"],
  ["a wide gap", rows(`o${" ".repeat(200_001)}o`), "over-limit"],
  ["many rows", rows("o", ...many(50_000, () => "")), "over-limit"],
  ["many vertices", json({ board: { vertices: 1e15 } }), "over-limit"],
  ["a long key", json({ ["x\n".repeat(50_000)]: 1 }), "unknown-key"],
])("%s are refused in a short line", (_, source, code) => {
  expect(refusal(source, PLAY_LIMITS)).toMatchObject({ code, message: expect.stringMatching(/^.{10,160}$/) });
});

test("a path that holds no puzzle is refused with the cause", async () => {
  const folder = mkdtempSync(join(tmpdir(), "hexasort-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const huge = join(folder, "huge.json");
  writeFileSync(huge, json({}));
  expect(await readPuzzlePath(huge, SOLVER_LIMITS)).toEqual(read(json({})));
  truncateSync(huge, 10 * MAX_PUZZLE_FILE_BYTES);

  await expect(readPuzzlePath(huge, SOLVER_LIMITS)).rejects.toThrow("larger than 256 KiB");
  const other = join(folder, "level.json");
  writeFileSync(other, '{"level": 1}');
  const { message } = await readPuzzlePath(other, SOLVER_LIMITS).catch((error) => error);
  const [, example] = /^this is not a Hexasort puzzle file; for an example, see (.*)/.exec(message);
  expect((await readPuzzlePath(example, SOLVER_LIMITS)).played).toEqual([]);
  await expect(readPuzzlePath(folder, SOLVER_LIMITS)).rejects.toThrow("a folder");
  await expect(readPuzzlePath(join(folder, "none"), SOLVER_LIMITS)).rejects.toThrow("no such file");
});
