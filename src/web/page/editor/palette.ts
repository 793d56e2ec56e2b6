import { PLAY_LIMITS } from "../../../puzzle-file/limits.js";
import { looksOf } from "../../../render/looks.js";
import { PAINTS } from "../../../render/paints.js";
import type { Puzzle, Stack } from "../../../rules/puzzle.js";
import type { Colouring } from "../board/figures.js";
import type { DraftLayers } from "./draft.js";

/** The colours to choose from: the paints in their usual order, each under the puzzle's own name if it has one. */
export function paletteOf({ colours, threshold }: Puzzle): Colouring {
  const looks = looksOf({ colours });
  const names = PAINTS.map((paint) => colours[looks.findIndex((look) => look.paint === paint)] ?? paint.name);
  return { colours: names.slice(0, PLAY_LIMITS.colours), threshold };
}

/** The stack to draw in an icon. Unlike the puzzle's own stack, it does not merge adjacent layers of one colour. */
export function stackIn(palette: Colouring, [[name, tiles] = ["", 1], ...rest]: DraftLayers): Stack {
  const top = {
    colour: Math.max(0, palette.colours.indexOf(name)),
    height: Math.min(tiles, palette.threshold),
  };
  return rest.length > 0 ? { ...top, under: stackIn(palette, rest) } : top;
}

export function layersText(layers: DraftLayers): string {
  return layers.map((layer) => layer.join(" ")).join(" on ");
}
