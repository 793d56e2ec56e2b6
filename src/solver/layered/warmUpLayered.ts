import { type FileStack, type PuzzleFile, puzzleFromFile } from "../../puzzle-file/puzzleFile.js";
import { startPosition } from "../../rules/position.js";
import { seededRandom } from "../../rules/random.js";
import { Solver } from "../solver.js";

const PUZZLES = 80;
/** The budget has a time limit, so that the code that reads the clock is compiled too. */
const BUDGET = { nodes: 1500, ms: 50 };
const BOARDS: PuzzleFile["board"][] = [
  { rows: ["o o o", " o o o"] },
  { rows: [" o o", "o o o", " o o"] },
  {
    vertices: 6,
    edges: [
      [0, 1],
      [1, 2],
      [1, 3],
      [2, 3],
      [3, 4],
      [4, 5],
    ],
  },
];

let isWarm = false;

/**
 * Like `warmUp`, for the layered engine. It is separate so that a caller with only solid puzzles need not wait for it.
 * Only the first call does anything.
 */
export function warmUpLayered(puzzles = PUZZLES): void {
  if (isWarm) return;
  isWarm = true;
  const random = seededRandom("warm-up");
  for (let round = 0; round < puzzles; round++) {
    const [goal, colours, length] =
      round % 2 === 0 ? (["fitting", 6, 15] as const) : (["empty", 4, random.pick([6, 9, 15])] as const);
    const drawStack = (): FileStack => ({
      layers: Array.from({ length: random.int(1, 3) }, () => [`${random.int(1, colours)}`, random.int(1, 5)]),
    });
    const puzzle = puzzleFromFile({
      goal,
      threshold: 10,
      hand: random.int(1, 3),
      board: random.pick(BOARDS),
      ...(round % 3 > 0 && { start: { B: ["1", 2] } }),
      stacks: Array.from({ length }, drawStack),
    });
    const solver = new Solver(puzzle);
    solver.solve(startPosition(puzzle), BUDGET);
    solver.sightOf(startPosition(puzzle), BUDGET, 2);
  }
}
