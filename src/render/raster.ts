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

  /** Draws a sprite with its anchor at this point. Whatever lies outside the picture is left out. */
  stamp(sprite: Sprite, x: number, y: number): void {
    const left = Math.round(x) + sprite.left;
    const top = Math.round(y) + sprite.top;
    this.copyOpaque(sprite, left, top);
    this.blendTranslucent(sprite, left, top);
  }

  private copyOpaque({ width, colours, opaqueRuns }: Sprite, left: number, top: number): void {
    const { bytes, view } = this;
    for (let at = 0; at < opaqueRuns.length; at += 3) {
      const row = opaqueRuns[at]!;
      if (top + row < 0 || top + row >= this.height) continue;
      const column = Math.max(opaqueRuns[at + 1]!, -left);
      // `| 0` lets V8 use integer arithmetic in the loops below.
      let count = (Math.min(opaqueRuns[at + 2]!, this.width - left) - column) | 0;
      let from = (row * width + column) | 0;
      let to = this.offsetOf(left + column, top + row) | 0;
      for (; count >= 4; count -= 4, from += 4, to += 4)
        view.setInt32(to, colours.getInt32(from, true), true);
      for (; count > 0; count--) bytes[to++] = colours.getUint8(from++);
    }
  }

  private blendTranslucent({ width, colours, translucent }: Sprite, left: number, top: number): void {
    const { bytes } = this;
    for (let at = 0; at < translucent.length; at += 3) {
      const row = translucent[at]!;
      const column = translucent[at + 1]!;
      const x = left + column;
      const y = top + row;
      if (x < 0 || x >= this.width || y < 0 || y >= this.height) continue;
      const to = this.offsetOf(x, y);
      bytes[to] = blend(colours.getUint8(row * width + column), bytes[to]!, translucent[at + 2]!);
    }
  }
}
