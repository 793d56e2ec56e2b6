import { blend, paletteIndex } from "./palette.js";
import { type Pausable, runAtOnce } from "./pausable.js";
import type { Sprite } from "./sprite.js";
import { type Rgb, THEME } from "./theme.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

const MAX_SPARE_BUFFERS = 8;
/** Enough for any daily, solid or layered. */
const SPARE_BYTES = 800_000;
const spare: Uint8Array[] = [];

/** A picture in the palette's colours, a byte a pixel. Each row starts with a zero, as PNG wants it. */
export class Raster implements Size {
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array;
  private readonly memory: Uint8Array;
  private readonly view: DataView;

  /** If `cleared` is false, the raster holds old pixels until the caller runs `clear`. */
  constructor({ width, height }: Size, cleared = true) {
    const length = (width + 1) * height;
    this.width = width;
    this.height = height;
    this.memory =
      length > SPARE_BYTES ? new Uint8Array(length) : (spare.pop() ?? new Uint8Array(SPARE_BYTES));
    this.bytes = this.memory.subarray(0, length);
    this.view = new DataView(this.memory.buffer);
    if (cleared) runAtOnce(this.clear());
  }

  /** It pauses, since the first write to many megabytes of new memory is slow. */
  *clear(): Pausable {
    const rows = Math.ceil(SPARE_BYTES / this.width);
    for (let top = 0; top < this.height; top += rows)
      yield this.fillRows(top, Math.min(this.height, top + rows), THEME.backdrop);
  }

  /** Hands the memory on to a later picture; this one must not be used again. */
  release(): void {
    if (this.memory.length === SPARE_BYTES && spare.length < MAX_SPARE_BUFFERS) spare.push(this.memory);
  }

  offsetOf(x: number, y: number): number {
    return y * (this.width + 1) + 1 + x;
  }

  fillRows(from: number, to: number, colour: Rgb): void {
    this.bytes.fill(paletteIndex(...colour), this.offsetOf(-1, from), this.offsetOf(-1, to));
    for (let y = from; y < to; y++) this.bytes[this.offsetOf(-1, y)] = 0;
  }

  stamp(sprite: Sprite, x: number, y: number): void {
    const { left, top, width, height, colours, opacity } = sprite;
    const startX = Math.round(x) + left;
    const startY = Math.round(y) + top;
    const firstColumn = Math.max(0, -startX);
    const columns = Math.min(width, this.width - startX) - firstColumn;
    const endRow = columns > 0 ? Math.min(height, this.height - startY) : 0;

    for (let row = Math.max(0, -startY); row < endRow; row++) {
      const from = row * width + firstColumn;
      const to = this.offsetOf(startX + firstColumn, startY + row);
      if (opacity) overlay(colours, opacity, from, from + columns, this.view, to);
      else this.bytes.set(new Uint8Array(colours.buffer, from, columns), to);
    }
  }
}

const FOUR_CLEAR = 0;
const FOUR_SOLID = -1;

function overlay(
  colours: DataView,
  opacity: DataView,
  from: number,
  end: number,
  target: DataView,
  to: number,
): void {
  const shift = to - from;
  // Most pixels lie in runs that are all clear or all solid, and those go four at a time.
  for (let start = from; start < end; start += 4) {
    if (start + 4 <= end) {
      const four = opacity.getInt32(start, true);
      if (four === FOUR_SOLID) target.setInt32(start + shift, colours.getInt32(start, true), true);
      if (four === FOUR_SOLID || four === FOUR_CLEAR) continue;
    }
    for (let at = start; at < end && at < start + 4; at++) {
      const alpha = opacity.getUint8(at);
      const colour = colours.getUint8(at);
      if (alpha === 255) target.setUint8(at + shift, colour);
      else if (alpha > 0) target.setUint8(at + shift, blend(colour, target.getUint8(at + shift), alpha));
    }
  }
}
