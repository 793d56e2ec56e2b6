import type { Board } from "../../rules/board.js";
import { startPosition } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { type Random, seededRandom } from "../../rules/random.js";
import { weekdayOf } from "../calendar.js";
import { climb } from "../climb.js";
import type { Generated } from "../daily.js";
import { Judge } from "../judge.js";
import type { Difficulty } from "../ladder.js";
import { greedyLine } from "../players.js";
import { type Avoided, buttonShape } from "../shapes.js";
import { type Deal, dealLayered, puzzleOf, varyDeal } from "./deal.js";
import { longestChain, shortfall } from "./shortfall.js";
import { LAYERED_WEEK, type LayeredDay, LEAST_CHAIN_STEPS } from "./week.js";

// The solver is asked only for verdicts, with no budget, so how it finds them cannot change a puzzle.

export interface LayeredOptions {
  /** A Monday's puzzle, whatever the weekday. */
  readonly easy?: boolean;
  readonly avoided?: Avoided;
}

/** Discord has five rows of buttons, and the hand and the controls take two. */
const MOST_ROWS = 3;
/** Changes without a gain, before a deal is given up. */
const PATIENCE = 200;
/** The search starts from the best of so many deals on one board. */
const DEALS_PER_SHAPE = 40;

/** The date is written YYYY-MM-DD. */
export function layeredDaily(seed: string, date: string, options: LayeredOptions = {}): Generated {
  return searched(...daily(seed, date, options), options.avoided);
}

export function layeredPractice(seed: string, difficulty: Difficulty): Generated {
  return searched(...practice(seed, difficulty));
}

/** For when none is ready: it is winnable, and has a chain and the day's sight, but may play in any way. */
export function quickLayeredDaily(seed: string, date: string, options: LayeredOptions = {}): Generated {
  return dealt(...daily(seed, date, options), options.avoided);
}

export function quickLayeredPractice(seed: string, difficulty: Difficulty): Generated {
  return dealt(...practice(seed, difficulty));
}

function daily(seed: string, date: string, { easy }: LayeredOptions): [Random, LayeredDay] {
  const weekday = weekdayOf(date);
  return [seededRandom(`layered daily ${date} ${seed}`), LAYERED_WEEK[easy ? 0 : weekday]!];
}

function practice(seed: string, difficulty: Difficulty): [Random, LayeredDay] {
  const random = seededRandom(`layered practice ${difficulty} ${seed}`);
  return [random, random.pick(LAYERED_WEEK.filter((day) => day.difficulty === difficulty))];
}

function dealt(random: Random, day: LayeredDay, avoided?: Avoided): Generated {
  for (;;) {
    const { puzzle, isWinnable } = new Judge(
      puzzleOf(dealLayered(random, drawBoard(random, day, avoided), day)),
    );
    if (!isWinnable(startPosition(puzzle))) continue;
    const generated = withLine(puzzle, day);
    if (longestChain(puzzle, generated.line) >= LEAST_CHAIN_STEPS) return generated;
  }
}

function searched(random: Random, day: LayeredDay, avoided?: Avoided): Generated {
  const vary = (deal: Deal): Deal => varyDeal(random, deal);
  const cost = (deal: Deal, bar: number): number => shortfall(new Judge(puzzleOf(deal)), day, bar);
  for (;;) {
    const board = drawBoard(random, day, avoided);
    let first: Deal | undefined;
    for (let attempt = 0, bar = Infinity; attempt < DEALS_PER_SHAPE; attempt++) {
      const deal = dealLayered(random, board, day);
      const dealCost = cost(deal, bar);
      if (dealCost < bar) [first, bar] = [deal, dealCost];
    }
    const found = first && climb(first, { vary, cost }, PATIENCE);
    if (found) return withLine(puzzleOf(found), day);
  }
}

function drawBoard(random: Random, { cells }: LayeredDay, avoided?: Avoided): Board {
  return buttonShape(random, random.int(...cells), MOST_ROWS, avoided);
}

function withLine(puzzle: Puzzle, { difficulty }: LayeredDay): Generated {
  return { puzzle, line: greedyLine(startPosition(puzzle), new Judge(puzzle).isWinnable), difficulty };
}
