import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Board, HexPlace } from "../../game/board.js";
import { HEX_REACH } from "../shapes.js";
import { drawComponent } from "./component.js";
import { bulk, type Framed, framed } from "./geometry.js";
import { componentsOf } from "./graph.js";
import { pack } from "./pack.js";

/** Where a board's cells and edges lie. It depends on the board alone. */
export interface Layout extends Framed {
  /** Equal for equal boards. */
  readonly key: string;
}

/** Rows that need a picture more pitches wide than this are drawn as a graph, if that is smaller. */
const MOST_HEX_BULK = 34;

const layouts = new LRUCache<string, Layout>({
  maxSize: 100_000,
  sizeCalculation: ({ cells, links }) => 1 + cells.length + links.length,
});

export function layoutOf(board: Board): Layout {
  const key = createHash("sha256")
    .update(JSON.stringify([board.neighbours, board.hex]))
    .digest("base64");
  const layout = layouts.get(key) ?? { ...arrange(board), key };
  layouts.set(key, layout);
  return layout;
}

function arrange(board: Board): Framed {
  const honeycomb = board.hex && drawHoneycomb(board.hex);
  if (honeycomb && bulk(honeycomb) <= MOST_HEX_BULK) return honeycomb;
  const graph = pack(
    componentsOf(board).map(({ members, part }) => ({ members, drawing: drawComponent(part) })),
  );
  return honeycomb && bulk(honeycomb) <= bulk(graph) ? honeycomb : graph;
}

/** Hex cells touch, so they need no edges. */
function drawHoneycomb(hex: readonly HexPlace[]): Framed {
  return framed({
    cells: hex.map(({ row, column }) => ({ x: column / 2, y: row * 1.5 * HEX_REACH })),
    links: [],
  });
}
