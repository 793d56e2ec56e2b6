import { LRUCache } from "lru-cache";
import type { Board } from "../../rules/board.js";
import { type Pausable, runInSlices, SharedWork } from "../pausable.js";
import { layOutComponent } from "./component.js";
import { type BoardLayout, widthNeeded } from "./geometry.js";
import { componentsOf } from "./graph.js";
import { honeycombLayout } from "./honeycomb.js";
import { pack } from "./pack.js";

/** Where a board's cells and edges lie. It depends on the board alone. */
export interface CachedLayout extends BoardLayout {
  /** Short, and never the same for different boards within one process. */
  readonly key: string;
}

/** Rows that need a picture more pitches wide than this are drawn as a graph, if that is smaller. */
const MOST_HEX_WIDTH = 34;

const layouts = new LRUCache<string, CachedLayout>({
  maxSize: 100_000,
  sizeCalculation: ({ cells, links }) => 1 + cells.length + links.length,
});
const unfinished = new SharedWork<CachedLayout>();
let layoutsMade = 0;

/** A large graph takes some tenths of a second, so other work runs meanwhile. */
export function prepareLayout(board: Board): Promise<CachedLayout> {
  return runInSlices(layOutBoard(board));
}

export function* layOutBoard(board: Board): Pausable<CachedLayout> {
  const shape = JSON.stringify([board.neighbours, board.hex]);
  return layouts.get(shape) ?? (yield* unfinished.join(shape, () => newLayout(board, shape)));
}

function* newLayout(board: Board, shape: string): Pausable<CachedLayout> {
  const layout = { ...(yield* arrange(board)), key: String(layoutsMade++) };
  layouts.set(shape, layout);
  return layout;
}

function* arrange(board: Board): Pausable<BoardLayout> {
  const honeycomb = board.hex && honeycombLayout(board.hex);
  if (honeycomb && widthNeeded(honeycomb) <= MOST_HEX_WIDTH) return honeycomb;
  yield;
  const parts = [];
  for (const { members, part } of componentsOf(board))
    parts.push({ members, drawing: yield* layOutComponent(part) });
  yield;
  const graph = pack(parts);
  return honeycomb && widthNeeded(honeycomb) <= widthNeeded(graph) ? honeycomb : graph;
}
