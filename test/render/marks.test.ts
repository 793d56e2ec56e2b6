import { expect, it } from "vitest";
import { describePosition, describeTeaser } from "../../src/render/altText.js";
import { cellCentre } from "../../src/render/cells.js";
import { HEADER_HEIGHT } from "../../src/render/header.js";
import { renderTeaser } from "../../src/render/teaser.js";
import { THEME } from "../../src/render/theme.js";
import { english } from "../../src/text/english.js";
import {
  layers,
  pageLayoutOf,
  pixelsIn,
  positionOf,
  range,
  rasterOf,
  shareOf,
  slotsWith,
} from "./support.js";

const STACKS = range(8).map((index) => [["blue", "green", "teal"][index % 3], 2 + index]);

it.each([
  ["solid", STACKS],
  ["layered", [...STACKS, layers(["blue", 1], ["green", 1])]],
])("marks the cells and stacks of an explanation, and no others: %s", (_, stacks) => {
  const position = positionOf(stacks, ["A", "C"], { board: { rows: ["o   o   o   o"] } });
  const view = { position, marks: { cells: [0, 3], stacks: [1, 2, 7] } };
  const { grid } = pageLayoutOf(position.puzzle);
  const raster = rasterOf(view);
  const isMarked = (cell) => {
    const { x, y } = cellCentre(grid, cell);
    const box = {
      left: x - grid.pitch / 2,
      top: y - grid.pitch / 2,
      width: grid.pitch,
      height: grid.pitch,
    };
    return shareOf(THEME.bad, raster, box) > 0.02;
  };
  expect(range(4).filter(isMarked)).toEqual([0, 3]);
  expect(slotsWith(THEME.bad, view)).toEqual([1, 2, 7]);
  expect(slotsWith(THEME.bad, { position })).toEqual([]);
});

it("marks a stack far down the tray, and names it in alt text that has no room for the rest", () => {
  const position = positionOf([...range(199).map(() => ["blue", 2]), ["green", 7]]);
  const view = { position, marks: { cells: [3], stacks: [199] } };
  expect(slotsWith(THEME.bad, view)).toEqual([199]);
  expect(describePosition(view, english())).toMatch(
    /Marked cells: D\. Marked stacks: #200 green 7\..*and \d+ more/,
  );
});

it("says how far the puzzle asks one to look, on the board and the teaser", async () => {
  const positions = [undefined, 1, 2, 3].map((sight) => positionOf(STACKS, ["A"], { sight }));
  const header = (position) =>
    pixelsIn(rasterOf({ position }), { left: 0, top: 0, width: 800, height: HEADER_HEIGHT });
  const teasers = await Promise.all(positions.map(({ puzzle }) => renderTeaser(puzzle, "#1", english())));
  for (const pictures of [positions.map(header), teasers])
    expect(new Set(pictures.map((bytes) => bytes.toString("base64"))).size).toBe(4);
  expect(slotsWith(THEME.cellSide, { position: positions[2] })).toEqual([2, 3]);
  expect(describePosition({ position: positions[3] }, english())).toContain("Plan 3 stacks ahead");
  expect(describeTeaser(positions[3].puzzle, "#1", english())).toContain("Plan 3 stacks ahead");
});
