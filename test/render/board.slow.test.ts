import { describe, expect, it } from "vitest";
import { renderBoard } from "../../src/render/board.js";
import { cellCentre, emptyCellsSprite, fitGrid } from "../../src/render/cells.js";
import { runAtOnce } from "../../src/render/pausable.js";
import { Raster } from "../../src/render/raster.js";
import { forgetSprites } from "../../src/render/sprite.js";
import { THEME } from "../../src/render/theme.js";
import { english } from "../../src/text/english.js";
import { completeEdges, pageLayoutOf, positionOf, range, STACKS, shareOf } from "./support.js";

describe("a board's picture", () => {
  it("shows the height and colour of even the 200th coming stack", async () => {
    const ending = (last) =>
      renderBoard(
        { position: positionOf([...range(199).map((index) => STACKS[index % 5]), last]) },
        english(),
      );
    const pictures = await Promise.all(
      [
        ["red", 1],
        ["red", 2],
        ["blue", 1],
      ].map(ending),
    );
    expect(new Set(pictures.map((png) => png.toString("base64"))).size).toBe(3);
  });

  it("depends on the view alone, whatever is cached or drawn at the same time", async () => {
    const views = range(24).map((index) => ({
      position: positionOf(STACKS, ["A", "G", "B", "E"].slice(0, index % 5), {
        threshold: [10, 30, 5000][index % 3],
        board: index % 2 ? { vertices: 7, edges: completeEdges(5) } : { rows: ["o o o o", " o o o"] },
      }),
      hint: index % 4 ? undefined : 2,
    }));
    const alone = [];
    for (const view of views) {
      forgetSprites();
      alone.push(await renderBoard(view, english()));
    }
    const together = await Promise.all([...views, ...views].map((view) => renderBoard(view, english())));
    expect(together.map((png, index) => png.equals(alone[index % views.length]))).not.toContain(false);
  });

  it.each([
    ["a star", { vertices: 61, edges: range(60).map((leaf) => [0, leaf + 1]) }],
    ["a complete graph", { vertices: 61, edges: completeEdges(61) }],
    ["one long row", { rows: ["o ".repeat(61)] }],
    ["cells far apart", { rows: [`o${" ".repeat(9999)}o`] }],
    ["one cell", { rows: ["o"] }],
  ])("has room for %s at the limits for play", (_, board) => {
    const stacks = range(200).map((index) => [`a rather long colour ${index % 16}`, 1_000_000 - index]);
    const { width, grid } = pageLayoutOf(positionOf(stacks, [], { board, threshold: 1_000_000 }).puzzle);
    expect(width).toBeLessThanOrEqual(3000);
    expect(grid.pitch).toBeGreaterThanOrEqual(76);

    const deep = range(200).map((index) => ({
      layers: range(8).map((layer) => stacks[(index + layer) % 200]),
    }));
    const layered = pageLayoutOf(positionOf(deep, [], { board, threshold: 1_000_000, hand: 3 }).puzzle);
    expect(layered.width * layered.height).toBeLessThanOrEqual(50_000_000);
    expect(layered.grid.pitch).toBeGreaterThanOrEqual(76);
  });

  it("has no seam where a large board was drawn in strips", () => {
    const { grid } = pageLayoutOf(
      positionOf(STACKS, [], { board: { rows: range(9).map((row) => " ".repeat(row % 2) + "o ".repeat(6)) } })
        .puzzle,
    );
    const large = fitGrid(grid.layout, { left: 0, top: 0, width: 1400, height: 1400 });
    const raster = new Raster(large.area);
    raster.stamp(runAtOnce(emptyCellsSprite(large)), 0, 0);
    const leftRims = range(54).map((cell) => {
      const { x, y } = cellCentre(large, cell);
      return shareOf(THEME.cell, raster, {
        left: x - large.pitch * 0.4,
        top: y - large.pitch * 0.2,
        width: 8,
        height: large.pitch * 0.4,
      });
    });
    expect(new Set(leftRims)).toEqual(new Set([1]));
  });
});
