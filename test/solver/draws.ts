import { referenceVerdict } from "../../bench/reference/solid.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { graphBoard } from "../../src/rules/board.js";
import { emptyCells, nextStack, place, startPosition } from "../../src/rules/position.js";
import { seededRandom } from "../../src/rules/random.js";
import { BudgetTracker } from "../../src/solver/budgetTracker.js";
import { ColourSolver } from "../../src/solver/solid/colour/colourSolver.js";
import { patternsOf } from "../../src/solver/solid/crowded/patterns.js";
import { PlanFinder } from "../../src/solver/solid/crowded/planFinder.js";
import { resume } from "../../src/solver/solid/crowded/resumable.js";

export const pairs = (count) =>
  Array.from({ length: count }, (_, high) => Array.from({ length: high }, (_, low) => [low, high])).flat();

/** Scales the size of a sample, and the counts expected in it: `npm test` takes a third of what the full suite does. */
export const sampleSize = (count) => (process.env.FULL_SUITE ? count : Math.ceil(count / 3));

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A puzzle in short: `"red 6, blue 3"` for the stacks. */
export function puzzleOf(goal, threshold, vertices, edges, stacks) {
  const parsed = stacks.split(", ").map((stack) => [stack.split(" ")[0], Number(stack.split(" ")[1])]);
  return puzzleFromFile({ goal, threshold, board: { vertices, edges }, stacks: parsed });
}

/** Sparse and dense graphs, and the forests and twins on which the symmetry code has most to do. */
export function drawEdges(random, cells) {
  const kind = random.int(0, 3);
  if (kind === 0)
    return times(cells - 1, (at) => [random.int(0, at), at + 1]).filter(() => random.int(0, 6) > 0);
  if (kind === 1) {
    const half = cells >> 1;
    const one = pairs(half).filter(() => random.int(0, 2) > 0);
    const bridges =
      cells % 2
        ? [
            [0, cells - 1],
            [half, cells - 1],
          ]
        : times(random.int(0, half), (at) => [at, at + half]);
    return [...one, ...one.map(([a, b]) => [a + half, b + half]), ...bridges].filter(([a, b]) => a !== b);
  }
  const percent = random.pick([20, 35, 50, 70, 90]);
  return pairs(cells).filter(() => random.int(1, 100) <= percent);
}

export function drawBoard(random, cells) {
  return graphBoard(cells, drawEdges(random, cells));
}

/** Few draws are lost by their sums alone, so that the deeper rules are reached. */
export function drawPuzzle(
  random,
  { goal = random.pick(["empty", "fitting"]), mostCells = 5, mostStacks = 8 } = {},
) {
  const cells = random.int(random.pick([1, mostCells - 2, mostCells - 1]), mostCells);
  const threshold = random.pick([1, 2, 3, 4, 6, 10, 10, 10, 50]);
  const length = random.int(random.pick([1, mostStacks - 3]), mostStacks);
  const colours = random.int(1, Math.ceil(length / (goal === "empty" ? 3 : 2)));
  const tallest = random.pick([threshold, Math.ceil(0.7 * threshold), Math.max(1, threshold - 1)]);
  const lowest = random.pick([1, Math.ceil(tallest / 2), Math.ceil(tallest / 2)]);
  const stacks = random.shuffled(times(length, (at) => [`c${at % colours}`, random.int(lowest, tallest)]));
  return puzzleFromFile({
    goal,
    threshold,
    board: { vertices: cells, edges: drawEdges(random, cells) },
    stacks,
  });
}

export function playAtRandom(random, puzzle, moves = random.int(0, puzzle.stacks.length >> 1)) {
  let position = startPosition(puzzle);
  while (position.played.length < moves && nextStack(position) && emptyCells(position).length > 0) {
    position = place(position, random.pick(emptyCells(position)));
  }
  return position;
}

/** Seeded mid-game positions on random graphs. */
export function drawPositions(seed, count, options = {}) {
  const random = seededRandom(seed);
  return times(count, () => playAtRandom(random, drawPuzzle(random, options)));
}

/** The position with every other colour's stacks taken away, standing or to come. */
export function keepColours({ puzzle, cells, played }, colours) {
  const stacks = puzzle.stacks.slice(played.length).filter((stack) => colours.includes(stack.colour));
  return {
    puzzle: { ...puzzle, stacks },
    cells: cells.map((stack) => (colours.includes(stack?.colour) ? stack : null)),
    played: [],
  };
}

/**
 * Tall stacks early and their partners late, with another colour between. This makes many sleepers (see
 * `PositionKeys`).
 */
export function drawPuzzleWithSleepers(random, cells, mostSleepers = 2) {
  const tall = (colour) => [`tall${colour}`, random.int(5, 9)];
  const sleepers = times(random.int(mostSleepers - 1, mostSleepers), (colour) => colour);
  const early = sleepers.flatMap((colour) => times(random.int(1, 2), () => tall(colour)));
  const middle = times(random.int(2, 4), () => ["middle", random.int(3, 7)]);
  const late = [...sleepers.map(tall), ...times(random.int(0, 1), () => ["middle", random.int(3, 7)])];
  return puzzleFromFile({
    goal: "empty",
    threshold: 10,
    board: { vertices: cells, edges: drawEdges(random, cells) },
    stacks: [...random.shuffled(early), ...middle, ...random.shuffled(late)],
  });
}

export const isLost = (position) => referenceVerdict(position) === "unsolvable";

export const colourSolverOf = (puzzle) => new ColourSolver(puzzle, new BudgetTracker(), 1 << 24);

export const cellsOf = ({ cells }, colour) =>
  cells.flatMap((stack, cell) => (stack?.colour === colour ? [cell] : []));

/** What the strategies of `CrowdedSolver` start from. Undefined if a colour has too many patterns. */
export function partsOf(position, selection = "all") {
  const { board, stacks } = position.puzzle;
  const colours = position.puzzle.colours.map((_, colour) => finish(patternsOf(position, colour, selection)));
  if (colours.includes(undefined)) return undefined;
  const finders = () => colours.map((colour) => new PlanFinder(board, colour));
  return {
    colours,
    finders,
    cells: board.neighbours.length,
    turns: 1 + stacks.length - position.played.length,
  };
}

/** The work's result, or undefined if it takes more nodes than this. */
export function finish(work, nodes = undefined) {
  const budget = new BudgetTracker();
  budget.start({ nodes });
  const step = resume(work, budget);
  return step.done ? step.value : undefined;
}
