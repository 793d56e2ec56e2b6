import { puzzleFromFile } from "../puzzle-file/puzzleFile.js";
import { emptyCells, place, startPosition } from "../rules/position.js";
import { seededRandom } from "../rules/random.js";
import { Solver } from "./solver.js";

const PUZZLES = 400;
/** With a time, so that the code that reads the clock is compiled too. */
const MS = 100;
/** The short runs are for the code that runs once for each position, which takes many calls to be compiled. */
const NODES = [3000, ...new Array<number>(8).fill(100)];
const BOARDS = [
  ["o o o", " o o o", "  o o"],
  [" o o", "o o o", " o o"],
  ["o o o o", " o   o", "o o o"],
  ["    o", " o o o o", "o   o", " o"],
];

/** Solves some throwaway positions, so that the first real one does not wait for the compiler. */
export function warmUp(puzzles = PUZZLES): void {
  const random = seededRandom("warm-up");
  for (let round = 0; round < puzzles; round++) {
    const [goal, colours] =
      round % 3 === 0 ? (["fitting", 7] as const) : (["empty", random.int(3, 5)] as const);
    // Some colours are long, since a branch that was never taken costs its function the compiled code.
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
