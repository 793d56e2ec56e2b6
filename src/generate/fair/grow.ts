import type { Board } from "../../rules/board.js";
import type { Goal, Puzzle } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import { climb, improve } from "../climb.js";
import { COLOUR_NAMES, THRESHOLD } from "../deal.js";
import { type Avoided, buttonShape } from "../shapes.js";
import { Fates, TooMuchWork } from "./fates.js";
import { runTrial, type Trial } from "./trial.js";
import { type Stacks, Varier } from "./vary.js";
import type { Day } from "./week.js";

/** What a deal is held to, and how closely it is looked at. */
interface Standard {
  readonly games: number;
  /** A deal that needs more positions than this is dropped. */
  readonly work: number;
  readonly withSight: number;
  readonly wandering: number;
  /** Mistakes with two less sight, beyond the day's least with its margin. */
  readonly spare: number;
}

// We promise 0.25 with the day's sight. The last standard leaves room for the chance in anybody's own measurement,
// and the first for what a small crowd overlooks.
const GROWING: Standard = { games: 32, work: 15_000, withSight: 0.04, wandering: 0.3, spare: 0.2 };
const FINISHING: readonly Standard[] = [
  { games: 64, work: 30_000, withSight: 0.08, wandering: 1, spare: 0 },
  { games: 1024, work: 120_000, withSight: 0.08, wandering: 1, spare: 0 },
];
/** So that the last stack of the day's sight is needed too. */
const LEAST_WITH_ONE_LESS = 0.3;
/** `fitting`: of a player who merges when it can and else keeps to the rim, a habit that needs no looking ahead. */
const LEAST_BY_HABIT = 1;
const HABIT_WEIGHT = 0.5;
const WANDERING_WEIGHT = 0.4;
const GREEDY_WEIGHT = 0.1;

const TUNING: Record<Goal, { luckWeight: number; patience: number; finalPatience: number }> = {
  empty: { luckWeight: 8, patience: 50, finalPatience: 150 },
  fitting: { luckWeight: 4, patience: 100, finalPatience: 400 },
};
const GROWTHS_TRIED = 24;
/** `fitting` is grown at its end, and only so many of its last stacks are changed on the way. */
const TAIL = 7;
/** A grown deal that costs more than this is seldom mended. */
const WORTH_FINISHING = 0.8;
/** A shape is kept for a while, so that those on which fair deals are rare still get their day. */
const ATTEMPTS_PER_SHAPE = 2;
/** In positions searched, not by the clock, so that every machine stops at the same point. About 20 seconds. */
const MOST_WORK = 200_000_000;

/** A puzzle for which the day's sight is enough and less is not. Undefined if none is found in `MOST_WORK`. */
export function growFairPuzzle(random: Random, day: Day, avoided?: Avoided): Puzzle | undefined {
  const fates = new Fates();
  while (fates.work < MOST_WORK) {
    const board = buttonShape(random, random.int(...day.cells), undefined, avoided);
    for (let attempt = 0; attempt < ATTEMPTS_PER_SHAPE; attempt++) {
      const stacks = new Grower(random, day, board, fates).run();
      if (stacks) return puzzleOf(day, board, ...inOrderOfAppearance(random, stacks));
    }
  }
  return undefined;
}

/**
 * Mending a long random deal stalls, as each change to it has effects far away. So a short one is made as fair and as
 * tricky as it can be, gets two more stacks, and so on.
 */
class Grower {
  private readonly varier: Varier;
  private readonly colours: readonly string[];

  constructor(
    private readonly random: Random,
    private readonly day: Day,
    private readonly board: Board,
    private readonly fates: Fates,
  ) {
    this.varier = new Varier(random, day);
    this.colours = COLOUR_NAMES.slice(0, day.colours);
  }

  run(): Stacks | undefined {
    const { day, varier } = this;
    const { patience, finalPatience } = TUNING[day.goal];
    const vary = (stacks: Stacks): Stacks =>
      varier.varied(stacks, day.goal === "fitting" ? Math.max(0, stacks.length - TAIL) : 0);
    const cost = this.costUnder(GROWING);
    let found = { best: varier.seedling(), cost: Infinity };
    const [least, most] = day.stacks;
    for (const length = this.random.int(least, Math.min(least + 2, most - 1)); found.best.length < length; ) {
      const shorter = found.best;
      const longer = improve(
        varier.grown(shorter),
        { vary: () => varier.grown(shorter), cost },
        GROWTHS_TRIED,
      ).best;
      // With no more stacks than cells there is hardly a trap to be found yet.
      found =
        longer.length <= this.board.neighbours.length
          ? { best: longer, cost: Infinity }
          : improve(longer, { vary, cost }, patience);
    }
    let stacks = found.cost <= WORTH_FINISHING ? found.best : undefined;
    for (const standard of FINISHING) {
      const landscape = {
        vary: (from: Stacks) => varier.variedOrResized(from),
        cost: this.costUnder(standard),
      };
      stacks &&= climb(stacks, landscape, standard.games > 100 ? finalPatience / 2 : finalPatience);
    }
    return stacks;
  }

  private costUnder(standard: Standard): (stacks: Stacks, bar: number) => number {
    const { day, fates } = this;
    const { luckWeight } = TUNING[day.goal];
    // The margin for chance grows with the figure, as its spread does.
    const wanted = 1.25 * day.withTwoLess + 0.15 + standard.spare;
    const luckIn = ({ withSight, wandering }: Trial): number =>
      luckWeight * excess(withSight, standard.withSight) +
      WANDERING_WEIGHT * excess(wandering, standard.wandering);
    return (stacks, bar) => {
      try {
        const puzzle = puzzleOf(day, this.board, this.colours, stacks);
        if (fates.work >= MOST_WORK) return Infinity;
        const start = fates.load(puzzle, standard.work);
        const trial = runTrial(fates, puzzle, start, standard, (soFar) => luckIn(soFar) > bar);
        if (!trial) return Infinity;
        const cost =
          luckIn(trial) +
          excess(wanted, trial.withTwoLess) +
          excess(LEAST_WITH_ONE_LESS, trial.withOneLess) +
          GREEDY_WEIGHT * excess(trial.greedy, day.mostGreedy);
        if (cost > bar || day.goal === "empty") return cost;
        const habit = runTrial(fates, puzzle, start, { games: standard.games, keepsToTheRim: true })!;
        return cost + HABIT_WEIGHT * excess(LEAST_BY_HABIT, habit.greedy - habit.withSight);
      } catch (error) {
        if (error instanceof TooMuchWork) return Infinity;
        throw error;
      }
    };
  }
}

function excess(value: number, limit: number): number {
  return Math.max(0, value - limit);
}

function puzzleOf({ goal, sight }: Day, board: Board, colours: readonly string[], stacks: Stacks): Puzzle {
  return { goal, threshold: THRESHOLD, board, colours, stacks, sight };
}

/** Numbers the colours as a puzzle file's reader would, and names them at random. */
function inOrderOfAppearance(random: Random, stacks: Stacks): [colours: string[], stacks: Stacks] {
  const order = [...new Set(stacks.map(({ colour }) => colour))];
  return [
    random.shuffled(COLOUR_NAMES.slice(0, order.length)),
    stacks.map(({ colour, height }) => ({ colour: order.indexOf(colour), height })),
  ];
}
