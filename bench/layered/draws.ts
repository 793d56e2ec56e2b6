import { type FileLayer, type FileStack, puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { type Board, edgesOf, graphBoard, hexBoard, hexRows } from "../../src/rules/board.js";
import { cellName } from "../../src/rules/cellName.js";
import { legalMoves, type Position, place, startPosition } from "../../src/rules/position.js";
import type { Goal, Puzzle } from "../../src/rules/puzzle.js";
import type { Random } from "../../src/rules/random.js";
import { isPlainlyLost, layeredReferenceVerdict } from "../reference/layered.js";
import type { Case } from "../solver/corpus.js";
import { drawRows } from "../solver/families.js";

interface Size {
  readonly goal: Goal;
  readonly hand: number;
  readonly colours: number;
  readonly stacks: number;
  readonly standing: number;
}

/** A position is kept only if the plain search finds its answer within this many. */
const MOST_POSITIONS = 20_000;

/** As in the corpus's `layered`: positions of daily size on hex boards and graphs, every other one lost. */
export function drawSmall(random: Random, count: number): Case[] {
  const cases: Case[] = [];
  while (cases.length < count) {
    const cells = random.int(5, 9);
    const board = random.int(0, 3) > 0 ? hexBoard(drawRows(random, cells)) : drawGraph(random, cells);
    const deal = { hand: random.pick([1, 2, 3, 3]), standing: random.int(0, 3) };
    const size: Size =
      random.int(0, 2) > 0
        ? { ...deal, goal: "empty", colours: random.int(3, 4), stacks: random.int(6, 10) }
        : { ...deal, goal: "fitting", colours: random.int(5, 7), stacks: random.int(10, 15) };
    let position = startPosition(drawPuzzle(random, board, size));
    for (let moves = random.int(0, Math.min(3, cells - size.standing)); moves > 0; moves--) {
      position = place(position, random.pick(legalMoves(position)));
    }
    if (isPlainlyLost(position)) continue;
    const answer = layeredReferenceVerdict(position, MOST_POSITIONS);
    if (answer !== (cases.length % 2 === 0 ? "solvable" : "unsolvable")) continue;
    cases.push({ name: `small-${cases.length + 1}`, answer, position });
  }
  return cases;
}

/** As in `layered-large`: a phone's boards, half covered at the start, with the goals in turn. */
export function drawLarge(random: Random, count: number): Case[] {
  return Array.from({ length: count }, (_, index) => {
    const cells = random.pick([12, 14, 19]);
    const deal = { hand: 3, standing: cells >> 1 };
    const size: Size =
      index % 2 === 0
        ? { ...deal, goal: "fitting", colours: 8, stacks: random.pick([45, 60]) }
        : { ...deal, goal: "empty", colours: 5, stacks: random.pick([18, 24, 30]) };
    const position: Position = startPosition(drawPuzzle(random, hexBoard(drawRows(random, cells)), size));
    return { name: `large-${index + 1}`, answer: "open", position };
  });
}

/** Connected: a random tree, and some more edges. */
function drawGraph(random: Random, cells: number): Board {
  const edges = Array.from({ length: cells - 1 }, (_, at) => [random.int(0, at), at + 1] as const);
  for (let more = random.int(0, cells); more > 0; more--) {
    const [from, to] = random.shuffled([...Array(cells).keys()]);
    edges.push([from!, to!]);
  }
  return graphBoard(cells, edges);
}

/** Threshold 10, with one to three layers of 1 to 5 tiles. It is not plainly lost. */
function drawPuzzle(random: Random, board: Board, { goal, hand, colours, stacks, standing }: Size): Puzzle {
  const drawLayers = (): FileLayer[] => {
    let colour = random.int(0, colours - 1);
    return Array.from({ length: random.int(1, 3) }, () => {
      colour = (colour + random.int(1, colours - 1)) % colours;
      return [`colour${colour}`, random.int(1, 5)];
    });
  };
  for (;;) {
    const start: Record<string, FileStack> = {};
    const tops: string[] = [];
    for (const cell of random.shuffled([...board.neighbours.keys()]).slice(0, standing)) {
      const layers = drawLayers();
      if (board.neighbours[cell]!.some((other) => tops[other] === layers[0]![0])) continue;
      tops[cell] = layers[0]![0];
      start[cellName(cell)] = { layers };
    }
    if (Object.keys(start).length < standing) continue;
    const puzzle = puzzleFromFile({
      goal,
      threshold: 10,
      hand,
      board: board.hex
        ? { rows: hexRows(board.hex) }
        : { vertices: board.neighbours.length, edges: edgesOf(board) },
      start,
      stacks: Array.from({ length: stacks }, () => ({ layers: drawLayers() })),
    });
    if (!isPlainlyLost(startPosition(puzzle))) return puzzle;
  }
}
