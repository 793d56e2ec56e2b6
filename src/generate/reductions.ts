import { type FileLayer, fileLayers, puzzleFromFile, puzzleToFile } from "../puzzle-file/puzzleFile.js";
import { cellCount, type Edge } from "../rules/board.js";
import { mustClear } from "../rules/goals.js";
import { isLayered, type Puzzle } from "../rules/puzzle.js";

/** The numbers break a precondition of the construction. The message says which. */
export class ReductionError extends Error {}

/** How the 3-Partition gadgets are joined: not at all, in a tree of bounded height, or of bounded degree. */
export const GADGET_SHAPES = ["forest", "star", "path"] as const;
export type GadgetShape = (typeof GADGET_SHAPES)[number];

type Stacks = readonly FileLayer[];

/** Winnable exactly when the numbers split into two halves of equal sum. One colour on two edges. */
export function partitionPuzzle(numbers: readonly number[]): Puzzle {
  return puzzleFromFile({
    title: "Partition on two edges",
    goal: "empty",
    threshold: checkedHalf(numbers),
    board: {
      vertices: 4,
      edges: [
        [0, 1],
        [2, 3],
      ],
    },
    stacks: stacksOf("black", numbers),
  });
}

/** The same question on a nine-cell spider, where three more colours leave black only two edges. */
export function spiderPuzzle(numbers: readonly number[]): Puzzle {
  const threshold = checkedHalf(numbers);
  const tall = threshold - 1;
  const overHalf = Math.floor(threshold / 2) + 1;
  return puzzleFromFile({
    title: "Partition on a spider",
    goal: "empty",
    threshold,
    board: { vertices: 9, edges: spiderEdges(0, [1, 1, 2, 2, 2]) },
    stacks: [
      ...stacksOf("red", [tall, tall]),
      ...stacksOf("blue", [tall, tall]),
      ...stacksOf("green", [overHalf, overHalf, threshold - overHalf, threshold - overHalf]),
      ...stacksOf("black", numbers),
      ["red", tall],
      ["blue", tall],
    ],
  });
}

const GADGET_LEGS = [1, 2, 2, 2, 2];
const GADGET_CELLS = 10;
/** Stacks of height 1 that it takes to draw a triplet from three tips to the centre. */
const PULLS = 4;

/** Winnable exactly when the numbers split into triplets of equal sum. One ten-cell gadget a triplet. */
export function threePartitionPuzzle(numbers: readonly number[], shape: GadgetShape = "forest"): Puzzle {
  const threshold = checkedTripletSum(numbers) + PULLS;
  const tall = threshold - 1;
  const gadgets = Array.from({ length: numbers.length / 3 }, (_, gadget) => gadget);
  const colours = gadgets.flatMap((gadget) => ["red", "blue", "green"].map((name) => name + (gadget + 1)));
  const shortLeg = (gadget: number): number => gadget * GADGET_CELLS + 1;
  const edges = gadgets.flatMap((gadget): Edge[] => {
    const own = spiderEdges(gadget * GADGET_CELLS, GADGET_LEGS);
    if (shape === "forest" || gadget === 0) return own;
    return [...own, [shortLeg(shape === "star" ? 0 : gadget - 1), shortLeg(gadget)]];
  });
  return puzzleFromFile({
    title: "3-Partition",
    goal: "empty",
    threshold,
    board: { vertices: gadgets.length * GADGET_CELLS, edges },
    stacks: [
      ...colours.flatMap((colour) => stacksOf(colour, [tall, tall])),
      ...stacksOf("black", numbers),
      ...colours.flatMap((colour) => stacksOf(colour, [tall])),
      ...stacksOf("black", Array(PULLS * gadgets.length).fill(1)),
    ],
  });
}

/** A Fitting puzzle with the same answer: it ends with a stack of a new colour for each cell. */
export function toFitting(puzzle: Puzzle): Puzzle {
  if (!mustClear(puzzle)) throw new ReductionError(`the goal is "${puzzle.goal}" already`);
  if (isLayered(puzzle)) {
    throw new ReductionError(
      "the reduction is for the paper's game, and cannot apply to a puzzle with layers, standing stacks or a hand",
    );
  }
  // The added stacks must be lower than the threshold. Doubling the threshold and all heights changes no move's effect.
  const scale = puzzle.threshold === 1 ? 2 : 1;
  // With the goal "fitting", a loss shows only when the board is full, so the same sight would show far fewer.
  const { sight: _, ...file } = puzzleToFile(puzzle);
  const taken = new Set(puzzle.colours.map((name) => name.toLowerCase()));
  const fillers: [string, number][] = [];
  for (let number = 1; fillers.length < cellCount(puzzle.board); number++) {
    if (!taken.has(`filler${number}`)) fillers.push([`filler${number}`, 1]);
  }
  return puzzleFromFile({
    ...file,
    goal: "fitting",
    threshold: puzzle.threshold * scale,
    stacks: [
      ...file.stacks.flatMap(fileLayers).map(([name, height]) => [name, height * scale] as const),
      ...fillers,
    ],
  });
}

function stacksOf(colour: string, heights: readonly number[]): Stacks {
  return heights.map((height) => [colour, height]);
}

/** The legs' cells follow the centre in order, each leg from the inside out. */
function spiderEdges(centre: number, legs: readonly number[]): Edge[] {
  let last = centre;
  return legs.flatMap((length) =>
    Array.from({ length }, (_, at): Edge => [at === 0 ? centre : last, ++last]),
  );
}

function checkedSum(numbers: readonly number[]): number {
  if (numbers.length === 0) throw new ReductionError("there are no numbers");
  const bad = numbers.find((number) => !Number.isSafeInteger(number) || number < 1);
  if (bad !== undefined) throw new ReductionError(`${bad} is not a positive whole number`);
  return numbers.reduce((sum, number) => sum + number);
}

function checkedHalf(numbers: readonly number[]): number {
  const sum = checkedSum(numbers);
  if (sum % 2 !== 0) throw new ReductionError(`the numbers add up to ${sum}, and the sum must be even`);
  const half = sum / 2;
  const large = numbers.find((number) => number >= half);
  if (large !== undefined) {
    throw new ReductionError(`each number must be less than half the sum (${half}), and ${large} is not`);
  }
  let prefix = 0;
  for (const [index, number] of numbers.entries()) {
    prefix += number;
    if (prefix === half) {
      throw new ReductionError(
        `the first ${index + 1} numbers add up to half the sum (${half}), which no prefix may: reorder them`,
      );
    }
  }
  return half;
}

function checkedTripletSum(numbers: readonly number[]): number {
  const sum = checkedSum(numbers);
  const triplets = numbers.length / 3;
  if (!Number.isInteger(triplets)) {
    throw new ReductionError(`the count of numbers must be a multiple of 3, and is ${numbers.length}`);
  }
  if (sum % triplets !== 0) {
    throw new ReductionError(`the sum ${sum} cannot be shared equally among ${triplets} triplets`);
  }
  const target = sum / triplets;
  const outside = numbers.find((number) => 4 * number <= target || 2 * number >= target);
  if (outside !== undefined) {
    throw new ReductionError(
      `each number must be more than a quarter and less than half of a triplet's sum (${target}), and ${outside} is not`,
    );
  }
  return target;
}
