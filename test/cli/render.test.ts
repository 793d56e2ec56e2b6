import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { positionFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { renderBoard } from "../../src/render/board.js";
import { english } from "../../src/text/english.js";

const folder = mkdtempSync(join(tmpdir(), "hexasort-render-"));
afterAll(() => rmSync(folder, { recursive: true }));

const PUZZLE = {
  goal: "empty",
  threshold: 10,
  board: {
    vertices: 7,
    edges: [
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
      [3, 4],
      [4, 5],
      [5, 2],
      [5, 6],
    ],
  },
  stacks: [
    ["red", 6],
    ["blue", 5],
    ["red", 3],
  ],
  played: ["A", "C"],
};

function render(file, ...args) {
  writeFileSync(join(folder, "puzzle.json"), JSON.stringify(file));
  return spawnSync(process.execPath, [resolve("bin/hexasort.js"), "render", ...args], {
    cwd: folder,
    encoding: "utf8",
  });
}

describe("hexasort render", () => {
  it("writes the picture that the bot would show, laid out the same in another process", async () => {
    expect(render(PUZZLE, "puzzle.json", "--out", "out.png").status).toBe(0);
    const expected = await renderBoard({ position: positionFromFile(PUZZLE) }, english());
    expect(readFileSync(join(folder, "out.png")).equals(expected)).toBe(true);
  });

  const manyColours = { ...PUZZLE, stacks: Array.from({ length: 300 }, (_, index) => [`c${index}`, 1]) };

  it.each([
    [PUZZLE, ["missing.json"], "missing.json: there is no such file"],
    [PUZZLE, ["puzzle.json", "--out", "nowhere/board.png"], "nowhere/board.png: there is no such folder"],
    [PUZZLE, ["puzzle.json", "--out", "puzzle.json"], "must end in .png"],
    [PUZZLE, [], "missing required argument"],
    [manyColours, ["puzzle.json"], "at most 256 colours apart, not 300"],
  ])("refuses bad input in one line (%#)", (file, args, message) => {
    const { status, stderr } = render(file, ...args);
    expect(stderr).toContain(message);
    expect(stderr.trim().split("\n")).toHaveLength(1);
    expect(status).toBe(2);
    expect(existsSync(join(folder, "board.png"))).toBe(false);
  });
});
