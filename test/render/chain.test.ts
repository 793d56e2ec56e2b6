import { expect, it } from "vitest";
import { renderChain } from "../../src/render/chain.js";
import { renderReplay } from "../../src/render/replay.js";
import { english } from "../../src/text/english.js";
import { playGif } from "./gifPlayer.js";
import { layers, pixelsIn, positionOf, rasterOf } from "./support.js";

const START = { A: layers(["red", 5], ["green", 4]), E: layers(["blue", 4], ["red", 2]) };
const viewAfter = (played, rest = {}) => ({
  position: positionOf([layers(["red", 5], ["blue", 6]), ["green", 1]], played, { start: START }),
  status: "winnable",
  ...rest,
});

function pictureOf(view) {
  const raster = rasterOf(view);
  return pixelsIn(raster, { left: 0, top: 0, width: raster.width, height: raster.height });
}

it("a chain plays once, shows each step, and begins and ends on the position", async () => {
  // Red gathers on D and vanishes; then blue does.
  const view = viewAfter(["D"], { status: "lost", marks: { cells: [0], stacks: [1] } });
  const gif = await renderChain(view, english());
  const { frames, loops } = playGif(gif);
  expect(loops).toBe(false);
  expect([frames[0], frames.at(-1)].map(({ pixels }) => pixels.equals(pictureOf(view)))).toEqual([
    true,
    true,
  ]);
  const held = frames.slice(1, -1).filter(({ delay }) => delay >= 500);
  expect(new Set(held.map(({ pixels }) => pixels.toString("base64"))).size).toBe(1 + 4);
  expect(frames.slice(0, -1).reduce((sum, { delay }) => sum + delay, 0)).toBeLessThan(4000);
  expect(gif.length).toBeLessThan(200_000);
});

it("before the first move there is only the position", async () => {
  const { frames } = playGif(await renderChain(viewAfter([]), english()));
  expect(frames.map(({ pixels }) => pixels.equals(pictureOf(viewAfter([]))))).toEqual([true]);
});

it("a replay shows a chain's steps, and gives them up before any move", async () => {
  const game = [viewAfter([]), viewAfter(["D"]), viewAfter(["D", "B"]), viewAfter(["D", "B"])];
  const whole = await renderReplay(game, english());
  const { frames, loops } = playGif(whole);
  expect([loops, frames.length]).toEqual([true, game.length + 1 + 4]);
  const bare = playGif(await renderReplay(game, english(), whole.length - 1000)).frames;
  expect(bare.map(({ pixels }, index) => pixels.equals(pictureOf(game[index])))).toEqual(
    game.map(() => true),
  );
});
