import { LRUCache } from "lru-cache";
import type { Board } from "../../rules/board.js";
import { inSlices, SharedWork, type Steps } from "../steps.js";
import { componentSteps } from "./component.js";
import { bulk, type Framed } from "./geometry.js";
import { componentsOf } from "./graph.js";
import { drawHoneycomb } from "./honeycomb.js";
import { pack } from "./pack.js";

/** Where a board's cells and edges lie. It depends on the board alone. */
export interface Layout extends Framed {
  /** Short, and never the same for different boards within one process. */
  readonly key: string;
}

/** Rows that need a picture more pitches wide than this are drawn as a graph, if that is smaller. */
const MOST_HEX_BULK = 34;

const layouts = new LRUCache<string, Layout>({
  maxSize: 100_000,
  sizeCalculation: ({ cells, links }) => 1 + cells.length + links.length,
});
const unfinished = new SharedWork<Layout>();
let layoutsMade = 0;

/** A large graph takes some tenths of a second, so other work runs meanwhile. */
export function prepareLayout(board: Board): Promise<Layout> {
  return inSlices(layoutSteps(board));
}

export function* layoutSteps(board: Board): Steps<Layout> {
  const shape = JSON.stringify([board.neighbours, board.hex]);
  return layouts.get(shape) ?? (yield* unfinished.join(shape, () => newLayout(board, shape)));
}

function* newLayout(board: Board, shape: string): Steps<Layout> {
  const layout = { ...(yield* arrange(board)), key: String(layoutsMade++) };
  layouts.set(shape, layout);
  return layout;
}

function* arrange(board: Board): Steps<Framed> {
  const honeycomb = board.hex && drawHoneycomb(board.hex);
  if (honeycomb && bulk(honeycomb) <= MOST_HEX_BULK) return honeycomb;
  yield;
  const parts = [];
  for (const { members, part } of componentsOf(board))
    parts.push({ members, drawing: yield* componentSteps(part) });
  yield;
  const graph = pack(parts);
  return honeycomb && bulk(honeycomb) <= bulk(graph) ? honeycomb : graph;
}
