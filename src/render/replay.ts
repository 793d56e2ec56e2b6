import { createRequire } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import { drawBoard } from "./board.js";
import { NO_COLOUR, PALETTE, PALETTE_BYTES, paletteIndex } from "./palette.js";
import type { Raster, Size } from "./raster.js";
import { sheetOf } from "./sheet.js";
import type { BoardView } from "./view.js";

// Node cannot see the names that this CommonJS package exports.
const { GIFEncoder }: typeof import("gifenc") = createRequire(import.meta.url)("gifenc");

const MOST_BYTES = 2_000_000;
const MOST_FRAMES = 240;
/** Larger pictures are shrunk. At 12 bits a pixel, the worst that GIF does, one frame still fits. */
const MOST_PIXELS = 1_300_000;
const DELAY_MS = { move: 900, mistake: 1600, last: 3500 };
const KEEP_PREVIOUS_FRAME = 1;

interface Frame {
  readonly view: BoardView;
  readonly undone: boolean;
}

/** An animated GIF of views of one puzzle. A game too long for the size limit loses frames evenly. */
export async function renderReplay(views: readonly BoardView[], mostBytes = MOST_BYTES): Promise<Buffer> {
  if (views.length === 0) throw new RangeError("a replay needs at least one frame");
  const frames = views.map((view, index) => ({
    view,
    undone: view.position.played.length < (views[index - 1]?.position.played.length ?? 0),
  }));
  let count = Math.min(frames.length, MOST_FRAMES);
  for (;;) {
    const { gif, written } = await encode(evenly(frames, count), mostBytes);
    if (gif) return gif;
    if (count === 1) throw new RangeError(`not even one frame fits in ${mostBytes} bytes`);
    // Frames that are further apart differ more, so fewer will fit than just did.
    count = Math.max(1, Math.floor(written * 0.75));
  }
}

/** Always keeps the last item, and the first if there is room for two. */
function evenly<T>(items: readonly T[], count: number): T[] {
  const step = (items.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => items.at(-1 - Math.round((count - 1 - index) * step))!);
}

async function encode(
  frames: readonly Frame[],
  mostBytes: number,
): Promise<{ gif?: Buffer; written: number }> {
  const sheet = sheetOf(frames[0]!.view.position.puzzle);
  const factor = Math.ceil(Math.sqrt((sheet.width * sheet.height) / MOST_PIXELS));
  const size = { width: Math.floor(sheet.width / factor), height: Math.floor(sheet.height / factor) };
  const shown = new Uint8Array(size.width * size.height).fill(NO_COLOUR);
  const pixels = new Uint8Array(shown.length);
  const encoder = GIFEncoder();

  for (const [index, { view, undone }] of frames.entries()) {
    await nextTurn();
    const raster = drawBoard(view, undone ? "Undo" : undefined);
    copyPixels(raster, factor, size, pixels);
    raster.release();
    keepChanges(pixels, shown);
    const moveDelay = view.status === "lost" ? DELAY_MS.mistake : DELAY_MS.move;
    encoder.writeFrame(pixels, size.width, size.height, {
      palette: index === 0 ? PALETTE : undefined,
      delay: index === frames.length - 1 ? DELAY_MS.last : moveDelay,
      transparent: index > 0,
      transparentIndex: NO_COLOUR,
      dispose: KEEP_PREVIOUS_FRAME,
    });
    if (encoder.bytesView().length >= mostBytes) return { written: index };
  }
  encoder.finish();
  return { gif: Buffer.from(encoder.bytesView()), written: frames.length };
}

function copyPixels(raster: Raster, factor: number, { width, height }: Size, pixels: Uint8Array): void {
  for (let y = 0; y < height; y++) {
    const start = raster.offsetOf(0, y);
    if (factor === 1) pixels.set(raster.bytes.subarray(start, start + width), y * width);
    else
      for (let x = 0; x < width; x++)
        pixels[y * width + x] = meanColour(raster, x * factor, y * factor, factor);
  }
}

function meanColour(raster: Raster, left: number, top: number, side: number): number {
  let red = 0;
  let green = 0;
  let blue = 0;
  for (let y = top; y < top + side; y++) {
    for (let x = left; x < left + side; x++) {
      const at = raster.bytes[raster.offsetOf(x, y)]! * 3;
      red += PALETTE_BYTES[at]!;
      green += PALETTE_BYTES[at + 1]!;
      blue += PALETTE_BYTES[at + 2]!;
    }
  }
  const count = side * side;
  return paletteIndex(red / count, green / count, blue / count);
}

/** Makes the pixels that are already shown transparent, which compresses to almost nothing. */
function keepChanges(pixels: Uint8Array, shown: Uint8Array): void {
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] === shown[at]) pixels[at] = NO_COLOUR;
    else shown[at] = pixels[at]!;
  }
}
