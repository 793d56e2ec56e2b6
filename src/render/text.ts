import { packagePath } from "../packageRoot.js";
import { addFont, createCanvas, type Pen } from "./canvas.js";
import type { Raster } from "./raster.js";
import { type Box, cachedSprite, type Sprite } from "./sprite.js";
import { css, type Rgb } from "./theme.js";

const FAMILY = "Hexasort Nunito";
addFont(FAMILY, packagePath("assets", "fonts", "Nunito-ExtraBold.ttf"));

/** All but the Latin, Cyrillic and punctuation that the font has. A host may have no font to fall back on. */
const MISSING_GLYPHS = /[^ -~¡-¬®-ıĴ-žƠơƯưȘ-țЀ-џҐґẞẠ-ỹ–—‘’‚“”„•…€]/gu;

/** Digits and capitals are this share of the font's size. */
const CAP_HEIGHT = 0.71;
const LONGEST_TEXT = 200;
/** node-canvas works out the font's hints anew for each level text, and keeps the last 256 results: 8 MB in all. */
const UNSEEN_TILT = 1e-4;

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

/** A user's text on one line, without emoji; the fallback if the font cannot spell its words. */
export function printable(text: string, fallback: string): string {
  const plain = text.slice(0, LONGEST_TEXT).replaceAll("…", "...").normalize("NFKC").replace(/\s+/g, " ");
  const spellable = !/[\p{L}\p{N}]/u.test(plain.match(MISSING_GLYPHS)?.join("") ?? "");
  return (spellable && plain.replace(MISSING_GLYPHS, "").replace(/ +/g, " ").trim()) || fallback;
}

export function shortened(text: string, size: number, maxWidth: number): string {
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
export function drawText(pen: Pen, text: string, x: number, y: number, style: TextStyle): void {
  const size = fittedSize(text, style);
  pen.font = `${size}px "${FAMILY}"`;
  pen.textAlign = style.align ?? "center";
  pen.fillStyle = css(style.colour);
  pen.save();
  pen.translate(x, Math.round(y + (size * CAP_HEIGHT) / 2));
  pen.rotate(UNSEEN_TILT);
  pen.fillText(text, 0, 0);
  pen.restore();
}

export function textSprite(text: string, style: TextStyle): Sprite {
  const { size, colour, align = "center", maxWidth } = style;
  const box = (): Box => {
    const width = textWidth(text, fittedSize(text, style));
    const left = -width * { left: 0, center: 0.5, right: 1 }[align];
    return { left: left - 4, top: -size * 0.7, width: width + 8, height: size * 1.4 };
  };
  const key = `text ${size} ${colour} ${align} ${maxWidth} ${text}`;
  return cachedSprite(key, box, (pen) => drawText(pen, text, 0, 0, style));
}

export function stampText(raster: Raster, text: string, x: number, y: number, style: TextStyle): void {
  raster.stamp(textSprite(text, style), x, y);
}
