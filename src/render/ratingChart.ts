import type { Say } from "../text/say.js";
import type { Context2D } from "./canvas.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { fillBox, fillWith, strokeWith } from "./shapes.js";
import { drawSprite } from "./sprite.js";
import { drawText } from "./text.js";
import { THEME } from "./theme.js";

export interface RatingCurve {
  readonly stacks: "solid" | "layered";
  /** At least two ratings, oldest first. */
  readonly curve: readonly number[];
}

const WIDTH = 800;
const HEIGHT = 340;
const MARGIN = 28;
const PLOT = { left: 118, top: 96, width: 636, height: 206 };
const STEPS = [50, 100, 200, 500, 1000];
const MOST_BANDS = 4;

/** A panel for each curve, one below the other. */
export async function renderRatingCurves(curves: readonly RatingCurve[], say: Say): Promise<Buffer> {
  const raster = new Raster({ width: WIDTH, height: HEIGHT * curves.length });
  for (const [index, curve] of curves.entries()) {
    const panel = drawSprite({ left: 0, top: 0, width: WIDTH, height: HEIGHT }, (ctx) =>
      drawPanel(ctx, curve, say),
    );
    raster.stamp(panel, 0, index * HEIGHT);
  }
  return finishAsPng(raster);
}

export function describeRatingCurves(curves: readonly RatingCurve[], say: Say): string {
  const sentences = curves.map(({ stacks, curve }) =>
    say("picture-alt-rating", {
      title: say(`picture-rating-${stacks}`),
      games: curve.length - 1,
      first: String(curve[0]),
      last: String(curve.at(-1)),
    }),
  );
  return sentences.join(" ");
}

/** Round numbers, from one at or below the lowest rating to one above the highest. */
function gridOf(ratings: readonly number[]): number[] {
  const grids = STEPS.map((step) => {
    const first = Math.floor(Math.min(...ratings) / step);
    const last = Math.floor(Math.max(...ratings) / step) + 1;
    return Array.from({ length: last - first + 1 }, (_, line) => (first + line) * step);
  });
  return grids.find(({ length }) => length <= MOST_BANDS + 1) ?? grids.at(-1)!;
}

function drawPanel(ctx: Context2D, { stacks, curve }: RatingCurve, say: Say): void {
  const grid = gridOf(curve);
  const [lowest, highest] = [grid[0]!, grid.at(-1)!];
  const xOf = (game: number): number => PLOT.left + (PLOT.width * game) / (curve.length - 1);
  const yOf = (rating: number): number => PLOT.top + (PLOT.height * (highest - rating)) / (highest - lowest);
  const now = curve.at(-1)!;

  fillBox(ctx, { left: 0, top: 0, width: WIDTH, height: HEIGHT }, 0, THEME.backdrop);
  const title = { size: 36, colour: THEME.white, align: "left", maxWidth: WIDTH - 200 } as const;
  drawText(ctx, say(`picture-rating-${stacks}`), MARGIN, 44, title);
  drawText(ctx, String(now), WIDTH - MARGIN, 44, { size: 44, colour: THEME.gold, align: "right" });
  for (const rating of grid) {
    const y = Math.round(yOf(rating));
    fillBox(ctx, { ...PLOT, top: y - 1, height: 2 }, 0, THEME.cell);
    drawText(ctx, String(rating), PLOT.left - 18, y, { size: 28, colour: THEME.muted, align: "right" });
  }
  ctx.beginPath();
  for (const [game, rating] of curve.entries()) ctx.lineTo(xOf(game), yOf(rating));
  strokeWith(ctx, THEME.gold, 6);
  ctx.beginPath();
  ctx.arc(xOf(curve.length - 1), yOf(now), 11, 0, 2 * Math.PI);
  fillWith(ctx, THEME.gold);
}
