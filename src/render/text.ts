import type { Context2D } from "./canvas.js";
import { fontFor, MISSING_GLYPHS, needsHostFont, ruler } from "./fonts.js";
import { inHostFonts } from "./hostText.js";
import type { Raster } from "./raster.js";
import { type Box, cachedSprite, type Sprite } from "./sprite.js";
import { css, type Rgb } from "./theme.js";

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

const RULER_SIZE = 100;

export function textWidth(text: string, size: number): number {
  ruler.font = fontFor(text, RULER_SIZE);
  return (ruler.measureText(text).width * size) / RULER_SIZE;
}

/** A user's text on one line, without emoji. Returns the fallback if no font has one of its letters. */
export function printable(text: string, fallback: string): string {
  const line = text.slice(0, LONGEST_TEXT).replaceAll("…", "...").replace(/\s+/g, " ");
  const plain = line.normalize("NFKC");
  const drawn = needsHostFont(plain) ? inHostFonts(line) : plain.replace(MISSING_GLYPHS, "");
  return drawn?.replace(/ +/g, " ").trim() || fallback;
}

export function truncateToWidth(text: string, size: number, maxWidth: number): string {
  // A letter stays together with its marks.
  const letters = text.match(/.\p{M}*/gsu) ?? [];
  let kept = letters.length;
  const cut = (): string =>
    kept === letters.length ? text : `${letters.slice(0, kept).join("").trimEnd()}…`;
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
  ctx.font = fontFor(text, size);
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
