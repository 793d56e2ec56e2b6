import type { HexPlace } from "../../rules/board.js";
import { type BoardLayout, withBounds } from "./geometry.js";
import { HEX_HALF_HEIGHT } from "./hexagon.js";

/** Hex cells touch, so they need no edges. */
export function honeycombLayout(hex: readonly HexPlace[]): BoardLayout {
  return withBounds({
    cells: hex.map(({ row, column }) => ({ x: column / 2, y: row * 1.5 * HEX_HALF_HEIGHT })),
    links: [],
  });
}
