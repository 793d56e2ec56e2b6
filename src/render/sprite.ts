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
  readonly colours: DataView;
  /** Missing if the sprite covers its whole box. */
  readonly opacity?: DataView;
}

const CACHE_BYTES = 24 << 20;

const cache = new LRUCache<string, Sprite>({
  maxSize: CACHE_BYTES,
  sizeCalculation: ({ colours, opacity }) => 512 + colours.byteLength + (opacity?.byteLength ?? 0),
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
      yield colours.set(new Uint8Array(part.colours.buffer), (top + row) * width);
    }
  }
  if (isSmall && spareCanvases.length === 0) spareCanvases.push(canvas);
  const sprite = { left: 0, top: 0, width, height, colours: new DataView(colours.buffer) };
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
  return { left, top, width, height, ...toPalette(ctx.getImageData(0, 0, width, height).data) };
}

function toPalette(rgba: Uint8ClampedArray): Pick<Sprite, "colours" | "opacity"> {
  const colours = new Uint8Array(rgba.length / 4);
  const opacity = new Uint8Array(colours.length);
  let solid = true;
  for (let pixel = 0, at = 0; pixel < colours.length; pixel++, at += 4) {
    const alpha = rgba[at + 3]!;
    opacity[pixel] = alpha;
    if (alpha < 255) solid = false;
    if (alpha > 0) colours[pixel] = paletteIndex(rgba[at]!, rgba[at + 1]!, rgba[at + 2]!);
  }
  return { colours: new DataView(colours.buffer), opacity: solid ? undefined : new DataView(opacity.buffer) };
}
