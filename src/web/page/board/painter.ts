import type { Point } from "../../../render/layout/geometry.js";
import { css } from "../../../render/theme.js";
import { UNIT } from "./geometry.js";
import type { StackPart } from "./stackParts.js";
import { BASELINE, type Shape } from "./stackShapes.js";

/** How a part is scaled and shifted around its origin. The shift is in pitches. */
export interface Pose extends Point {
  readonly wide: number;
  readonly tall: number;
}

interface Sprite {
  readonly image: HTMLCanvasElement;
  /** From the part's origin, in pixels. */
  readonly left: number;
  readonly top: number;
}

export const FONT = `800 ${UNIT}px Nunito, system-ui, sans-serif`;
const MOST_SPRITES = 300;
const MOST_PATHS = 500;

const paths = new Map<string | undefined, Path2D>();

export function paintShapes(ctx: CanvasRenderingContext2D, shapes: readonly Shape[]): void {
  for (const { path, text, x = 0, y = 0, size = 1, fill, outline } of shapes) {
    const scale = text === undefined ? size : size / UNIT;
    const traced = paths.get(path) ?? new Path2D(path);
    if (paths.size < MOST_PATHS) paths.set(path, traced);
    ctx.save();
    ctx.transform(scale, 0, 0, scale, x, y);
    if (outline) {
      [ctx.strokeStyle, ctx.lineWidth] = [css(outline[0]), outline[1]];
      if (text === undefined) ctx.stroke(traced);
      else ctx.strokeText(text, 0, BASELINE * UNIT);
    }
    if (fill) {
      ctx.fillStyle = css(fill);
      if (text === undefined) ctx.fill(traced);
      else ctx.fillText(text, 0, BASELINE * UNIT);
    }
    ctx.restore();
  }
}

function resizedContext(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D {
  Object.assign(canvas, { width: Math.max(1, Math.ceil(width)), height: Math.max(1, Math.ceil(height)) });
  return Object.assign(canvas.getContext("2d") as CanvasRenderingContext2D, {
    font: FONT,
    textAlign: "center",
    lineJoin: "round",
  });
}

/** Paints on a canvas in a layout's coordinates. Each part of a stack is drawn once, and then copied in each frame. */
export class Painter {
  ctx: CanvasRenderingContext2D;
  private pitch = 1;
  private origin: Point = { x: 0, y: 0 };
  private readonly sprites = new Map<string, Sprite>();

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.ctx = resizedContext(canvas, 1, 1);
  }

  /** All in the canvas's own pixels. */
  setViewport(width: number, height: number, origin: Point, pitch: number): void {
    const { canvas } = this;
    if (canvas.width !== width || canvas.height !== height) this.ctx = resizedContext(canvas, width, height);
    if (pitch !== this.pitch) this.clearSprites();
    [this.origin, this.pitch] = [origin, pitch];
  }

  clearSprites(): void {
    this.sprites.clear();
  }

  clear(): void {
    this.ctx.resetTransform();
    this.ctx.globalAlpha = 1;
    this.ctx.clearRect(0, 0, this.canvas.width, this.canvas.height);
  }

  /** Returns the context, set to draw in SVG units around this point. */
  at({ x, y }: Point, opacity = 1): CanvasRenderingContext2D {
    const { ctx, pitch, origin } = this;
    ctx.setTransform(pitch / UNIT, 0, 0, pitch / UNIT, origin.x + x * pitch, origin.y + y * pitch);
    ctx.globalAlpha = opacity;
    return ctx;
  }

  hasSprite({ key }: StackPart): boolean {
    return this.sprites.has(key);
  }

  private spriteOf({ key, box, shapes }: StackPart): Sprite {
    const known = this.sprites.get(key);
    if (known) return known;
    if (this.sprites.size >= MOST_SPRITES) this.clearSprites();
    const scale = this.pitch / UNIT;
    const [left = 0, top = 0, width = 0, height = 0] = box.map((length) => Math.round(length * scale));
    const sprite = { image: document.createElement("canvas"), left, top };
    const own = resizedContext(sprite.image, width, height);
    own.setTransform(scale, 0, 0, scale, -left, -top);
    paintShapes(own, shapes());
    this.sprites.set(key, sprite);
    return sprite;
  }

  stamp(part: StackPart, pose?: Pose): void {
    const { ctx, pitch, origin } = this;
    const { image, left, top } = this.spriteOf(part);
    // On whole pixels a copy is quick and sharp.
    const across = Math.round(origin.x + (part.at.x + (pose?.x ?? 0)) * pitch);
    const down = Math.round(origin.y + (part.at.y + (pose?.y ?? 0)) * pitch);
    ctx.setTransform(pose?.wide ?? 1, 0, 0, pose?.tall ?? 1, across, down);
    ctx.drawImage(image, left, top);
  }
}
