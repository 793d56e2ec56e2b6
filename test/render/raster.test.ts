import { expect, it } from "vitest";
import { Raster } from "../../src/render/raster.js";
import { boxSprite } from "../../src/render/shapes.js";
import { centredBox } from "../../src/render/sprite.js";
import { THEME } from "../../src/render/theme.js";
import { pixelsIn, range } from "./support.js";

it.each([31, 500])("a sprite %i pixels wide is cut off at each edge of the picture", (width) => {
  const sprite = boxSprite(centredBox(width, 31), 12, THEME.gold);
  const size = { width: 300, height: 40 };
  const margin = 400;
  for (const x of [-300, 0, 150, 300, 600]) {
    for (const y of [-20, 0, 20, 40, 60]) {
      const small = new Raster(size);
      const large = new Raster({ width: size.width + 2 * margin, height: size.height + 2 * margin });
      small.stamp(sprite, x, y);
      large.stamp(sprite, x + margin, y + margin);
      const expected = pixelsIn(large, { left: margin, top: margin, ...size });
      expect(pixelsIn(small, { left: 0, top: 0, ...size }).equals(expected), `at ${x}, ${y}`).toBe(true);
      const filterBytes = range(size.height).map((row) => small.bytes[small.offsetOf(-1, row)]);
      expect(new Set(filterBytes)).toEqual(new Set([0]));
    }
  }
});
