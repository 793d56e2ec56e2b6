import { partitionPuzzle, spiderPuzzle, threePartitionPuzzle } from "../../src/generate/reductions.js";
import { randomShape } from "../../src/generate/shapes.js";
import { COLOUR_SCHEMES } from "../../src/render/colourSchemes.js";
import { type Board, type Edge, graphBoard, hexBoard } from "../../src/rules/board.js";
import type { Puzzle, Stack } from "../../src/rules/puzzle.js";
import { seededRandom } from "../../src/rules/random.js";

export const DAYS = 14;

function dealt(board: Board, stacks: number, colours: number, threshold = 10): Puzzle {
  const random = seededRandom(`${stacks} ${colours}`);
  return {
    goal: "fitting",
    threshold,
    board,
    colours: COLOUR_SCHEMES.slice(0, colours).map(({ name }) => name),
    stacks: Array.from({ length: stacks }, (_, index) => ({
      colour: index < colours ? index : random.int(0, colours - 1),
      height: random.int(threshold * 0.2, threshold * 0.9),
    })),
  };
}

/** Stands up to `most` layers under each stack, and deals hands of three. */
function layered(puzzle: Puzzle, most: number): Puzzle {
  const random = seededRandom(`layers ${most}`);
  const deepened = ({ colour, height }: Stack, layers: number): Stack => {
    if (layers === 1) return { colour, height };
    const other = (colour + random.int(1, puzzle.colours.length - 1)) % puzzle.colours.length;
    return { colour, height, under: deepened({ colour: other, height: random.int(1, 9) }, layers - 1) };
  };
  return { ...puzzle, hand: 3, stacks: puzzle.stacks.map((stack) => deepened(stack, random.int(1, most))) };
}

/** From 7 cells and 13 stacks on the first day to the most that a daily may have, 12 and 26, on the last. */
export function dailySized(day: number): Puzzle {
  const board = randomShape(seededRandom(`shape ${day}`), 7 + Math.floor((day * 5) / (DAYS - 1)));
  return dealt(board, 13 + day, 4 + Math.floor(day / 3));
}

export function samplePuzzles(): [string, Puzzle][] {
  const random = seededRandom("samples");
  const graph = (vertices: number, earlier: (cell: number) => number[]): Board =>
    graphBoard(
      vertices,
      all(vertices)
        .slice(1)
        .flatMap((cell) => earlier(cell).map((other): Edge => [cell, other])),
    );
  const any = (cell: number): number => random.int(0, cell - 1);
  const all = (cell: number): number[] => [...Array(cell).keys()];
  const hexagon = hexBoard(
    [5, 6, 7, 8, 9, 8, 7, 6, 5].map((cells) => " ".repeat(9 - cells) + "o ".repeat(cells)),
  );
  return [
    ["two edges", partitionPuzzle([6, 23, 18, 25, 8, 22])],
    ["spider", spiderPuzzle([6, 23, 18, 25, 8, 22])],
    ["one gadget", threePartitionPuzzle([15, 16, 13])],
    ["heights to a million", dealt(hexBoard([" o o o", "o o o o", " o o o"]), 14, 6, 1_000_000)],
    ["complete graph of 8", dealt(graph(8, all), 12, 4)],
    ["61 cells, 16 colours, 200 stacks", dealt(hexagon, 200, 16)],
    [
      "tree of 61",
      dealt(
        graph(61, (cell) => [any(cell)]),
        40,
        6,
      ),
    ],
    [
      "sparse graph of 61",
      dealt(
        graph(61, (cell) => (cell % 3 ? [any(cell)] : [any(cell), any(cell)])),
        40,
        6,
      ),
    ],
    ["complete graph of 61", dealt(graph(61, all), 40, 6)],
    ["three layers", layered(dailySized(0), 3)],
    ["eight layers", layered(dealt(dailySized(0).board, 9, 6), 8)],
    ["61 cells, 200 stacks, 8 layers", layered(dealt(hexagon, 200, 16), 8)],
    ["complete graph of 61, 8 layers", layered(dealt(graph(61, all), 40, 6), 8)],
  ];
}
