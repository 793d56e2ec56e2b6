import type { Challenge, Database } from "../../db/database.js";
import type { GameState, LogEntry } from "../../rules/log.js";
import type { Context } from "../../runtime/context.js";
import { type Game, secondsTaken } from "../play/game.js";
import type { StoredPuzzle } from "../play/puzzleStore.js";
import { challengeAttempt, challengeIdOf } from "./challengeGames.js";

/** So many of those who are playing are shown, the latest to move first. */
const PLAYING_SHOWN = 8;

interface Racer {
  readonly userId: string;
  readonly name: string | undefined;
}

export interface Winner extends Racer {
  readonly rank: number;
  readonly score: number;
  readonly hints: number;
  readonly seconds: number;
}

export interface Rival {
  readonly name: string | undefined;
  readonly placed: number;
  readonly state: GameState;
}

/** How a challenge stands. It holds nobody's moves. */
export interface Race {
  readonly challenge: Challenge;
  readonly stored: StoredPuzzle;
  readonly isOver: boolean;
  readonly winners: readonly Winner[];
  readonly gaveUp: readonly Racer[];
  readonly playing: readonly (Racer & { readonly placed: number })[];
  /** All who have not finished in time, whether or not they are listed in `playing`. */
  readonly unfinished: number;
}

function stacksPlaced(log: readonly LogEntry[]): number {
  const after = (placed: number, entry: LogEntry): number =>
    entry.type === "undo" ? Math.max(0, placed - entry.moves) : placed + Number(entry.type === "place");
  return log.reduce(after, 0);
}

/** Winners are ranked as on a daily's leaderboard. */
export async function raceOf(
  db: Database,
  challenge: Challenge,
  stored: StoredPuzzle,
  now: number,
): Promise<Race> {
  const where = { puzzleId: challenge.puzzleId, attempt: challengeAttempt(challenge.id) };
  const games = await db.game.findMany({ where, omit: { log: true } });
  const playing = await db.game.findMany({
    where: { ...where, state: "open" },
    orderBy: { activeAt: "desc" },
    take: PLAYING_SHOWN,
  });
  const racer = ({ userId, name }: (typeof games)[number]): Racer => ({ userId, name: name ?? undefined });
  const finished = games.filter(({ finishedAt }) => finishedAt && finishedAt <= challenge.closesAt);
  const won = finished
    .filter(({ state }) => state === "won")
    .map((game) => ({
      ...racer(game),
      score: game.score,
      hints: game.hints,
      seconds: secondsTaken(game),
    }));
  const order = (a: (typeof won)[number], b: typeof a): number =>
    a.score - b.score || a.hints - b.hints || a.seconds - b.seconds;
  const winners: Winner[] = [];
  for (const result of won.sort(order)) {
    const above = winners.at(-1);
    winners.push({ ...result, rank: above && order(above, result) === 0 ? above.rank : winners.length + 1 });
  }
  return {
    challenge,
    stored,
    isOver: now >= challenge.closesAt.getTime(),
    winners,
    gaveUp: finished.filter(({ state }) => state !== "won").map(racer),
    playing: playing.map((game) => ({ ...racer(game), placed: stacksPlaced(JSON.parse(game.log)) })),
    unfinished: games.length - finished.length,
  };
}

/** The race of a challenge's game. Undefined once the challenge has been forgotten. */
export async function raceOfGame({ db, now }: Context, { row, stored }: Game): Promise<Race | undefined> {
  const challenge = await db.challenge.findUnique({ where: { id: challengeIdOf(row) } });
  return challenge ? raceOf(db, challenge, stored, now()) : undefined;
}

/** Friends who have all finished need not wait for the day's end to play again. */
export function allowsRematch({ challenge, isOver, winners, gaveUp, unfinished }: Race): boolean {
  return !challenge.rematchId && (isOver || (unfinished === 0 && winners.length + gaveUp.length > 1));
}

export function rivalsIn({ playing, winners, gaveUp, stored }: Race, userId: string): Rival[] {
  return [
    ...playing.map((racer) => ({ ...racer, state: "open" as const })),
    ...winners.map((racer) => ({ ...racer, state: "won" as const, placed: stored.puzzle.stacks.length })),
    ...gaveUp.map((racer) => ({ ...racer, state: "gave-up" as const, placed: 0 })),
  ]
    .filter((racer) => racer.userId !== userId)
    .slice(0, PLAYING_SHOWN)
    .map(({ name, placed, state }) => ({ name, placed, state }));
}

/** For a server whose AutoMod blocks somebody's name. */
export function nameless(race: Race): Race {
  const bare = <Some extends Racer>(racers: readonly Some[]): Some[] =>
    racers.map((racer) => ({ ...racer, name: undefined }));
  return { ...race, winners: bare(race.winners), gaveUp: bare(race.gaveUp), playing: bare(race.playing) };
}
