import { describe, expect, it } from "vitest";
import { renderBoard } from "../../src/render/board.js";
import { renderReplay } from "../../src/render/replay.js";
import { english } from "../../src/text/english.js";
import { playGif } from "./gifPlayer.js";
import { decode, positionOf, range } from "./support.js";

const STACKS = [
  ["red", 4],
  ["blue", 5],
  ["red", 6],
  ["blue", 5],
];
const viewAfter = (moves, status = "winnable") => ({ position: positionOf(STACKS, [...moves]), status });
const GAME = [
  viewAfter(""),
  viewAfter("A"),
  viewAfter("AG"),
  viewAfter("AGE", "lost"),
  viewAfter("AG"),
  viewAfter("AGB"),
  viewAfter("AGBF", "won"),
];

const delaysOf = (gif) => playGif(gif, { decodes: false }).frames.map(({ delay }) => delay);

describe("a replay", () => {
  it("has a frame a view, and lingers on a mistake and on the end", async () => {
    const gif = await renderReplay(GAME, english());
    expect(delaysOf(gif)).toEqual([900, 900, 900, 1600, 900, 900, 3500]);
    expect((await decode(gif)).rgba.equals((await decode(await renderBoard(GAME[0], english()))).rgba)).toBe(
      true,
    );
  });

  it("drops frames to keep to its size, but never the last", async () => {
    const long = range(5).flatMap(() => GAME);
    const thinned = await renderReplay(long, english(), 120_000);
    expect(thinned.length).toBeLessThanOrEqual(120_000);
    expect(delaysOf(thinned).length).toBeGreaterThan(2);
    expect(delaysOf(thinned).length).toBeLessThan(long.length);

    const last = await renderReplay(GAME.slice(-1), english());
    expect((await renderReplay(long, english(), last.length + 100)).equals(last)).toBe(true);
  });

  it("shrinks a large picture", async () => {
    const board = { rows: range(9).map((row) => " ".repeat(row % 2) + "o ".repeat(6)) };
    const view = {
      position: positionOf(
        range(200).map(() => ["red", 4]),
        [],
        { board },
      ),
    };
    const [gif, png] = [
      await decode(await renderReplay([view], english())),
      await decode(await renderBoard(view, english())),
    ];
    expect(gif.width).toBe(png.width / 2);
  });

  it("lets other work run between its frames", async () => {
    let rotations = 0;
    const count = () => {
      rotations++;
      timer = setImmediate(count);
    };
    let timer = setImmediate(count);
    await renderReplay(GAME, english());
    clearImmediate(timer);
    expect(rotations).toBeGreaterThanOrEqual(GAME.length);
  });

  it("needs a frame", async () => {
    await expect(renderReplay([], english())).rejects.toThrow("at least one frame");
  });
});
