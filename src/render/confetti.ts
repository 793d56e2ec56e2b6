import { seededRandom } from "../rules/random.js";
import { type CellGrid, cellCentre } from "./cells.js";
import { distance } from "./layout/geometry.js";
import type { Raster } from "./raster.js";
import { drawSymbol } from "./shapes.js";
import { cachedSprite, centredBox } from "./sprite.js";
import type { TileStyle } from "./tileStyles.js";

const ATTEMPTS = 90;
const SIZES = [14, 20, 28];
const INSET = 20;

/** Scatters the puzzle's symbols around a board that has been won. */
export function drawConfetti(raster: Raster, grid: CellGrid, tileStyles: readonly TileStyle[]): void {
  const { area, layout, pitch, shape } = grid;
  const random = seededRandom("confetti");
  const taken = layout.cells.map((_, cell) => ({
    ...cellCentre(grid, cell),
    reach: pitch * (0.78 + shape.stretch / 3),
  }));
  for (let attempt = 0; attempt < ATTEMPTS && tileStyles.length > 0; attempt++) {
    const x = area.left + random.int(INSET, area.width - INSET);
    const y = area.top + random.int(INSET, area.height - INSET);
    if (taken.some((spot) => distance(spot, { x, y }) < spot.reach)) continue;
    taken.push({ x, y, reach: 46 });
    const { scheme, symbol } = random.pick(tileStyles);
    const size = random.pick(SIZES);
    const tilt = random.int(-2, 2) / 4;
    const piece = cachedSprite(
      `confetti ${scheme.name} ${symbol} ${size} ${tilt}`,
      centredBox(2 * size, 2 * size),
      (ctx) => {
        ctx.rotate(tilt);
        drawSymbol(ctx, symbol, 0, 0, size, scheme.face);
      },
    );
    raster.stamp(piece, x, y);
  }
}
