import { expect, test } from "vitest";
import { EXAMPLES, json, read, refusal } from "./examples.js";

const level = (fields) => JSON.stringify(fields, null, 2);

test.each([
  level({ level: 12, width: 5, height: 5, tiles: [1, 0, 2], moves: 20 }),
  level({ id: 3, goal: 150, board: [[0, 1]], stacks: [["R", "G"]], lockedCells: [] }),
  level({ levelId: 1, threshold: 10, grid: [{ q: 0, r: 0 }], stacks: [] }),
  level({ title: "Level 1", board: [[0, 1]] }),
  level([{ level: 1, goal: 100 }]),
  level({ levels: [{ goal: 100, board: [], stacks: [] }] }),
  "{}",
  "name: Forest\nstart: [0, 0]\ngoal: [4, 4]\nwalls: [[1, 1]]",
  "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n--- !u!29 &1\nSettings:\n  a: 1\n--- !u!114 &2\nLevel:\n  b: 2",
  '<?xml version="1.0"?>\n<map width="5">\n  <goal type="score: 100"/>\n</map>',
  "[Level]\nname=One\ngoal=100",
  "q,r,colour\n0,0,red\n0,1,blue",
  "#####\n#@$.#\n#####",
  "; 1\n\n  ####\n### @#\n#  $.#\n######",
  "hello",
])("%j is not taken for a puzzle with a fault", (text) => {
  expect(refusal(text)).toMatchObject({
    code: "not-a-puzzle",
    message: "this is not a Hexasort puzzle file",
  });
});

test.each([
  [
    "gaol: emty\ntreshold: 10\nbord: {rows: [o]}\nstack: [red 10]",
    `unknown key "gaol"; did you mean "goal"?`,
  ],
  [json({ goal: "clear", author: "me", date: "today", level: 1 }), `unknown key "author"`],
  [json({ threshold: undefined, limit: 10 }), `unknown key "limit"`],
  [json({ goal: undefined, threshold: undefined }), `"goal" is missing`],
  [`{"puzzle": ${json({})}}`, `unknown key "puzzle"`],
  ["goal = empty\nthreshold = 10", "must hold one puzzle"],
])("%j is told its fault", (text, message) => expect(refusal(text).message).toContain(message));

test.each(EXAMPLES)("$name with any one character left out is still taken for a puzzle", ({ text }) => {
  for (let at = 0; at < text.length; at++) {
    try {
      read(text.slice(0, at) + text.slice(at + 1));
    } catch (error) {
      expect(error.code, `${at}`).not.toBe("not-a-puzzle");
    }
  }
});
