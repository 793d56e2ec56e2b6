import { blend, paletteIndex } from "./palette.js";
import type { Sprite } from "./sprite.js";
import { type Rgb, THEME } from "./theme.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

const MAX_SPARE_BUFFERS = 8;
const SPARE_BYTES = 1 << 19;
const spare: Uint8Array[] = [];

/** A picture in the palette's colours, a byte a pixel. Each row starts with a zero, as PNG wants it. */
export class Raster implements Size {
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array;
  private readonly memory: Uint8Array;

  constructor({ width, height }: Size) {
    const length = (width + 1) * height;
    this.width = width;
    this.height = height;
    this.memory =
      length > SPARE_BYTES ? new Uint8Array(length) : (spare.pop() ?? new Uint8Array(SPARE_BYTES));
    this.bytes = this.memory.subarray(0, length);
    this.fillRows(0, height, THEME.backdrop);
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

  stamp({ left, top, width, height, colours, opacity }: Sprite, x: number, y: number): void {
    const { bytes } = this;
    const startX = Math.round(x) + left;
    const startY = Math.round(y) + top;
    const firstColumn = Math.max(0, -startX);
    const columns = Math.min(width, this.width - startX) - firstColumn;
    const endRow = columns > 0 ? Math.min(height, this.height - startY) : 0;
    for (let row = Math.max(0, -startY); row < endRow; row++) {
      let from = row * width + firstColumn;
      let to = this.offsetOf(startX + firstColumn, startY + row);
      const end = from + columns;
      if (!opacity) {
        bytes.set(colours.subarray(from, end), to);
        continue;
      }
      for (; from < end; from++, to++) {
        const alpha = opacity[from]!;
        if (alpha === 255) bytes[to] = colours[from]!;
        else if (alpha > 0) bytes[to] = blend(colours[from]!, bytes[to]!, alpha);
      }
    }
  }
}
