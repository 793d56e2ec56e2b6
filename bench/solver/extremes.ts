import { type PuzzleFile, puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import type { Edge } from "../../src/rules/board.js";
import type { Goal, Puzzle } from "../../src/rules/puzzle.js";
import { seededRandom } from "../../src/rules/random.js";

const CELLS = 256;
const STACKS = 2000;
const MILLION = 1_000_000;

const random = seededRandom("extremes");

function graph(touch: (low: number, high: number) => boolean, vertices = CELLS): PuzzleFile["board"] {
  const edges: Edge[] = [];
  for (let high = 0; high < vertices; high++) {
    for (let low = 0; low < high; low++) if (touch(low, high)) edges.push([low, high]);
  }
  return { vertices, edges };
}

const hex = { rows: Array.from({ length: 16 }, (_, row) => " ".repeat(row % 2) + "o ".repeat(16)) };
const complete = graph(() => true);
const star = graph((low) => low === 0);
const path = graph((low, high) => high === low + 1);
const dense = graph(() => random.int(0, 1) === 0);
/** A clique, joined to all other cells. A greedy matching finds only half of its 100 edges. */
const split = graph((low) => low < 100);
const edges = (count: number): PuzzleFile["board"] => graph((low, high) => high === (low ^ 1), 2 * count);

function puzzle(
  goal: Goal,
  board: PuzzleFile["board"],
  colours: number,
  threshold: number,
  most = 0.7,
): Puzzle {
  const heights = seededRandom(`${colours} ${threshold}`);
  const stacks = Array.from(
    { length: STACKS },
    (_, at) =>
      [
        `c${at % colours}`,
        heights.int(Math.ceil((most * threshold) / 4), Math.ceil(most * threshold)),
      ] as const,
  );
  return puzzleFromFile({ goal, threshold, board, stacks: heights.shuffled(stacks) });
}

/** Fitting puzzles at the limits, which a shortcut wins. */
export const SHORTCUT_PUZZLES: Record<string, () => Puzzle> = {
  "hex board, 128 colours": () => puzzle("fitting", hex, 128, 10),
  "clique joined to the rest, 100 colours": () => puzzle("fitting", split, 100, 10),
  "dense graph, 128 colours": () => puzzle("fitting", dense, 128, MILLION),
  "star, 25 colours": () => puzzle("fitting", star, 25, 10),
};

/** Puzzles at the limits, each meant to strain some other part of the solver. */
export const EXTREME_PUZZLES: Record<string, () => Puzzle> = {
  "empty, hex board, 150 colours": () => puzzle("empty", hex, 150, 10),
  "empty, hex board, 250 colours, t = 1,000,000": () => puzzle("empty", hex, 250, MILLION, 0.9),
  "empty, dense graph, 200 colours": () => puzzle("empty", dense, 200, MILLION),
  "empty, complete graph, 100 colours": () => puzzle("empty", complete, 100, MILLION),
  "empty, star, 60 colours": () => puzzle("empty", star, 60, MILLION),
  "empty, path, 100 colours": () => puzzle("empty", path, 100, MILLION, 0.3),
  "empty, path, one colour of low stacks": () => puzzle("empty", path, 1, MILLION, 0.002),
  "empty, 5 edges, 3 colours of low stacks": () => puzzle("empty", edges(5), 3, MILLION, 0.01),
  "fitting, hex board, 280 colours": () => puzzle("fitting", hex, 280, 10),
  "fitting, dense graph, 300 colours": () => puzzle("fitting", dense, 300, MILLION),
  "fitting, star, 200 colours": () => puzzle("fitting", star, 200, MILLION),
  "fitting, clique joined to the rest, 240 colours": () => puzzle("fitting", split, 240, MILLION),
  "fitting, complete graph, 2,000 colours": () => puzzle("fitting", complete, 2000, MILLION),
};
