/** The part of a canvas context that a symbol's outline needs. Arcs run clockwise. */
export interface Tracer {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(pullX: number, pullY: number, x: number, y: number): void;
  bezierCurveTo(firstX: number, firstY: number, secondX: number, secondY: number, x: number, y: number): void;
  arc(x: number, y: number, radius: number, from: number, to: number): void;
  rect(left: number, top: number, width: number, height: number): void;
  closePath(): void;
}

const TURN = 2 * Math.PI;

/** Takes x and y in turn. */
function polygon(pen: Tracer, ...coordinates: number[]): void {
  pen.moveTo(coordinates[0]!, coordinates[1]!);
  for (let at = 2; at < coordinates.length; at += 2) pen.lineTo(coordinates[at]!, coordinates[at + 1]!);
  pen.closePath();
}

function disc(pen: Tracer, x: number, y: number, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, TURN);
}

function star(pen: Tracer, points: number, outer: number, inner: number): void {
  const corners = Array.from({ length: 2 * points }, (_, index) => {
    const radius = index % 2 === 0 ? outer : inner;
    const angle = (index * Math.PI) / points;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
  polygon(pen, ...corners.flat());
}

/** Paths within about 1 of the origin. A colour's symbol stands beside a number, so none looks like + or =. */
export const SYMBOLS = {
  heart(pen: Tracer): void {
    pen.moveTo(0, 0.95);
    pen.bezierCurveTo(-1.9, -0.3, -0.6, -1.5, 0, -0.45);
    pen.bezierCurveTo(0.6, -1.5, 1.9, -0.3, 0, 0.95);
  },
  drop(pen: Tracer): void {
    pen.moveTo(0, -1.2);
    pen.arc(0, 0.33, 0.74, -0.5, Math.PI + 0.5);
  },
  triangle: (pen: Tracer): void => polygon(pen, 0, -0.98, 1.05, 0.85, -1.05, 0.85),
  star: (pen: Tracer): void => star(pen, 5, 1.18, 0.52),
  diamond: (pen: Tracer): void => polygon(pen, 0, -1.15, 0.9, 0, 0, 1.15, -0.9, 0),
  circle: (pen: Tracer): void => disc(pen, 0, 0, 0.9),
  flower(pen: Tracer): void {
    disc(pen, 0, -0.52, 0.5);
    disc(pen, -0.55, 0.42, 0.5);
    disc(pen, 0.55, 0.42, 0.5);
    disc(pen, 0, 0.1, 0.25);
  },
  square: (pen: Tracer): void => pen.rect(-0.8, -0.8, 1.6, 1.6),
  flag(pen: Tracer): void {
    pen.rect(-0.8, -1.05, 0.4, 2.1);
    polygon(pen, -0.5, -1.05, 1.05, -0.35, -0.5, 0.4);
  },
  moon(pen: Tracer): void {
    pen.arc(0.1, 0, 1, -0.1, -1.9 + TURN);
    pen.quadraticCurveTo(-0.35, 0.5, 1.1, -0.1);
  },
  mushroom(pen: Tracer): void {
    pen.arc(0, 0.1, 1.05, Math.PI, 0);
    pen.rect(-0.32, 0, 0.64, 1);
  },
  crown: (pen: Tracer): void =>
    polygon(pen, -1.05, -0.7, -0.45, -0.05, 0, -1, 0.45, -0.05, 1.05, -0.7, 0.8, 0.85, -0.8, 0.85),
  bolt: (pen: Tracer): void =>
    polygon(pen, 0.4, -1.2, -0.85, 0.22, -0.1, 0.22, -0.4, 1.2, 0.85, -0.25, 0.1, -0.25),
  chevron: (pen: Tracer): void => polygon(pen, -1, -0.85, 0, 0, 1, -0.85, 1, 0.05, 0, 0.95, -1, 0.05),
  window(pen: Tracer): void {
    for (const x of [-0.95, 0.17]) for (const y of [-0.95, 0.17]) pen.rect(x, y, 0.78, 0.78);
  },
  hourglass: (pen: Tracer): void => polygon(pen, -0.85, -1, 0.85, -1, 0.12, 0, 0.85, 1, -0.85, 1, -0.12, 0),
} as const;

/** Not for colours. They are kept apart, so that the web page does not have to load them. */
export const ICONS = {
  cross(pen: Tracer): void {
    polygon(pen, -1.01, -0.54, -0.54, -1.01, 1.01, 0.54, 0.54, 1.01);
    polygon(pen, 0.54, -1.01, 1.01, -0.54, -0.54, 1.01, -1.01, 0.54);
  },
  tick: (pen: Tracer): void =>
    polygon(pen, -1.1, 0.1, -0.65, -0.33, -0.28, 0.05, 0.68, -0.9, 1.12, -0.46, -0.28, 0.92),
  eye(pen: Tracer): void {
    pen.moveTo(-1.2, 0);
    pen.quadraticCurveTo(0, -1.55, 1.2, 0);
    pen.quadraticCurveTo(0, 1.55, -1.2, 0);
  },
  spark: (pen: Tracer): void => star(pen, 4, 1.2, 0.42),
} as const;

export type SymbolName = keyof typeof SYMBOLS;
