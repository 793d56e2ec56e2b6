import { Raster, type Size } from "./raster.js";
import { fillWith, traceArrow } from "./shapes.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { textSprite } from "./text.js";
import { THEME } from "./theme.js";

export interface RulePicture {
  readonly raster: Raster;
  readonly alt: string;
}

const MORAL_HEIGHT = 76;

/** A title, and a band at the foot for the moral. */
export function rulePage(size: Size, title: string): Raster {
  const raster = new Raster(size);
  raster.stamp(
    textSprite(title, { size: 44, colour: THEME.white, maxWidth: size.width - 30 }),
    size.width / 2,
    46,
  );
  raster.fillRows(size.height - MORAL_HEIGHT, size.height, THEME.tray);
  return raster;
}

export function drawMoral(raster: Raster, text: string, x: number, maxWidth = raster.width - 30): void {
  const style = { size: 33, colour: THEME.gold, maxWidth };
  raster.stamp(textSprite(text, style), x, raster.height - MORAL_HEIGHT / 2);
}

export function thenArrow(): Sprite {
  return cachedSprite("then", centredBox(60, 60), (pen) => {
    traceArrow(pen, 56);
    fillWith(pen, THEME.white);
  });
}
