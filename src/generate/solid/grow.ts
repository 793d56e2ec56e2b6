import type { Board } from "../../rules/board.js";
import type { Goal, Puzzle } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import { localSearch } from "../localSearch.js";
import { COLOUR_NAMES, THRESHOLD } from "../recipe.js";
import { type AvoidedOutlines, buttonShape } from "../shapes.js";
import { type Strictness, solidCost } from "./cost.js";
import { ExhaustiveSearch } from "./exhaustiveSearch.js";
import { type StackList, StackMutator } from "./stackMutator.js";
import type { SolidRecipe } from "./week.js";

// A fair puzzle allows 0.25 mistakes at its sight. The final limit leaves a margin for sampling error, and the first
// is lower still, because a few games overlook some mistakes.
// biome-ignore format: a table
const STRICTNESS = {
  growing:   { games: 32,   maxWork: 15_000,  maxMistakesAtSight: 0.04, maxMistakesAtRandom: 0.3, extraMistakesAtSightMinus2: 0.2 },
  polishing: { games: 64,   maxWork: 30_000,  maxMistakesAtSight: 0.08, maxMistakesAtRandom: 1,   extraMistakesAtSightMinus2: 0 },
  final:     { games: 1024, maxWork: 120_000, maxMistakesAtSight: 0.08, maxMistakesAtRandom: 1,   extraMistakesAtSightMinus2: 0 },
} satisfies Record<string, Strictness>;

type Stage = keyof typeof STRICTNESS;

/** How many changes in a row may gain nothing before a stage ends. */
const PATIENCE: Record<Goal, Record<Stage, number>> = {
  empty: { growing: 50, polishing: 150, final: 75 },
  fitting: { growing: 100, polishing: 400, final: 200 },
};
/** The same for the choice of the two stacks to add. */
const LENGTHENING_PATIENCE = 24;
/** Polishing seldom succeeds on a deal that costs more than this. */
const MAX_COST_TO_POLISH = 0.8;
/** Each shape gets several tries. Otherwise a shape on which fair deals are rare would hardly ever be used. */
const ATTEMPTS_PER_SHAPE = 2;
/** Counted in positions searched, not by the clock, so that every machine stops at the same point. About 20 seconds. */
const MAX_WORK = 200_000_000;

/** A fair puzzle with solid stacks. Undefined if none is found within `MAX_WORK`. */
export function growSolidPuzzle(
  random: Random,
  recipe: SolidRecipe,
  avoided?: AvoidedOutlines,
): Puzzle | undefined {
  const search = new ExhaustiveSearch();
  while (search.work < MAX_WORK) {
    const board = buttonShape(random, random.int(...recipe.cells), undefined, avoided);
    for (let attempt = 0; attempt < ATTEMPTS_PER_SHAPE; attempt++) {
      const stacks = new Grower(random, recipe, board, search).run();
      if (stacks) return puzzleOf(recipe, board, ...inOrderOfAppearance(random, stacks));
    }
  }
  return undefined;
}

/**
 * Local search stalls on a long random deal, because each change has effects many moves away. So a short deal is
 * improved as far as it can be, gets two more stacks, is improved again, and so on.
 */
class Grower {
  private readonly mutator: StackMutator;
  private readonly colours: readonly string[];

  constructor(
    private readonly random: Random,
    private readonly recipe: SolidRecipe,
    private readonly board: Board,
    private readonly search: ExhaustiveSearch,
  ) {
    this.mutator = new StackMutator(random, recipe);
    this.colours = COLOUR_NAMES.slice(0, recipe.colours);
  }

  run(): StackList | undefined {
    const grown = this.grow();
    const polished = grown && this.polish(grown, "polishing");
    return polished && this.polish(polished, "final");
  }

  private grow(): StackList | undefined {
    const { recipe, mutator } = this;
    const cost = this.costAt("growing");
    const mutate = (stacks: StackList): StackList => mutator.mutateWhileGrowing(stacks);
    let found = { best: mutator.initial(), cost: Infinity };
    const [min, max] = recipe.stacks;
    const length = this.random.int(min, Math.min(min + 2, max - 1));
    while (found.best.length < length) {
      const shorter = found.best;
      const lengthen = (): StackList => mutator.addTwo(shorter);
      const longer = localSearch(lengthen(), { mutate: lengthen, cost }, LENGTHENING_PATIENCE).best;
      // Until there are more stacks than cells, hardly any move can be a mistake, so there is nothing to improve.
      found =
        longer.length <= this.board.neighbours.length
          ? { best: longer, cost: Infinity }
          : localSearch(longer, { mutate, cost }, PATIENCE[recipe.goal].growing);
    }
    return found.cost <= MAX_COST_TO_POLISH ? found.best : undefined;
  }

  private polish(first: StackList, stage: Stage): StackList | undefined {
    const mutate = (stacks: StackList): StackList => this.mutator.mutateOrResize(stacks);
    const patience = PATIENCE[this.recipe.goal][stage];
    const { best, cost } = localSearch(first, { mutate, cost: this.costAt(stage) }, patience);
    return cost === 0 ? best : undefined;
  }

  private costAt(stage: Stage): (stacks: StackList, limit: number) => number {
    const { recipe, board, colours, search } = this;
    return (stacks, limit) =>
      search.work < MAX_WORK
        ? solidCost(search, puzzleOf(recipe, board, colours, stacks), recipe, STRICTNESS[stage], limit)
        : Infinity;
  }
}

function puzzleOf(
  { goal, sight }: SolidRecipe,
  board: Board,
  colours: readonly string[],
  stacks: StackList,
): Puzzle {
  return { goal, threshold: THRESHOLD, board, colours, stacks, sight };
}

/** Numbers the colours as the reader of puzzle files would, and names them at random. */
function inOrderOfAppearance(random: Random, stacks: StackList): [colours: string[], stacks: StackList] {
  const order = [...new Set(stacks.map(({ colour }) => colour))];
  return [
    random.shuffled(COLOUR_NAMES.slice(0, order.length)),
    stacks.map(({ colour, height }) => ({ colour: order.indexOf(colour), height })),
  ];
}
