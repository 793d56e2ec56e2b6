import type { HexPlace } from "../../rules/board.js";
import { type Framed, framed } from "./geometry.js";
import { HEX_HALF_HEIGHT } from "./hexagon.js";

/** Hex cells touch, so they need no edges. */
export function drawHoneycomb(hex: readonly HexPlace[]): Framed {
  return framed({
    cells: hex.map(({ row, column }) => ({ x: column / 2, y: row * 1.5 * HEX_HALF_HEIGHT })),
    links: [],
  });
}
