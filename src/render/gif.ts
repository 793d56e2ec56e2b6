import { createRequire } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import { NO_COLOUR, PALETTE, PALETTE_BYTES, paletteIndex } from "./palette.js";
import { type Pausable, runInSlices } from "./pausable.js";
import type { Raster, Size } from "./raster.js";
import type { Box } from "./sprite.js";

// Node cannot see the names that this CommonJS package exports.
const { GIFEncoder }: typeof import("gifenc") = createRequire(import.meta.url)("gifenc");

export const MOST_GIF_BYTES = 2_000_000;
/** Larger pictures are shrunk. At 12 bits a pixel, the worst that GIF does, one frame still fits. */
export const MOST_GIF_PIXELS = 1_300_000;
const KEEP_PREVIOUS_FRAME = 1;
/** The offset of a frame's left and top: after its control extension and the image separator. */
const CORNER_OFFSET = 9;

export interface GifFrame {
  /** All frames have one size. */
  draw(): Pausable<Raster>;
  readonly delayMs: number;
}

/** Without a `gif`, only `written` frames fitted into `mostBytes`. Other work runs between the frames. */
export async function encodeGif(
  frames: readonly GifFrame[],
  { mostBytes, loops }: { mostBytes: number; loops: boolean },
): Promise<{ gif?: Buffer; written: number }> {
  const encoder = GIFEncoder();
  let differ: FrameDiffer | undefined;
  for (const [index, { draw, delayMs }] of frames.entries()) {
    await nextTurn();
    const raster = await runInSlices(draw());
    differ ??= new FrameDiffer(raster);
    const { left, top, width, height, pixels } = await runInSlices(differ.show(raster));
    raster.release();
    const start = encoder.bytesView().length;
    encoder.writeFrame(pixels, width, height, {
      palette: index === 0 ? PALETTE : undefined,
      repeat: loops ? 0 : -1,
      delay: delayMs,
      transparent: index > 0,
      transparentIndex: NO_COLOUR,
      dispose: KEEP_PREVIOUS_FRAME,
    });
    // gifenc puts every frame in the corner. The first frame covers the whole picture, so it does lie there.
    if (index > 0)
      encoder.bytesView().set([left & 255, left >> 8, top & 255, top >> 8], start + CORNER_OFFSET);
    if (encoder.bytesView().length >= mostBytes) return { written: index };
  }
  encoder.finish();
  return { gif: Buffer.from(encoder.bytesView()), written: frames.length };
}

/** Keeps the picture that a GIF shows so far, since a frame needs only the pixels that differ from it. */
class FrameDiffer implements Size {
  readonly width: number;
  readonly height: number;
  private readonly factor: number;
  private readonly shown: Uint8Array;
  private readonly changed: Uint8Array;

  constructor(full: Size) {
    this.factor = Math.ceil(Math.sqrt((full.width * full.height) / MOST_GIF_PIXELS));
    this.width = Math.floor(full.width / this.factor);
    this.height = Math.floor(full.height / this.factor);
    this.shown = new Uint8Array(this.width * this.height).fill(NO_COLOUR);
    this.changed = new Uint8Array(this.shown.length);
  }

  /** The box around all that changes. In it, unchanged pixels are transparent, which compresses to almost nothing. */
  *show(raster: Raster): Pausable<Box & { pixels: Uint8Array }> {
    const { width, height, shown, changed } = this;
    let [left, top, right, bottom] = [width, height, 0, 0];
    changed.fill(NO_COLOUR);
    for (let y = 0; y < height; y++) {
      if (y % 16 === 0) yield;
      const row = this.rowOf(raster, y);
      const old = shown.subarray(y * width, (y + 1) * width);
      if (Buffer.compare(row, old) === 0) continue;
      const [first, last] = copyChanges(row, old, changed.subarray(y * width));
      [left, top, right, bottom] = [Math.min(left, first), Math.min(top, y), Math.max(right, last), y];
    }
    const box = { left: Math.min(left, right), top: Math.min(top, bottom) };
    const size = { width: right - box.left + 1, height: bottom - box.top + 1 };
    // Each row only moves towards the start, so the box can be packed in place.
    for (let y = 0; y < size.height; y++) {
      const start = (box.top + y) * width + box.left;
      changed.copyWithin(y * size.width, start, start + size.width);
    }
    return { ...box, ...size, pixels: changed.subarray(0, size.width * size.height) };
  }

  private rowOf(raster: Raster, y: number): Uint8Array {
    const { factor, width } = this;
    if (factor === 1) return raster.bytes.subarray(raster.offsetOf(0, y), raster.offsetOf(width, y));
    const row = new Uint8Array(width);
    for (let x = 0; x < width; x++) row[x] = meanColour(raster, x * factor, y * factor, factor);
    return row;
  }
}

/** Returns the first and the last column that changed. */
function copyChanges(row: Uint8Array, shown: Uint8Array, changed: Uint8Array): [number, number] {
  let [first, last] = [row.length, 0];
  for (let x = 0; x < row.length; x++) {
    if (row[x] === shown[x]) continue;
    shown[x] = changed[x] = row[x]!;
    first = Math.min(first, x);
    last = x;
  }
  return [first, last];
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
