import { type FileLayer, puzzleFromFile } from "../../puzzle-file/puzzleFile.js";
import { type Board, type Cell, hexRows } from "../../rules/board.js";
import { cellName } from "../../rules/cellName.js";
import { LARGEST_HAND, type Puzzle } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import type { Range } from "../ladder.js";
import type { LayeredDay } from "./week.js";

const THRESHOLD = 10;
const COLOUR_NAMES = ["red", "blue", "green", "yellow", "purple", "orange"];
const HEIGHTS: Range = [1, 6];
/** Drawn evenly. More layers than three, or taller stacks, are hard to read on a phone. */
const LAYER_COUNTS = [1, 2, 2, 2, 3, 3];
const TALLEST_STACK = 11;
const LEAST_LAYERED_SHARE = 2 / 3;

type Layers = readonly FileLayer[];

/** A puzzle in the making, which may or may not be winnable. */
export interface Deal {
  readonly day: LayeredDay;
  readonly board: Board;
  /** The cells on which the first of `stacks` stand. The others are dealt. */
  readonly standing: readonly Cell[];
  readonly stacks: readonly Layers[];
}

export function dealLayered(random: Random, board: Board, day: LayeredDay): Deal {
  return firstPresentable(() => {
    const standing = random.shuffled([...board.neighbours.keys()]).slice(0, random.int(...day.standing));
    const stacks = Array.from({ length: standing.length + day.stacks }, () => drawStack(random, day));
    return { day, board, standing, stacks };
  });
}

/** Changes one layer or one stack, swaps two stacks, or moves one that stands. */
export function varyDeal(random: Random, deal: Deal): Deal {
  const { day, board, standing, stacks } = deal;
  return firstPresentable(() => {
    const index = random.int(0, stacks.length - 1);
    const stack = stacks[index]!;
    const depth = random.int(0, stack.length - 1);
    const [colour, height] = stack[depth]!;
    const withStack = (changed: Layers, others = stacks): Deal => ({
      ...deal,
      stacks: others.with(index, changed),
    });
    switch (random.pick(["height", "height", "colour", "stack", "swap", "cell"] as const)) {
      case "height":
        return withStack(stack.with(depth, [colour, random.int(...HEIGHTS)]));
      case "colour":
        return withStack(stack.with(depth, [drawColour(random, day), height]));
      case "stack":
        return withStack(drawStack(random, day));
      case "swap": {
        const other = random.int(0, stacks.length - 1);
        return withStack(stacks[other]!, stacks.with(other, stack));
      }
      case "cell": {
        const free = [...board.neighbours.keys()].filter((cell) => !standing.includes(cell));
        return { ...deal, standing: standing.with(index % standing.length, random.pick(free)) };
      }
    }
  });
}

export function puzzleOf({ day, board, standing, stacks }: Deal): Puzzle {
  return puzzleFromFile({
    goal: day.goal,
    threshold: THRESHOLD,
    hand: LARGEST_HAND,
    sight: day.sight,
    board: { rows: hexRows(board.hex!) },
    start: Object.fromEntries(standing.map((cell, index) => [cellName(cell), { layers: stacks[index]! }])),
    stacks: stacks.slice(standing.length).map((layers) => ({ layers })),
  });
}

function drawColour(random: Random, { colours }: LayeredDay): string {
  return COLOUR_NAMES[random.int(0, colours - 1)]!;
}

function drawStack(random: Random, day: LayeredDay): Layers {
  for (;;) {
    const stack = Array.from(
      { length: random.pick(LAYER_COUNTS) },
      (): FileLayer => [drawColour(random, day), random.int(...HEIGHTS)],
    );
    if (isReadable(stack)) return stack;
  }
}

function firstPresentable(draw: () => Deal): Deal {
  for (;;) {
    const deal = draw();
    if (isPresentable(deal)) return deal;
  }
}

/** The start is at rest, most stacks have layers, no two are alike, and each colour has enough tiles to be cleared. */
function isPresentable({ day, board, standing, stacks }: Deal): boolean {
  const topOn = (cell: Cell): string | undefined => stacks[standing.indexOf(cell)]?.[0]?.[0];
  const layers = stacks.flat();
  return (
    standing.every((cell) => board.neighbours[cell]!.every((other) => topOn(other) !== topOn(cell))) &&
    stacks.every(isReadable) &&
    stacks.filter(({ length }) => length > 1).length >= LEAST_LAYERED_SHARE * stacks.length &&
    new Set(stacks.map(String)).size === stacks.length &&
    COLOUR_NAMES.slice(0, day.colours).every(
      (name) => tilesIn(layers.filter(([colour]) => colour === name)) >= THRESHOLD,
    )
  );
}

function isReadable(stack: Layers): boolean {
  return (
    tilesIn(stack) <= TALLEST_STACK && stack.every(([colour], depth) => colour !== stack[depth + 1]?.[0])
  );
}

function tilesIn(layers: Layers): number {
  return layers.reduce((sum, [, height]) => sum + height, 0);
}
