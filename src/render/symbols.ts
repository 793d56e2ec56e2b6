import { fillWith } from "./shapes.js";
import type { Pen } from "./sprite.js";
import type { Rgb } from "./theme.js";

const TURN = 2 * Math.PI;

/** Takes x and y in turn. */
function polygon(pen: Pen, ...coordinates: number[]): void {
  pen.moveTo(coordinates[0]!, coordinates[1]!);
  for (let at = 2; at < coordinates.length; at += 2) pen.lineTo(coordinates[at]!, coordinates[at + 1]!);
  pen.closePath();
}

function disc(pen: Pen, x: number, y: number, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, TURN);
}

function star(pen: Pen, points: number, outer: number, inner: number): void {
  const corners = Array.from({ length: 2 * points }, (_, index) => {
    const radius = index % 2 === 0 ? outer : inner;
    const angle = (index * Math.PI) / points;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
  polygon(pen, ...corners.flat());
}

function plus(pen: Pen): void {
  pen.rect(-1, -0.3, 2, 0.6);
  pen.rect(-0.3, -1, 0.6, 2);
}

/** Paths within about 1 of the origin. They are not glyphs, so they need no font. */
const SYMBOLS = {
  heart(pen: Pen): void {
    pen.moveTo(0, 0.95);
    pen.bezierCurveTo(-1.9, -0.3, -0.6, -1.5, 0, -0.45);
    pen.bezierCurveTo(0.6, -1.5, 1.9, -0.3, 0, 0.95);
  },
  drop(pen: Pen): void {
    pen.moveTo(0, -1.2);
    pen.arc(0, 0.33, 0.74, -0.5, Math.PI + 0.5);
  },
  triangle: (pen: Pen): void => polygon(pen, 0, -0.98, 1.05, 0.85, -1.05, 0.85),
  star: (pen: Pen): void => star(pen, 5, 1.18, 0.52),
  diamond: (pen: Pen): void => polygon(pen, 0, -1.15, 0.9, 0, 0, 1.15, -0.9, 0),
  circle: (pen: Pen): void => disc(pen, 0, 0, 0.9),
  flower(pen: Pen): void {
    disc(pen, 0, -0.52, 0.5);
    disc(pen, -0.55, 0.42, 0.5);
    disc(pen, 0.55, 0.42, 0.5);
    disc(pen, 0, 0.1, 0.25);
  },
  square: (pen: Pen): void => pen.rect(-0.8, -0.8, 1.6, 1.6),
  frame(pen: Pen): void {
    pen.rect(-0.9, -0.9, 1.8, 1.8);
    polygon(pen, -0.48, -0.48, -0.48, 0.48, 0.48, 0.48, 0.48, -0.48);
  },
  moon(pen: Pen): void {
    pen.arc(0.1, 0, 1, -0.1, -1.9 + TURN);
    pen.quadraticCurveTo(-0.35, 0.5, 1.1, -0.1);
  },
  plus,
  bolt: (pen: Pen): void =>
    polygon(pen, 0.4, -1.2, -0.85, 0.22, -0.1, 0.22, -0.4, 1.2, 0.85, -0.25, 0.1, -0.25),
  chevron: (pen: Pen): void => polygon(pen, -1, -0.85, 0, 0, 1, -0.85, 1, 0.05, 0, 0.95, -1, 0.05),
  cross(pen: Pen): void {
    pen.rotate(TURN / 8);
    pen.scale(1.1, 1.1);
    plus(pen);
  },
  bars(pen: Pen): void {
    pen.rect(-0.9, -0.8, 1.8, 0.56);
    pen.rect(-0.9, 0.24, 1.8, 0.56);
  },
  hourglass: (pen: Pen): void => polygon(pen, -0.85, -1, 0.85, -1, 0.12, 0, 0.85, 1, -0.85, 1, -0.12, 0),
  tick: (pen: Pen): void =>
    polygon(pen, -1.1, 0.1, -0.65, -0.33, -0.28, 0.05, 0.68, -0.9, 1.12, -0.46, -0.28, 0.92),
  spark: (pen: Pen): void => star(pen, 4, 1.2, 0.42),
} as const;

export type SymbolName = keyof typeof SYMBOLS;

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
