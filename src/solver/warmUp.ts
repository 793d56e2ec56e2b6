import { puzzleFromFile } from "../puzzle-file/puzzleFile.js";
import { emptyCells, place, startPosition } from "../rules/position.js";
import { seededRandom } from "../rules/random.js";
import { Solver } from "./solver.js";

const PUZZLES = 400;
/** The budget has a time limit, so that the code that reads the clock is compiled too. */
const MS = 100;
/** The many short runs are for code that runs only once for each position, since V8 optimises it after many calls. */
const NODES = [3000, ...new Array<number>(8).fill(100)];
const BOARDS = [
  ["o o o", " o o o", "  o o"],
  [" o o", "o o o", " o o"],
  ["o o o o", " o   o", "o o o"],
  ["    o", " o o o o", "o   o", " o"],
];

/** Solves throwaway solid puzzles, so that V8 has compiled the solver before the first real position is timed. */
export function warmUp(puzzles = PUZZLES): void {
  const random = seededRandom("warm-up");
  for (let round = 0; round < puzzles; round++) {
    const [goal, colours] =
      round % 3 === 0 ? (["fitting", 7] as const) : (["empty", random.int(3, 5)] as const);
    // Some colours get many stacks. Code that reaches a branch for the first time would otherwise be deoptimised.
    const stacks = Array.from(
      { length: 4 * colours },
      (_, at) => [`${at < 3 * colours || round % 8 > 0 ? at % colours : 0}`, random.int(2, 7)] as const,
    );
    const puzzle = puzzleFromFile({
      goal,
      threshold: 10,
      board: { rows: random.pick(BOARDS) },
      stacks: random.shuffled(stacks),
    });
    let position = startPosition(puzzle);
    for (let moves = random.int(2, 7); moves > 0; moves--) {
      position = place(position, random.pick(emptyCells(position)));
    }
    for (const nodes of NODES) new Solver(puzzle).solve(position, { nodes, ms: MS });
  }
}
