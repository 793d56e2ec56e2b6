import { packagePath } from "../packageRoot.js";
import { addFont, type Context2D, createCanvas } from "./canvas.js";
import type { Raster } from "./raster.js";
import { type Box, cachedSprite, type Sprite } from "./sprite.js";
import { css, type Rgb } from "./theme.js";

const FAMILY = "Hexasort Nunito";
addFont(FAMILY, packagePath("assets", "fonts", "Nunito-ExtraBold.ttf"));

/** Matches what the font lacks: all but Latin, Cyrillic and punctuation. A host may have no font to fall back on. */
const MISSING_GLYPHS = /[^ -~¡-¬®-ıĴ-žƠơƯưȘ-țЀ-џҐґẞẠ-ỹ–—‘’‚“”„•…€]/gu;

/** Digits and capitals are this share of the font's size. */
const CAP_HEIGHT = 0.71;
const LONGEST_TEXT = 200;
/** A tiny rotation turns off font hinting, which node-canvas repeats for each text and caches in 8 MB. */
const INVISIBLE_TILT = 1e-4;

export interface TextStyle {
  readonly size: number;
  readonly colour: Rgb;
  readonly align?: "left" | "center" | "right";
  /** Longer text is set smaller. */
  readonly maxWidth?: number;
}

const ruler = createCanvas(1, 1).getContext("2d");
const RULER_SIZE = 100;
ruler.font = `${RULER_SIZE}px "${FAMILY}"`;

export function textWidth(text: string, size: number): number {
  return (ruler.measureText(text).width * size) / RULER_SIZE;
}

/** A user's text on one line, without emoji. Returns the fallback if the font lacks any of its letters. */
export function printable(text: string, fallback: string): string {
  const plain = text.slice(0, LONGEST_TEXT).replaceAll("…", "...").normalize("NFKC").replace(/\s+/g, " ");
  const spellable = !/[\p{L}\p{N}]/u.test(plain.match(MISSING_GLYPHS)?.join("") ?? "");
  return (spellable && plain.replace(MISSING_GLYPHS, "").replace(/ +/g, " ").trim()) || fallback;
}

export function truncateToWidth(text: string, size: number, maxWidth: number): string {
  let kept = text.length;
  const cut = (): string => (kept === text.length ? text : `${text.slice(0, kept).trimEnd()}…`);
  for (let width = textWidth(text, size); width > maxWidth && kept > 1; width = textWidth(cut(), size)) {
    kept = Math.max(1, Math.floor((kept * maxWidth) / width));
  }
  return cut();
}

function fittedSize(text: string, { size, maxWidth }: TextStyle): number {
  const fit = maxWidth ? Math.min(1, maxWidth / textWidth(text, size)) : 1;
  return Math.max(1, Math.floor(size * fit));
}

/** `y` is the middle of the capitals. */
export function drawText(ctx: Context2D, text: string, x: number, y: number, style: TextStyle): void {
  const size = fittedSize(text, style);
  ctx.font = `${size}px "${FAMILY}"`;
  ctx.textAlign = style.align ?? "center";
  ctx.fillStyle = css(style.colour);
  ctx.save();
  ctx.translate(x, Math.round(y + (size * CAP_HEIGHT) / 2));
  ctx.rotate(INVISIBLE_TILT);
  ctx.fillText(text, 0, 0);
  ctx.restore();
}

export function textSprite(text: string, style: TextStyle): Sprite {
  const { size, colour, align = "center", maxWidth } = style;
  const box = (): Box => {
    const width = textWidth(text, fittedSize(text, style));
    const left = -width * { left: 0, center: 0.5, right: 1 }[align];
    return { left: left - 4, top: -size * 0.7, width: width + 8, height: size * 1.4 };
  };
  const key = `text ${size} ${colour} ${align} ${maxWidth} ${text}`;
  return cachedSprite(key, box, (ctx) => drawText(ctx, text, 0, 0, style));
}

export function stampText(raster: Raster, text: string, x: number, y: number, style: TextStyle): void {
  raster.stamp(textSprite(text, style), x, y);
}
