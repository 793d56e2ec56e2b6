import { PLAY_LIMITS } from "../../../puzzle-file/limits.js";
import { COLOUR_SCHEMES } from "../../../render/colourSchemes.js";
import { tileStylesOf } from "../../../render/tileStyles.js";
import type { Puzzle, Stack } from "../../../rules/puzzle.js";
import type { Colouring } from "../board/stackShapes.js";
import type { DraftLayers } from "./draft.js";

/** The colours to choose from: the paints in their usual order, each under the puzzle's own name if it has one. */
export function paletteOf({ colours, threshold }: Puzzle): Colouring {
  const tileStyles = tileStylesOf({ colours });
  const names = COLOUR_SCHEMES.map(
    (scheme) => colours[tileStyles.findIndex((tileStyle) => tileStyle.scheme === scheme)] ?? scheme.name,
  );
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
