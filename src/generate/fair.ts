import { type Random, seededRandom } from "../rules/random.js";
import { weekdayOf } from "./calendar.js";
import type { Difficulty } from "./difficulty.js";
import { type Generated, withWinningLine } from "./generated.js";
import { searchLayeredPuzzle } from "./layered/search.js";
import { LAYERED_WEEK } from "./layered/week.js";
import { dealQuickly } from "./quick/quickDealer.js";
import { QUICK_RECIPES } from "./quick/quickRecipes.js";
import type { AvoidedOutlines } from "./shapes.js";
import { growSolidPuzzle } from "./solid/grow.js";
import { SOLID_WEEK, solidRecipesToTry } from "./solid/week.js";

export type StackStyle = "solid" | "layered";

export interface DailyOptions {
  readonly stacks?: StackStyle;
  /** Makes a Monday's puzzle, whatever the weekday. */
  readonly easy?: boolean;
  readonly avoided?: AvoidedOutlines;
}

interface FairGenerator {
  /** Keeps the two styles from drawing the same random numbers. Changing it changes every daily. */
  readonly seedPrefix: string;
  readonly week: readonly { readonly difficulty: Difficulty }[];
  generate(random: Random, weekday: number, avoided?: AvoidedOutlines): Generated;
}

const GENERATORS: Record<StackStyle, FairGenerator> = {
  solid: { seedPrefix: "", week: SOLID_WEEK, generate: generateSolid },
  layered: { seedPrefix: "layered ", week: LAYERED_WEEK, generate: generateLayered },
};

/**
 * A puzzle that can be won without mistakes by looking as far ahead as its `sight`, but not by looking less far.
 * Making one takes seconds. The date is written YYYY-MM-DD.
 */
export function fairDaily(seed: string, date: string, options: DailyOptions = {}): Generated {
  const { seedPrefix, generate } = GENERATORS[options.stacks ?? "solid"];
  const weekday = weekdayOf(date);
  const random = seededRandom(`${seedPrefix}daily ${date} ${seed}`);
  return generate(random, options.easy ? 0 : weekday, options.avoided);
}

/** A puzzle like the daily of a weekday that has this difficulty. */
export function fairPractice(seed: string, difficulty: Difficulty, stacks: StackStyle = "solid"): Generated {
  const { seedPrefix, week, generate } = GENERATORS[stacks];
  const random = seededRandom(`${seedPrefix}practice ${difficulty} ${seed}`);
  const weekdays = [...week.keys()].filter((weekday) => week[weekday]!.difficulty === difficulty);
  return generate(random, random.pick(weekdays));
}

function generateSolid(random: Random, weekday: number, avoided?: AvoidedOutlines): Generated {
  const day = SOLID_WEEK[weekday]!;
  for (const recipe of solidRecipesToTry(day)) {
    const puzzle = growSolidPuzzle(random, recipe, avoided);
    if (puzzle) return withWinningLine(puzzle, day.difficulty);
  }
  // The last resort may need luck. It gets the day's sight, so that losses beyond that cost the player nothing.
  const dealt = dealQuickly(random, QUICK_RECIPES[weekday]!, avoided);
  return { ...dealt, puzzle: { ...dealt.puzzle, sight: day.sight } };
}

function generateLayered(random: Random, weekday: number, avoided?: AvoidedOutlines): Generated {
  const day = LAYERED_WEEK[weekday]!;
  return withWinningLine(searchLayeredPuzzle(random, day, avoided), day.difficulty);
}
