import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { json, read, refusal } from "./examples.js";

const REST = `goal: empty\nthreshold: 10\nboard:\n  rows: [" o o", "o o o"]\n`;
const titled = (title) => `title: ${title}\n${REST}stacks: [red 6, red 4]\n`;
const stacked = (stacks) => `${REST}stacks: ${stacks}\n`;

test.each([
  ...[
    "Weekly #1",
    "Weekly # 2",
    "#1",
    "#1 fan of #hexasort",
    "Key of C #",
    "C# minor",
    "Red, white #2",
    "Red, #2",
    "Weekly [hard] #1",
    "A {b} #1",
  ],
  ...["!Wow two", "! two", "!!! two", "&more fun", "& so on", "*Star*", "@home", "% left"],
  ...["Null", "NULL", "true", "No", "1.10", "007", "1e3", "0x1F", "2026-12-20", "12:30", ".inf", "<<"],
])("the YAML title %s is read whole", (title) => expect(read(titled(title)).puzzle.title).toBe(title));

test.each([
  ["Weekly # for Monday", "Weekly"],
  ["Weekly #1  # for Monday, like #2", "Weekly #1"],
  ['"Weekly" #1', "Weekly"],
  ["'Weekly #1' #mine", "Weekly #1"],
  ["“Weekly # one”", "Weekly # one"],
  ["\n  Weekly\n  number #1", "Weekly number #1"],
  ["Weekly\n#1 was too hard", "Weekly"],
  [">\n  Weekly #1", "Weekly #1"],
  ["!!str 12", "12"],
  ["# to do", undefined],
  ["~", undefined],
])("the YAML title %j is %j", (written, title) => expect(read(titled(written)).puzzle.title).toBe(title));

test("a title between braces is read whole", () => {
  const text = "{title: Weekly #1, goal: empty, #mine\n threshold: 3, board: {vertices: 1}, stacks: [red 3]}";
  expect(read(text).puzzle.title).toBe("Weekly #1");
});

test.each([
  [
    titled("Weekly # 2 of 4"),
    `line 1: "# 2 of 4" may be a comment or part of the name; put the name in quotes`,
  ],
  [stacked("\n  - colour: team #1\n    height: 1"), `line 6: "#1" may be a comment or part of the name`],
  [titled("[draft] one"), "quotes"],
  [titled("[draft]"), "quotes"],
  [titled("'Tis the season"), "quote"],
  [titled('"Odd" one out'), "quotes"],
  [titled("> 9000"), "quotes"],
  [titled("- one -"), "quotes"],
  [titled("x").replace(`[" o o", "o o o"]`, "\n    - o # o"), `"#" is neither a cell`],
])("%j is queried", (text, message) => expect(refusal(text).message).toContain(message));

test.each([
  "#f00 4, #00ff00 3",
  "[#f00 4, #00FF00 3]",
  "[[#f00, 4], [#00ff00, 3]]",
  "\n  - #f00 4 # red\n  - #00ff00: 3",
  "\n  #f00 4\n  #00ff00 3",
  "\n  - colour: #f00\n    height: 4 #fff\n  - {color: #00ff00, height: 3}",
])("colours in %j are no comments", (stacks) => {
  expect(read(stacked(stacks)).puzzle).toEqual(read(json({ stacks: ["#f00 4", "#00ff00 3"] })).puzzle);
});

test("a # is kept in layers, standing stacks and moves", () => {
  const stacks =
    "\n  - red 1 on #f00 2\n  - colour: red #dark\n    height: 1\n#  - blue 1\n  #- blue 2\n  - red 1 #last";
  const { puzzle, played } = read(
    `${stacked(stacks)}hand: 2\nstart:\n  A: #00f 1\nplayed: #2 E, #1 C #so far`,
  );
  expect(puzzle.colours).toEqual(["red", "#f00", "#00f"]);
  expect([puzzle.stacks.length, played.length]).toEqual([3, 2]);
});

test.each([
  ["shift_jis", "今日の問題"],
  ["gbk", "每日谜题"],
  ["euc-kr", "오늘의 퍼즐"],
])("a title in %s is read", (encoding, title) => {
  expect(read(iconv.encode(titled(title), encoding)).puzzle.title).toBe(title);
});

test.each(["Café", "à", "It’s", "Go 🧩", "Я", "Узкий мост", "Mały most", "赤"])(
  "%s is read in UTF-8, also under comments in English",
  (title) => {
    const comment = "# This is the one that the others in the server and the rest of the team had to win\n";
    for (const text of [titled(title), json({ title }), comment.repeat(20) + titled(title)])
      expect(read(Buffer.from(text)).puzzle.title).toBe(title);
  },
);

test.each(["élève", "Größe", "¿Qué?", "l’été — «déjà»", "Þú", "5 × 5 ½", "Ação", "œuf… à 2 €", "jäätelö"])(
  "%s is read in Windows-1252",
  (title) => expect(read(iconv.encode(titled(title), "windows-1252")).puzzle.title).toBe(title),
);
