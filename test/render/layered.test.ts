import { describe, expect, it } from "vitest";
import { describePosition, describeTeaser } from "../../src/render/altText.js";
import { renderBoard } from "../../src/render/board.js";
import { cellCentre } from "../../src/render/cells.js";
import { renderRules } from "../../src/render/rules.js";
import { stackSprite } from "../../src/render/stacks.js";
import { renderTeaser } from "../../src/render/teaser.js";
import { THEME } from "../../src/render/theme.js";
import { moveOf } from "../../src/rules/move.js";
import { english } from "../../src/text/english.js";
import { sightWords } from "../../src/text/game.js";
import { layers, pageLayoutOf, pixelsIn, positionOf, range, rasterOf, slotsWith } from "./support.js";

const NAMES = ["red", "blue", "green", "yellow", "purple", "orange", "pink", "teal"];
const deep = (count, from = 0) =>
  layers(...range(count).map((layer) => [NAMES[(from + layer) % 8], layer + 1]));
const HANDS = [layers(["red", 3], ["blue", 3]), ["blue", 3], ["red", 1], ["green", 2], deep(3)];
const inHand = (played, rest = {}) => positionOf(HANDS, played, { hand: 3, ...rest });

describe("a layered picture", () => {
  it("shows the colour and height of each of eight layers, on the board and in the tray", () => {
    const pictures = (stack) => {
      const position = positionOf([stack], [], { start: { A: stack }, board: { rows: ["o"] } });
      const { grid, tray, width, height } = pageLayoutOf(position.puzzle);
      const raster = rasterOf({ position });
      const trayBox = { left: 0, top: height - tray.height, width, height: tray.height };
      return [pixelsIn(raster, grid.area), pixelsIn(raster, trayBox)];
    };
    const plain = pictures(deep(8));
    for (const [index, [colour, height]] of deep(8).layers.entries()) {
      for (const other of [
        ["white", height],
        [colour, 9],
      ]) {
        const changed = pictures({ layers: deep(8).layers.with(index, other) });
        expect(
          changed.map((part, at) => part.equals(plain[at])),
          `layer ${index}`,
        ).toEqual([false, false]);
      }
    }
  });

  it.each([2, 3, 8])("lets no neighbour cover any part of a stack of %i layers", (count) => {
    const middle = (start) => {
      const position = positionOf([["red", 1]], [], { start: { ...start, D: deep(count) } });
      const { grid, tileStyles } = pageLayoutOf(position.puzzle);
      const { x, y } = cellCentre(grid, 3);
      const { left, top, opaqueRuns } = stackSprite(position.cells[3], tileStyles, grid, 10);
      const raster = rasterOf({ position });
      const runs = range(opaqueRuns.length / 3).map((run) => {
        const [row, start, end] = opaqueRuns.subarray(3 * run);
        return pixelsIn(raster, {
          left: x + left + start,
          top: y + top + row,
          width: end - start,
          height: 1,
        });
      });
      expect(runs.length).toBeGreaterThan(50);
      return Buffer.concat(runs);
    };
    const around = Object.fromEntries([..."ABCEFG"].map((cell, index) => [cell, deep(count, index + 1)]));
    expect(middle(around).equals(middle({}))).toBe(true);
  });

  it.each([2, 3, 8])("gives a buried layer ten pixels of a phone's 350, with up to %i layers", (count) => {
    const board = { rows: [" o o o", "o o o o"] };
    const { puzzle } = positionOf(
      range(count < 8 ? 15 : 9).map(() => deep(count)),
      [],
      { hand: 3, board },
    );
    const { width, grid, tray, tileStyles } = pageLayoutOf(puzzle);
    const tall = (stack) => stackSprite(stack, tileStyles, grid, 10).height;
    const [top] = puzzle.stacks;
    const band = tall({ ...top, under: top }) - tall(top);
    for (const pixels of [band, tray.layered.band]) expect((pixels * 350) / width).toBeGreaterThanOrEqual(10);
  });

  it("keeps each hand together, and shows the picked and the hinted stack", () => {
    const { slots } = pageLayoutOf(
      positionOf(
        range(14).map(() => deep(2)),
        [],
        { hand: 3 },
      ).puzzle,
    ).tray;
    const touchesNext = (slot, index) => slots[index + 1].left === slot.left + slot.width;
    expect(slots.slice(0, -1).map(touchesNext)).toEqual(range(13).map((index) => index % 3 !== 2));

    expect(slotsWith(THEME.white, { position: inHand(["1A"]) })).toEqual([1]);
    const view = { position: inHand(["2A"]), pick: 1, hint: moveOf(6, 0) };
    expect([slotsWith(THEME.white, view), slotsWith(THEME.gold, view)]).toEqual([[2], [0]]);
  });

  it("has alt text with every layer, the hand, the pick and the hint", () => {
    const position = inHand(["2A"], { board: { rows: ["o o o"] }, start: { C: deep(2, 2) }, sight: 1 });
    expect(describePosition({ position, status: "winnable", pick: 1, hint: moveOf(1, 0) }, english())).toBe(
      `Empty the board. Top layers clear at 10. ${sightWords(english(), position.puzzle)} Can still be won. Last move: #2 on A. ` +
        "In hand: #1 red 3 on blue 3, #3 red 1 (picked). Hint: #1 on B. On the board: A blue 3, C green 1 on yellow 2. " +
        "Empty: B. Coming, in hands of 3: #4 green 2, #5 red 1 on blue 2 on green 3. Touching: A-B, B-C.",
    );
  });

  it("keeps its alt text within 1,024 characters, whatever the hand holds", () => {
    const long = layers(...range(8).map((layer) => [`${layer}${"🍎".repeat(30)}`, 400_000]));
    const position = positionOf([long, long, long], [], { hand: 3, threshold: 1_000_000 });
    const text = describePosition({ position }, english());
    expect([text.length <= 1024, text.isWellFormed()]).toEqual([true, true]);
  });

  it("gives each move of the fullest daily a picture of one size, within 80 KB", async () => {
    const stacks = range(15).map((index) => deep(3, index));
    const [first, later] = await Promise.all(
      [[], ["1A", "2B", "3C", "4D", "5E"]].map((played) =>
        renderBoard({ position: positionOf(stacks, played, { hand: 3 }) }, english()),
      ),
    );
    expect(later.subarray(16, 24)).toEqual(first.subarray(16, 24));
    expect(Math.max(first.length, later.length)).toBeLessThanOrEqual(80_000);
  });
});

it("a layered teaser gives away no stack, standing or to come", async () => {
  const one = inHand([], { start: { A: deep(2) } }).puzzle;
  const other = positionOf([deep(8, 3)], [], { hand: 3, start: { G: ["teal", 4] } }).puzzle;
  expect((await renderTeaser(one, "#1", english())).equals(await renderTeaser(other, "#1", english()))).toBe(
    true,
  );
  for (const puzzle of [one, other]) {
    expect(describeTeaser(puzzle, "#1", english())).toBe(
      "#1: an empty board of 7 cells. Empty the board. Top layers clear at 10. Layers. Hand of 3.",
    );
  }
});

it("the layered rules come as three pictures with alt text", async () => {
  const pictures = await renderRules("layered", english());
  expect(new Set(pictures.map(({ png }) => png.toString("base64"))).size).toBe(3);
  expect(pictures.map(({ alt }) => /uncovers|Tiles go|hands of three/.exec(alt)[0])).toEqual([
    "uncovers",
    "Tiles go",
    "hands of three",
  ]);
});
