import { describe, expect, it } from "vitest";
import { renderBoard } from "../../src/render/board.js";
import { cellCentre } from "../../src/render/cells.js";
import { COLOUR_SCHEMES } from "../../src/render/colourSchemes.js";
import { PictureTooLarge } from "../../src/render/error.js";
import { NO_COLOUR, PALETTE } from "../../src/render/palette.js";
import { THEME } from "../../src/render/theme.js";
import { english } from "../../src/text/english.js";
import { decode, pageLayoutOf, positionOf, range, STACKS } from "./support.js";

const [RED, BLUE] = COLOUR_SCHEMES;
async function colourShares(view) {
  const picture = await decode(await renderBoard(view, english()));
  const { grid } = pageLayoutOf(view.position.puzzle);
  return (colour, cell) => picture.share(colour, cellCentre(grid, cell), Math.round(grid.pitch * 0.35));
}

describe("a board's picture", () => {
  it("shows each stack on its cell", async () => {
    const on = await colourShares({ position: positionOf(STACKS, ["A", "G"]) });
    expect(on(RED.face, 0)).toBeGreaterThan(0.3);
    expect(on(BLUE.face, 6)).toBeGreaterThan(0.3);
    expect(on(THEME.cell, 4)).toBeGreaterThan(0.6);
    expect(on(RED.face, 6)).toBe(0);
  });

  it("marks where a merged stack came from and where one vanished, for one move only", async () => {
    const merged = await colourShares({ position: positionOf(STACKS, ["A", "G", "B"]) });
    expect(merged(RED.glow, 0)).toBeGreaterThan(0.01);
    const cleared = await colourShares({ position: positionOf(STACKS, ["A", "G", "B", "E"]) });
    expect(cleared(RED.glow, 4)).toBeGreaterThan(0.05);
    expect(cleared(RED.face, 4)).toBe(0);
    expect(cleared(RED.glow, 0)).toBe(0);
  });

  it.each([2, 6, 9])("lets no arrow, tag or other stack cover the label of a stack of %i", async (height) => {
    const labelOnD = async (stacks, played) => {
      const position = positionOf([...stacks, ...range(8 - stacks.length).map(() => ["red", 1])], played);
      const { grid } = pageLayoutOf(position.puzzle);
      const { x, y } = cellCentre(grid, 3);
      const picture = await decode(await renderBoard({ position }, english()));
      const { pitch } = grid;
      return picture.crop(x - pitch * 0.29, y - pitch * (height * 0.032 + 0.16), pitch * 0.58, pitch * 0.32);
    };
    const alone = await labelOnD([["red", height]], ["D"]);
    for (const from of "ABCEFG") {
      const merged = await labelOnD(
        [
          ["red", 1],
          ["red", height - 1],
        ],
        [from, "D"],
      );
      expect(merged.equals(alone), `from ${from}`).toBe(true);
    }
    const around = COLOUR_SCHEMES.slice(1, 7).map(({ name }) => [name, 9]);
    expect((await labelOnD([["red", height], ...around], [..."DABCEFG"])).equals(alone)).toBe(true);
  });

  it("marks the hinted cell alone", async () => {
    const on = await colourShares({ position: positionOf(STACKS), hint: 0 });
    expect(range(7).filter((cell) => on(THEME.gold, cell) > 0.05)).toEqual([0]);
  });

  it.each([
    ["winnable", THEME.good],
    ["lost", THEME.bad],
    ["won", THEME.gold],
  ])("shows the status %s", async (status, colour) => {
    const position = positionOf([["blue", 4]]);
    expect((await decode(await renderBoard({ position, status }, english()))).share(colour)).toBeGreaterThan(
      0.005,
    );
    expect((await decode(await renderBoard({ position }, english()))).share(colour)).toBe(0);
  });

  it("is opaque, wide and at most 60 KB for the largest and fullest daily", async () => {
    const stacks = range(26).map((index) => [COLOUR_SCHEMES[index % 10].name, 2 + (index % 8)]);
    const board = { rows: ["o o o", " o o o", "o o o", " o o o"] };
    const position = positionOf(stacks, [..."ABCDEFGHIJK"], { board });
    const png = await renderBoard({ position, status: "winnable", hint: 11 }, english());
    const { width, height, rgba } = await decode(png);
    expect(png.length).toBeLessThanOrEqual(60_000);
    expect([width, height]).toEqual([800, 600]);
    expect(rgba.every((value, at) => at % 4 !== 3 || value === 255)).toBe(true);
  });

  it("refuses more colours than it can tell apart", async () => {
    const position = positionOf(range(257).map((index) => [`c${index}`, 1]));
    await expect(renderBoard({ position }, english())).rejects.toThrow(PictureTooLarge);
  });

  it("keeps one palette index free for transparency", () => {
    expect(PALETTE.length).toBeLessThanOrEqual(NO_COLOUR);
  });
});
