import type { Point } from "../../../render/layout/geometry.js";
import { css } from "../../../render/theme.js";
import { BASELINE, type Shape } from "./figures.js";
import { UNIT } from "./geometry.js";
import type { Figure } from "./standing.js";

export type Pen = CanvasRenderingContext2D;

/** A figure's squash and shift, around its origin. The shift is in pitches. */
export interface Pose extends Point {
  readonly wide: number;
  readonly tall: number;
}

interface Sprite {
  readonly image: HTMLCanvasElement;
  /** From the figure's origin, in pixels. */
  readonly left: number;
  readonly top: number;
}

export const FONT = `800 ${UNIT}px Nunito, system-ui, sans-serif`;
const MOST_SPRITES = 300;
const MOST_PATHS = 500;

const paths = new Map<string | undefined, Path2D>();

export function paint(pen: Pen, shapes: readonly Shape[]): void {
  for (const { path, text, x = 0, y = 0, size = 1, fill, outline } of shapes) {
    const scale = text === undefined ? size : size / UNIT;
    const traced = paths.get(path) ?? new Path2D(path);
    if (paths.size < MOST_PATHS) paths.set(path, traced);
    pen.save();
    pen.transform(scale, 0, 0, scale, x, y);
    if (outline) {
      [pen.strokeStyle, pen.lineWidth] = [css(outline[0]), outline[1]];
      if (text === undefined) pen.stroke(traced);
      else pen.strokeText(text, 0, BASELINE * UNIT);
    }
    if (fill) {
      pen.fillStyle = css(fill);
      if (text === undefined) pen.fill(traced);
      else pen.fillText(text, 0, BASELINE * UNIT);
    }
    pen.restore();
  }
}

function penFor(canvas: HTMLCanvasElement, width: number, height: number): Pen {
  Object.assign(canvas, { width: Math.max(1, Math.ceil(width)), height: Math.max(1, Math.ceil(height)) });
  return Object.assign(canvas.getContext("2d") as Pen, {
    font: FONT,
    textAlign: "center",
    lineJoin: "round",
  });
}

/** Paints on a canvas in a layout's coordinates. A figure is drawn once and then copied, which keeps a frame cheap. */
export class Painter {
  pen: Pen;
  private pitch = 1;
  private origin: Point = { x: 0, y: 0 };
  private readonly sprites = new Map<string, Sprite>();

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.pen = penFor(canvas, 1, 1);
  }

  /** All in the canvas's own pixels. */
  look(width: number, height: number, origin: Point, pitch: number): void {
    const { canvas } = this;
    if (canvas.width !== width || canvas.height !== height) this.pen = penFor(canvas, width, height);
    if (pitch !== this.pitch) this.forget();
    [this.origin, this.pitch] = [origin, pitch];
  }

  forget(): void {
    this.sprites.clear();
  }

  clear(): void {
    this.pen.resetTransform();
    this.pen.globalAlpha = 1;
    this.pen.clearRect(0, 0, this.canvas.width, this.canvas.height);
  }

  /** Gives the pen, set to draw in SVG units around this point. */
  at({ x, y }: Point, opacity = 1): Pen {
    const { pen, pitch, origin } = this;
    pen.setTransform(pitch / UNIT, 0, 0, pitch / UNIT, origin.x + x * pitch, origin.y + y * pitch);
    pen.globalAlpha = opacity;
    return pen;
  }

  knows({ key }: Figure): boolean {
    return this.sprites.has(key);
  }

  private spriteOf({ key, box, shapes }: Figure): Sprite {
    const known = this.sprites.get(key);
    if (known) return known;
    if (this.sprites.size >= MOST_SPRITES) this.forget();
    const scale = this.pitch / UNIT;
    const [left = 0, top = 0, width = 0, height = 0] = box.map((length) => Math.round(length * scale));
    const sprite = { image: document.createElement("canvas"), left, top };
    const own = penFor(sprite.image, width, height);
    own.setTransform(scale, 0, 0, scale, -left, -top);
    paint(own, shapes());
    this.sprites.set(key, sprite);
    return sprite;
  }

  stamp(figure: Figure, pose?: Pose): void {
    const { pen, pitch, origin } = this;
    const { image, left, top } = this.spriteOf(figure);
    // On whole pixels a copy is quick and sharp.
    const across = Math.round(origin.x + (figure.at.x + (pose?.x ?? 0)) * pitch);
    const down = Math.round(origin.y + (figure.at.y + (pose?.y ?? 0)) * pitch);
    pen.setTransform(pose?.wide ?? 1, 0, 0, pose?.tall ?? 1, across, down);
    pen.drawImage(image, left, top);
  }
}
