import type { Pen } from "./canvas.js";
import { fillWith } from "./shapes.js";
import { SYMBOLS, type SymbolName } from "./symbolShapes.js";
import type { Rgb } from "./theme.js";

export function drawSymbol(
  pen: Pen,
  name: SymbolName,
  x: number,
  y: number,
  size: number,
  colour: Rgb,
): void {
  pen.save();
  pen.translate(x, y);
  pen.scale(size / 2, size / 2);
  pen.beginPath();
  SYMBOLS[name](pen);
  fillWith(pen, colour);
  pen.restore();
}
