import { seededRandom } from "../rules/random.js";
import { centreOf, type Floor } from "./floor.js";
import { distance } from "./layout/geometry.js";
import type { Look } from "./looks.js";
import type { Raster } from "./raster.js";
import { drawSymbol } from "./shapes.js";
import { cachedSprite, centredBox } from "./sprite.js";

const THROWS = 90;
const SIZES = [14, 20, 28];
const INSET = 20;

/** Scatters the puzzle's symbols around a board that has been won. */
export function drawConfetti(raster: Raster, floor: Floor, looks: readonly Look[]): void {
  const { area, layout, pitch, form } = floor;
  const random = seededRandom("confetti");
  const taken = layout.cells.map((_, cell) => ({
    ...centreOf(floor, cell),
    reach: pitch * (0.78 + form.stretch / 3),
  }));
  for (let attempt = 0; attempt < THROWS && looks.length > 0; attempt++) {
    const x = area.left + random.int(INSET, area.width - INSET);
    const y = area.top + random.int(INSET, area.height - INSET);
    if (taken.some((spot) => distance(spot, { x, y }) < spot.reach)) continue;
    taken.push({ x, y, reach: 46 });
    const { paint, symbol } = random.pick(looks);
    const size = random.pick(SIZES);
    const tilt = random.int(-2, 2) / 4;
    const piece = cachedSprite(
      `confetti ${paint.name} ${symbol} ${size} ${tilt}`,
      centredBox(2 * size, 2 * size),
      (pen) => {
        pen.rotate(tilt);
        drawSymbol(pen, symbol, 0, 0, size, paint.face);
      },
    );
    raster.stamp(piece, x, y);
  }
}
