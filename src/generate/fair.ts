import { startPosition } from "../rules/position.js";
import type { Puzzle } from "../rules/puzzle.js";
import { type Random, seededRandom } from "../rules/random.js";
import { weekdayOf } from "./calendar.js";
import { dealQuickly, type Generated } from "./daily.js";
import { growFairPuzzle } from "./fair/grow.js";
import { WEEK } from "./fair/week.js";
import { Judge } from "./judge.js";
import { type Difficulty, LADDER } from "./ladder.js";
import { layeredDaily, layeredPractice, quickLayeredDaily, quickLayeredPractice } from "./layered/daily.js";
import { greedyLine } from "./players.js";
import type { Avoided } from "./shapes.js";

export type StackStyle = "solid" | "layered";

export interface DailyOptions {
  readonly stacks?: StackStyle;
  /** A Monday's puzzle, whatever the weekday. */
  readonly easy?: boolean;
  readonly avoided?: Avoided;
}

/** A source of chance, and a weekday from 0 for Monday. */
type Order = [random: Random, weekday: number, avoided?: Avoided | undefined];

/** The day's sight is enough for it, and less is not. It takes seconds. The date is written YYYY-MM-DD. */
export function fairDaily(seed: string, date: string, options: DailyOptions = {}): Generated {
  return options.stacks === "layered" ? layeredDaily(seed, date, options) : fair(daily(seed, date, options));
}

export function fairPractice(seed: string, difficulty: Difficulty, stacks?: StackStyle): Generated {
  return stacks === "layered" ? layeredPractice(seed, difficulty) : fair(practice(seed, difficulty));
}

/** For when no fair one is ready: the quick dealer's puzzle, in which the day's sight makes bad luck free. */
export function quickDaily(seed: string, date: string, options: DailyOptions = {}): Generated {
  return options.stacks === "layered"
    ? quickLayeredDaily(seed, date, options)
    : quick(daily(seed, date, options));
}

export function quickPractice(seed: string, difficulty: Difficulty, stacks?: StackStyle): Generated {
  return stacks === "layered" ? quickLayeredPractice(seed, difficulty) : quick(practice(seed, difficulty));
}

function daily(seed: string, date: string, { easy, avoided }: DailyOptions): Order {
  const weekday = weekdayOf(date);
  return [seededRandom(`daily ${date} ${seed}`), easy ? 0 : weekday, avoided];
}

function practice(seed: string, difficulty: Difficulty): Order {
  const random = seededRandom(`practice ${difficulty} ${seed}`);
  return [
    random,
    random.pick([...WEEK.keys()].filter((weekday) => WEEK[weekday]!.difficulty === difficulty)),
  ];
}

function fair([random, weekday, avoided]: Order): Generated {
  const day = WEEK[weekday]!;
  // Fair puzzles with the goal `empty` are far easier to find, and the week has such a day for every sight.
  const easier = WEEK.findLast(({ sight, goal }) => sight === day.sight && goal === "empty")!;
  // Saturday tries twice, so that a week hardly ever lacks a `fitting` day.
  const recipes = day.difficulty === "hard" && day !== easier ? [day, day, easier] : [day, easier];
  let puzzle: Puzzle | undefined;
  for (const recipe of recipes) puzzle ??= growFairPuzzle(random, recipe, avoided);
  if (!puzzle) return quick([random, weekday, avoided]);
  const line = greedyLine(startPosition(puzzle), new Judge(puzzle).isWinnable);
  return { puzzle, line, difficulty: day.difficulty };
}

function quick([random, weekday, avoided]: Order): Generated {
  const generated = dealQuickly(random, LADDER[weekday]!, avoided);
  return { ...generated, puzzle: { ...generated.puzzle, sight: WEEK[weekday]!.sight } };
}
