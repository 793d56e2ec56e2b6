import { type FileLayer, puzzleFromFile } from "../../puzzle-file/puzzleFile.js";
import { type Board, type Cell, hexRows } from "../../rules/board.js";
import { cellName } from "../../rules/cellName.js";
import { LARGEST_HAND, type Puzzle } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import { COLOUR_NAMES, type Range, THRESHOLD } from "../recipe.js";
import type { LayeredRecipe } from "./week.js";

const HEIGHTS: Range = [1, 6];
/** One of these is picked at random. More than three layers, or taller stacks, are hard to read on a phone. */
const LAYER_COUNTS = [1, 2, 2, 2, 3, 3];
const MAX_STACK_HEIGHT = 11;
const MIN_LAYERED_SHARE = 2 / 3;

type Layers = readonly FileLayer[];

/** A puzzle in the making, which may or may not be winnable. */
export interface LayeredDeal {
  readonly recipe: LayeredRecipe;
  readonly board: Board;
  /** The first of `stacks` stand on these cells from the start. The player places the others. */
  readonly startCells: readonly Cell[];
  readonly stacks: readonly Layers[];
}

export function randomLayeredDeal(random: Random, board: Board, recipe: LayeredRecipe): LayeredDeal {
  return drawUntilValid(() => {
    const startCells = random
      .shuffled([...board.neighbours.keys()])
      .slice(0, random.int(...recipe.startStacks));
    const stacks = Array.from({ length: startCells.length + recipe.stacks }, () => drawStack(random, recipe));
    return { recipe, board, startCells, stacks };
  });
}

/** Changes one layer or one stack, swaps two stacks, or moves a starting stack to another cell. */
export function mutateDeal(random: Random, deal: LayeredDeal): LayeredDeal {
  const { recipe, board, startCells, stacks } = deal;
  return drawUntilValid(() => {
    const index = random.int(0, stacks.length - 1);
    const stack = stacks[index]!;
    const depth = random.int(0, stack.length - 1);
    const [colour, height] = stack[depth]!;
    const withStack = (changed: Layers, others = stacks): LayeredDeal => ({
      ...deal,
      stacks: others.with(index, changed),
    });
    switch (random.pick(["height", "height", "colour", "stack", "swap", "cell"] as const)) {
      case "height":
        return withStack(stack.with(depth, [colour, random.int(...HEIGHTS)]));
      case "colour":
        return withStack(stack.with(depth, [drawColour(random, recipe), height]));
      case "stack":
        return withStack(drawStack(random, recipe));
      case "swap": {
        const other = random.int(0, stacks.length - 1);
        return withStack(stacks[other]!, stacks.with(other, stack));
      }
      case "cell": {
        const free = [...board.neighbours.keys()].filter((cell) => !startCells.includes(cell));
        return { ...deal, startCells: startCells.with(index % startCells.length, random.pick(free)) };
      }
    }
  });
}

export function puzzleOfDeal({ recipe, board, startCells, stacks }: LayeredDeal): Puzzle {
  return puzzleFromFile({
    goal: recipe.goal,
    threshold: THRESHOLD,
    hand: LARGEST_HAND,
    sight: recipe.sight,
    board: { rows: hexRows(board.hex!) },
    start: Object.fromEntries(startCells.map((cell, index) => [cellName(cell), { layers: stacks[index]! }])),
    stacks: stacks.slice(startCells.length).map((layers) => ({ layers })),
  });
}

function drawColour(random: Random, { colours }: LayeredRecipe): string {
  return COLOUR_NAMES[random.int(0, colours - 1)]!;
}

function drawStack(random: Random, recipe: LayeredRecipe): Layers {
  for (;;) {
    const stack = Array.from(
      { length: random.pick(LAYER_COUNTS) },
      (): FileLayer => [drawColour(random, recipe), random.int(...HEIGHTS)],
    );
    if (isReadable(stack)) return stack;
  }
}

function drawUntilValid(draw: () => LayeredDeal): LayeredDeal {
  for (;;) {
    const deal = draw();
    if (isValid(deal)) return deal;
  }
}

/** No starting stacks would merge, most stacks have layers, no two are alike, and each colour has enough tiles to clear. */
function isValid({ recipe, board, startCells, stacks }: LayeredDeal): boolean {
  const topOn = (cell: Cell): string | undefined => stacks[startCells.indexOf(cell)]?.[0]?.[0];
  const layers = stacks.flat();
  return (
    startCells.every((cell) => board.neighbours[cell]!.every((other) => topOn(other) !== topOn(cell))) &&
    stacks.every(isReadable) &&
    stacks.filter(({ length }) => length > 1).length >= MIN_LAYERED_SHARE * stacks.length &&
    new Set(stacks.map(String)).size === stacks.length &&
    COLOUR_NAMES.slice(0, recipe.colours).every(
      (name) => tilesIn(layers.filter(([colour]) => colour === name)) >= THRESHOLD,
    )
  );
}

function isReadable(stack: Layers): boolean {
  return (
    tilesIn(stack) <= MAX_STACK_HEIGHT && stack.every(([colour], depth) => colour !== stack[depth + 1]?.[0])
  );
}

function tilesIn(layers: Layers): number {
  return layers.reduce((sum, [, height]) => sum + height, 0);
}
