import type { BankEntry } from "../../generate/bank/bankFile.js";
import { discrimination, puzzleRating } from "../../generate/bank/puzzleRating.js";
import type { Random } from "../../rules/random.js";
import { isDifficulty, type PracticeLevel } from "./levels.js";

/** No puzzle comes again within this many games of one difficulty, or this many rated games. */
export const GAMES_WITHOUT_A_REPEAT = 300;

/** A difficulty is served from the first few unplayed puzzles, so that players share cached pictures and verdicts. */
const FRONT_OF_BANK = 20;

// For the other levels, the puzzle that is closest to a target rating is chosen. These are all in rating points.

/** The target lies this far below the player, who then wins a little over half the games. */
const TARGET_BELOW_PLAYER = 15;
/** The largest bonus for a puzzle that tells players apart well. */
const DISCRIMINATION_BONUS = 400;
/** A puzzle further above the target gets no bonus, or a weak player would lose most games. */
const MAX_EXCESS_FOR_BONUS = 100;
/** Lets chance decide among puzzles that are about equally close. */
const JITTER = 30;
/** For a puzzle that the player had long ago. */
const REPEAT_PENALTY = 150;

export interface PastGame {
  readonly puzzleId: string;
  readonly isRated: boolean;
}

interface PracticeRequest {
  readonly level: PracticeLevel;
  readonly rating: number;
  /** The player's games at puzzles of this bank, the latest first. */
  readonly history: readonly PastGame[];
}

export function suitsLevel({ difficulty, mistakeKinds }: BankEntry, level: PracticeLevel): boolean {
  if (isDifficulty(level)) return difficulty === level;
  return level === "auto" || mistakeKinds.includes(level);
}

/** Undefined if no puzzle suits the level. */
export function choosePuzzle(
  bank: readonly BankEntry[],
  { level, rating, history }: PracticeRequest,
  random: Random,
): BankEntry | undefined {
  const gamesAgo = new Map(history.map(({ puzzleId }, index) => [puzzleId, index] as const).reverse());
  const suitable = bank.filter((entry) => suitsLevel(entry, level));
  const leastRecent = (): BankEntry | undefined => minBy(suitable, ({ id }) => -(gamesAgo.get(id) ?? 0));
  if (isDifficulty(level)) {
    const unplayed = suitable.filter(({ id }) => !gamesAgo.has(id));
    return unplayed.length > 0 ? random.pick(unplayed.slice(0, FRONT_OF_BANK)) : leastRecent();
  }
  const recentGames = [history, history.filter(({ isRated }) => isRated)].flatMap((games) =>
    games.slice(0, GAMES_WITHOUT_A_REPEAT),
  );
  const recent = new Set(recentGames.map(({ puzzleId }) => puzzleId));
  const distance = ({ id, mistakes }: BankEntry): number => {
    const aboveTarget = puzzleRating(mistakes) + TARGET_BELOW_PLAYER - rating;
    const points = Math.abs(aboveTarget) + random.int(0, JITTER);
    if (gamesAgo.has(id)) return points + REPEAT_PENALTY;
    if (aboveTarget > MAX_EXCESS_FOR_BONUS) return points;
    return points - DISCRIMINATION_BONUS * discrimination(mistakes);
  };
  const allowed = suitable.filter(({ id }) => !recent.has(id));
  return minBy(allowed, distance) ?? leastRecent();
}

function minBy<T>(items: readonly T[], cost: (item: T) => number): T | undefined {
  const costs = items.map(cost);
  return items[costs.indexOf(Math.min(...costs))];
}
