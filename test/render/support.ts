import { positionFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { drawBoard } from "../../src/render/board.js";
import { createCanvas, loadImage } from "../../src/render/canvas.js";
import { layOutBoard } from "../../src/render/layout/layout.js";
import { pageLayout } from "../../src/render/pageLayout.js";
import { paletteIndex } from "../../src/render/palette.js";
import { runAtOnce } from "../../src/render/pausable.js";
import { english } from "../../src/text/english.js";

export const FLOWER = { rows: [" o o", "o o o", " o o"] };

export function positionOf(stacks, played = [], rest = {}) {
  return positionFromFile({ goal: "empty", threshold: 10, board: FLOWER, stacks, played, ...rest });
}

export const layoutOf = (board) => runAtOnce(layOutBoard(board));
export const pageLayoutOf = (puzzle) => runAtOnce(pageLayout(puzzle));
export const rasterOf = (view) => runAtOnce(drawBoard(view, english()));

/** Reads a picture back with canvas's decoder, which shares no code with our encoder. */
export async function decode(bytes) {
  const image = await loadImage(bytes);
  const { width, height } = image;
  const ctx = createCanvas(width, height).getContext("2d");
  ctx.drawImage(image, 0, 0);
  return {
    width,
    height,
    rgba: Buffer.from(ctx.getImageData(0, 0, width, height).data),
    crop: (left, top, wide, high) => Buffer.from(ctx.getImageData(left, top, wide, high).data),
    /** The share of a square's pixels, or of all, that have this colour. */
    share(colour, { x, y } = { x: width / 2, y: height / 2 }, reach = Math.max(width, height) / 2) {
      const { data } = ctx.getImageData(x - reach, y - reach, 2 * reach, 2 * reach);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        if (colour.every((value, channel) => Math.abs(value - data[at + channel]) <= 4)) count++;
      }
      return count / (data.length / 4);
    },
  };
}

export const range = (count) => [...Array(count).keys()];

export const completeEdges = (count) => range(count).flatMap((a) => range(a).map((b) => [a, b]));

export const layers = (...list) => ({ layers: list });

/** The palette indexes in a box of a raster. */
export function pixelsIn(raster, { left, top, width, height }) {
  const starts = range(height).map((row) => raster.offsetOf(Math.round(left), Math.round(top) + row));
  return Buffer.concat(starts.map((start) => raster.bytes.subarray(start, start + width)));
}

export function shareOf(colour, raster, box) {
  const [index, pixels] = [paletteIndex(...colour), pixelsIn(raster, box)];
  return pixels.filter((pixel) => pixel === index).length / pixels.length;
}

/** The stacks whose slots in the tray have a card or a frame of this colour. */
export function slotsWith(colour, view) {
  const raster = rasterOf(view);
  const { tray } = pageLayoutOf(view.position.puzzle);
  const foot = ({ left, top, width, height }) => ({
    left: left + 12,
    top: raster.height - tray.height + top + height - 7,
    width: width - 24,
    height: 8,
  });
  return tray.slots.flatMap((slot, index) => (shareOf(colour, raster, foot(slot)) > 0.3 ? [index] : []));
}

export const STACKS = [
  ["red", 4],
  ["blue", 5],
  ["red", 3],
  ["red", 6],
  ["blue", 5],
];
