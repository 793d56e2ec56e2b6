import { createCanvas, loadImage } from "canvas";
import { positionFromFile } from "../../src/game/puzzleFile.js";

export const FLOWER = { rows: [" o o", "o o o", " o o"] };

export function positionOf(stacks, played = [], rest = {}) {
  return positionFromFile({ goal: "empty", threshold: 10, board: FLOWER, stacks, played, ...rest });
}

/** Reads a picture back with canvas's decoder, which shares no code with our encoder. */
export async function decode(bytes) {
  const image = await loadImage(bytes);
  const { width, height } = image;
  const pen = createCanvas(width, height).getContext("2d");
  pen.drawImage(image, 0, 0);
  return {
    width,
    height,
    rgba: Buffer.from(pen.getImageData(0, 0, width, height).data),
    crop: (left, top, wide, high) => Buffer.from(pen.getImageData(left, top, wide, high).data),
    /** The share of a square's pixels, or of all, that have this colour. */
    share(colour, { x, y } = { x: width / 2, y: height / 2 }, reach = Math.max(width, height) / 2) {
      const { data } = pen.getImageData(x - reach, y - reach, 2 * reach, 2 * reach);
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
