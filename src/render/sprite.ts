import { LRUCache } from "lru-cache";
import { type Canvas, type Context2D, createCanvas } from "./canvas.js";
import { paletteIndex } from "./palette.js";
import { type Pausable, SharedWork } from "./pausable.js";

/** A rectangle; for a sprite, measured from the point at which it is stamped. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A part of a picture, drawn once and kept in the palette's colours. */
export interface Sprite extends Box {
  /** A palette index for each pixel, row by row. */
  readonly colours: DataView;
  /** For each run of opaque pixels: its row, its first column, and the column after its last. */
  readonly opaqueRuns: Uint16Array;
  /** For each pixel that must be blended: its row, its column and its opacity. */
  readonly translucent: Uint16Array;
}

const CACHE_BYTES = 24 << 20;

const cache = new LRUCache<string, Sprite>({
  maxSize: CACHE_BYTES,
  sizeCalculation: ({ colours, opaqueRuns, translucent }) =>
    512 + colours.byteLength + opaqueRuns.byteLength + translucent.byteLength,
});

const unfinished = new SharedWork<Sprite>();
const PIXELS_A_STRIP = 400_000;
const PIXELS_A_STEP = 40_000;

// Drawing a small sprite never pauses, so one canvas serves all callers.
const scratch = createCanvas(800, 600);

/** Canvases for large sprites, which do pause. They are reused because a canvas's memory is freed late. */
const spareCanvases: Canvas[] = [];

export function centredBox(width: number, height: number): Box {
  return { left: -width / 2, top: -height / 2, width, height };
}

/** The key must name everything on which the box and the drawing depend. */
export function cachedSprite(key: string, box: Box | (() => Box), draw: (ctx: Context2D) => void): Sprite {
  const known = cache.get(key);
  if (known) return known;
  const sprite = drawSprite(typeof box === "function" ? box() : box, draw);
  cache.set(key, sprite);
  return sprite;
}

/** Draws the rows from `top` to `bottom`, and may leave out what lies beyond them. */
type DrawStrip = (ctx: Context2D, top: number, bottom: number) => Pausable;

/** For an opaque sprite that takes too long to draw in one go. The anchor is its top left corner. */
export function* largeSprite(key: string, width: number, height: number, draw: DrawStrip): Pausable<Sprite> {
  return cache.get(key) ?? (yield* unfinished.join(key, () => drawInStrips(key, width, height, draw)));
}

/** It uses strips because creating a canvas of the full size can block the thread for a tenth of a second. */
function* drawInStrips(key: string, width: number, height: number, draw: DrawStrip): Pausable<Sprite> {
  const stripRows = Math.min(height, Math.ceil(PIXELS_A_STRIP / width));
  const stepRows = Math.ceil(PIXELS_A_STEP / width);
  const colours = new Uint8Array(width * height);
  const isSmall = width <= scratch.width && stripRows <= scratch.height;
  const canvas = isSmall
    ? (spareCanvases.pop() ?? createCanvas(scratch.width, scratch.height))
    : createCanvas(width, stripRows);
  const ctx = canvas.getContext("2d");
  roundCorners(ctx);
  for (let top = 0; top < height; top += stripRows) {
    const rows = Math.min(stripRows, height - top);
    yield ctx.save();
    ctx.translate(0, -top);
    yield* draw(ctx, top, top + rows);
    ctx.restore();
    for (let row = 0; row < rows; row += stepRows) {
      const part = toPalette(ctx.getImageData(0, row, width, Math.min(stepRows, rows - row)).data);
      yield colours.set(part, (top + row) * width);
    }
  }
  if (isSmall && spareCanvases.length === 0) spareCanvases.push(canvas);
  const opaqueRuns = new Uint16Array(Array.from({ length: height }, (_, row) => [row, 0, width]).flat());
  const pixels = { colours: new DataView(colours.buffer), opaqueRuns, translucent: new Uint16Array() };
  const sprite = { left: 0, top: 0, width, height, ...pixels };
  cache.set(key, sprite);
  return sprite;
}

function roundCorners(ctx: Context2D): void {
  ctx.lineJoin = "round";
  ctx.lineCap = "round";
}

export function forgetSprites(): void {
  cache.clear();
  spareCanvases.length = 0;
}

export function drawSprite(box: Box, draw: (ctx: Context2D) => void): Sprite {
  const left = Math.floor(box.left);
  const top = Math.floor(box.top);
  const width = Math.ceil(box.left + box.width) - left;
  const height = Math.ceil(box.top + box.height) - top;
  const canvas = width <= scratch.width && height <= scratch.height ? scratch : createCanvas(width, height);
  const ctx = canvas.getContext("2d");
  ctx.clearRect(0, 0, width, height);
  ctx.save();
  try {
    ctx.translate(-left, -top);
    roundCorners(ctx);
    draw(ctx);
  } finally {
    ctx.restore();
  }
  const rgba = ctx.getImageData(0, 0, width, height).data;
  const colours = new DataView(toPalette(rgba).buffer);
  return { left, top, width, height, colours, ...visiblePixels(rgba, width, height) };
}

function toPalette(rgba: Uint8ClampedArray): Uint8Array {
  const colours = new Uint8Array(rgba.length / 4);
  for (let pixel = 0, at = 0; pixel < colours.length; pixel++, at += 4) {
    if (rgba[at + 3]! > 0) colours[pixel] = paletteIndex(rgba[at]!, rgba[at + 1]!, rgba[at + 2]!);
  }
  return colours;
}

function visiblePixels(
  rgba: Uint8ClampedArray,
  width: number,
  height: number,
): Pick<Sprite, "opaqueRuns" | "translucent"> {
  const opaqueRuns: number[] = [];
  const translucent: number[] = [];
  for (let row = 0; row < height; row++) {
    let runStart = 0;
    // One column past the end, to close the row's last run.
    for (let column = 0; column <= width; column++) {
      const opacity = column < width ? rgba[4 * (row * width + column) + 3]! : 0;
      if (opacity === 255) continue;
      if (column > runStart) opaqueRuns.push(row, runStart, column);
      if (opacity > 0) translucent.push(row, column, opacity);
      runStart = column + 1;
    }
  }
  return { opaqueRuns: new Uint16Array(opaqueRuns), translucent: new Uint16Array(translucent) };
}
