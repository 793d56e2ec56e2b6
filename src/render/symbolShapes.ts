/** The part of a canvas context that a symbol's outline needs. Arcs run clockwise. */
export interface PathBuilder {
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
function polygon(ctx: PathBuilder, ...coordinates: number[]): void {
  ctx.moveTo(coordinates[0]!, coordinates[1]!);
  for (let at = 2; at < coordinates.length; at += 2) ctx.lineTo(coordinates[at]!, coordinates[at + 1]!);
  ctx.closePath();
}

function disc(ctx: PathBuilder, x: number, y: number, radius: number): void {
  ctx.moveTo(x + radius, y);
  ctx.arc(x, y, radius, 0, TURN);
}

function star(ctx: PathBuilder, points: number, outer: number, inner: number): void {
  const corners = Array.from({ length: 2 * points }, (_, index) => {
    const radius = index % 2 === 0 ? outer : inner;
    const angle = (index * Math.PI) / points;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
  polygon(ctx, ...corners.flat());
}

/** Paths within about 1 of the origin. A colour's symbol stands beside a number, so none looks like + or =. */
export const SYMBOLS = {
  heart(ctx: PathBuilder): void {
    ctx.moveTo(0, 0.95);
    ctx.bezierCurveTo(-1.9, -0.3, -0.6, -1.5, 0, -0.45);
    ctx.bezierCurveTo(0.6, -1.5, 1.9, -0.3, 0, 0.95);
  },
  drop(ctx: PathBuilder): void {
    ctx.moveTo(0, -1.2);
    ctx.arc(0, 0.33, 0.74, -0.5, Math.PI + 0.5);
  },
  triangle: (ctx: PathBuilder): void => polygon(ctx, 0, -0.98, 1.05, 0.85, -1.05, 0.85),
  star: (ctx: PathBuilder): void => star(ctx, 5, 1.18, 0.52),
  diamond: (ctx: PathBuilder): void => polygon(ctx, 0, -1.15, 0.9, 0, 0, 1.15, -0.9, 0),
  circle: (ctx: PathBuilder): void => disc(ctx, 0, 0, 0.9),
  flower(ctx: PathBuilder): void {
    disc(ctx, 0, -0.52, 0.5);
    disc(ctx, -0.55, 0.42, 0.5);
    disc(ctx, 0.55, 0.42, 0.5);
    disc(ctx, 0, 0.1, 0.25);
  },
  square: (ctx: PathBuilder): void => ctx.rect(-0.8, -0.8, 1.6, 1.6),
  flag(ctx: PathBuilder): void {
    ctx.rect(-0.8, -1.05, 0.4, 2.1);
    polygon(ctx, -0.5, -1.05, 1.05, -0.35, -0.5, 0.4);
  },
  moon(ctx: PathBuilder): void {
    ctx.arc(0.1, 0, 1, -0.1, -1.9 + TURN);
    ctx.quadraticCurveTo(-0.35, 0.5, 1.1, -0.1);
  },
  mushroom(ctx: PathBuilder): void {
    ctx.arc(0, 0.1, 1.05, Math.PI, 0);
    ctx.rect(-0.32, 0, 0.64, 1);
  },
  crown: (ctx: PathBuilder): void =>
    polygon(ctx, -1.05, -0.7, -0.45, -0.05, 0, -1, 0.45, -0.05, 1.05, -0.7, 0.8, 0.85, -0.8, 0.85),
  bolt: (ctx: PathBuilder): void =>
    polygon(ctx, 0.4, -1.2, -0.85, 0.22, -0.1, 0.22, -0.4, 1.2, 0.85, -0.25, 0.1, -0.25),
  chevron: (ctx: PathBuilder): void => polygon(ctx, -1, -0.85, 0, 0, 1, -0.85, 1, 0.05, 0, 0.95, -1, 0.05),
  window(ctx: PathBuilder): void {
    for (const x of [-0.95, 0.17]) for (const y of [-0.95, 0.17]) ctx.rect(x, y, 0.78, 0.78);
  },
  hourglass: (ctx: PathBuilder): void =>
    polygon(ctx, -0.85, -1, 0.85, -1, 0.12, 0, 0.85, 1, -0.85, 1, -0.12, 0),
} as const;

/** Not for colours. They are kept apart, so that the web page does not have to load them. */
export const ICONS = {
  cross(ctx: PathBuilder): void {
    polygon(ctx, -1.01, -0.54, -0.54, -1.01, 1.01, 0.54, 0.54, 1.01);
    polygon(ctx, 0.54, -1.01, 1.01, -0.54, -0.54, 1.01, -1.01, 0.54);
  },
  tick: (ctx: PathBuilder): void =>
    polygon(ctx, -1.1, 0.1, -0.65, -0.33, -0.28, 0.05, 0.68, -0.9, 1.12, -0.46, -0.28, 0.92),
  eye(ctx: PathBuilder): void {
    ctx.moveTo(-1.2, 0);
    ctx.quadraticCurveTo(0, -1.55, 1.2, 0);
    ctx.quadraticCurveTo(0, 1.55, -1.2, 0);
  },
  spark: (ctx: PathBuilder): void => star(ctx, 4, 1.2, 0.42),
} as const;

export type SymbolName = keyof typeof SYMBOLS;
