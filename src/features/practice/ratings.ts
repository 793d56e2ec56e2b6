import glicko2 from "glicko2-lite";
import type { Database, GameRow } from "../../db/database.js";
import type { StackStyle } from "../../generate/fair.js";

// A player's rating has no row of its own. Each rated game stores the rating that its player had when it began, and
// a player has one open at a time. So the current rating follows from the last game, and no result can count twice.

/** A player's strength, as Glicko-2 has it. */
export interface Strength {
  readonly rating: number;
  readonly deviation: number;
  readonly volatility: number;
}

export interface RatedTerms extends Strength {
  readonly puzzleRating: number;
}

/** Rounded, as they are shown. */
export interface RatingChange {
  readonly now: number;
  readonly change: number;
}

const RATED = {
  rating: true,
  deviation: true,
  volatility: true,
  puzzleRating: true,
  state: true,
  score: true,
} as const;

export type RatedRow = Pick<GameRow, keyof typeof RATED>;

/** Well below the middle of the bank, so that a first puzzle is an easy one. */
export const NEWCOMER: Strength = { rating: 1200, deviation: 300, volatility: 0.06 };
/** Puzzles are rated by simple players and not by people, so their ratings are not taken as certain. */
const PUZZLE_DEVIATION = 80;
const GAMES_IN_A_CURVE = 100;

/** A win without a mistake or a hint is a win; a mistake, a hint or giving up is a loss. Until then it is neither. */
function resultOf({ state, score }: RatedRow): 0 | 1 | undefined {
  if (score > 0 || state === "gave-up") return 0;
  return state === "won" ? 1 : undefined;
}

/** The row is that of a rated game. */
export function strengthAfter(row: RatedRow): Strength {
  const { rating, deviation, volatility, puzzleRating } = row as RatedTerms;
  const result = resultOf(row);
  if (result === undefined) return { rating, deviation, volatility };
  const after = glicko2(rating, deviation, volatility, [[puzzleRating, PUZZLE_DEVIATION, result]]);
  return { rating: after.rating, deviation: after.rd, volatility: after.vol };
}

/** Undefined unless the game is rated, and has been won or lost for the rating. */
export function ratingChange(row: RatedRow): RatingChange | undefined {
  if (row.rating === null || resultOf(row) === undefined) return undefined;
  const now = Math.round(strengthAfter(row).rating);
  return { now, change: now - Math.round(row.rating) };
}

/** Rated games are numbered in their `attempt`, so that two requests at once start the same one. They sort as text. */
function attemptOf(stacks: StackStyle, number: number): string {
  return `rated:${stacks}:${String(number).padStart(7, "0")}`;
}

function numberOf({ attempt }: Pick<GameRow, "attempt">): number {
  return Number(attempt?.split(":").at(-1));
}

function latestFirst(userId: string, stacks: StackStyle) {
  const attempt = { gte: attemptOf(stacks, 0), lte: attemptOf(stacks, 9_999_999) };
  return { where: { userId, attempt }, orderBy: { attempt: "desc" } } as const;
}

export function lastRatedGame(db: Database, userId: string, stacks: StackStyle): Promise<GameRow | null> {
  return db.game.findFirst(latestFirst(userId, stacks));
}

/** That of the game after `last`, or of `last` itself while it is open. */
export function nextAttempt(stacks: StackStyle, last: GameRow | null): string {
  return attemptOf(stacks, last ? numberOf(last) + Number(last.state !== "open") : 1);
}

export interface RatingHistory {
  readonly stacks: StackStyle;
  readonly rating: number;
  /** How many have counted. */
  readonly games: number;
  /** The rating before each of the last hundred games, oldest first, and then the one now. */
  readonly curve: readonly number[];
}

/** Of each style of stacks in which a game has counted. */
export async function ratingHistories(db: Database, userId: string): Promise<RatingHistory[]> {
  const both = [await ratingHistory(db, userId, "solid"), await ratingHistory(db, userId, "layered")];
  return both.filter((history) => history !== undefined);
}

async function ratingHistory(
  db: Database,
  userId: string,
  stacks: StackStyle,
): Promise<RatingHistory | undefined> {
  const rows = await db.game.findMany({
    ...latestFirst(userId, stacks),
    select: { ...RATED, attempt: true },
    take: GAMES_IN_A_CURVE,
  });
  const counted = rows.filter((row) => resultOf(row) !== undefined);
  const [last] = counted;
  if (!last) return undefined;
  const rating = Math.round(strengthAfter(last).rating);
  const curve = [...counted.map((row) => Math.round(row.rating ?? 0)).reverse(), rating];
  return { stacks, rating, games: numberOf(last), curve };
}
