import type { Challenge, Database } from "../../db/database.js";
import type { GameState, LogEntry } from "../../rules/log.js";
import type { Context } from "../../runtime/context.js";
import { DAY_MS, MINUTE_MS } from "../daily/calendar.js";
import { type Game, secondsTaken } from "../play/game.js";
import type { StoredPuzzle } from "../play/puzzleStore.js";
import { challengeAttempt, challengeIdOf } from "./challengeGames.js";

/** So many of those who are playing are shown, the latest to move first. */
const PLAYING_SHOWN = 8;

interface Racer {
  /** Undefined for somebody who has deleted their data. */
  readonly userId: string | undefined;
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
  readonly challenge: Omit<Challenge, "creatorId" | "rematchId" | "message">;
  readonly stored: StoredPuzzle;
  readonly isOver: boolean;
  readonly winners: readonly Winner[];
  readonly gaveUp: readonly Racer[];
  readonly playing: readonly (Racer & { readonly placed: number })[];
  /** All who have not finished in time, whether or not they are listed in `playing`. */
  readonly unfinished: number;
  readonly hasRematch: boolean;
}

export const OPEN_MS = DAY_MS;
/** A message that has not been confirmed by then was lost with its process. */
const SENDING_MS = 2 * MINUTE_MS;

/** Whether its message is in the channel, or is on its way there. */
export function isStanding({ message, closesAt }: Challenge, now: number): boolean {
  return message === "posted" || (message === "sending" && now < closesAt.getTime() - OPEN_MS + SENDING_MS);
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
  const games = await db.game.findMany({ where, omit: { log: true }, orderBy: { id: "asc" } });
  // A game that is played on after the close must not change the message.
  const isOver = now >= challenge.closesAt.getTime();
  const playing = isOver
    ? []
    : await db.game.findMany({
        where: { ...where, state: "open" },
        orderBy: { activeAt: "desc" },
        take: PLAYING_SHOWN,
      });
  const racer = ({ userId, name }: (typeof games)[number]): Racer => ({ userId, name: name ?? undefined });
  const finished = games.filter(({ finishedAt }) => finishedAt && finishedAt < challenge.closesAt);
  const won = finished
    .filter(({ state }) => state === "won")
    .map((game) => ({
      ...racer(game),
      score: game.score,
      hints: game.hints,
      seconds: secondsTaken(game),
    }));
  const anonymous = await db.anonymousResult.findMany({ where: { challengeId: challenge.id } });
  for (const { score, hints, seconds } of anonymous)
    won.push({ userId: undefined, name: undefined, score, hints, seconds });
  const order = (a: (typeof won)[number], b: typeof a): number =>
    a.score - b.score || a.hints - b.hints || a.seconds - b.seconds;
  const rematch = challenge.rematchId
    ? await db.challenge.findUnique({ where: { id: challenge.rematchId } })
    : null;
  const winners: Winner[] = [];
  for (const result of won.sort(order)) {
    const above = winners.at(-1);
    winners.push({ ...result, rank: above && order(above, result) === 0 ? above.rank : winners.length + 1 });
  }
  const { creatorId: _creator, rematchId: _rematch, message: _message, ...shown } = challenge;
  return {
    challenge: shown,
    stored,
    isOver,
    winners,
    gaveUp: finished.filter(({ state }) => state !== "won").map(racer),
    playing: playing.map((game) => ({ ...racer(game), placed: stacksPlaced(JSON.parse(game.log)) })),
    unfinished: games.length - finished.length,
    hasRematch: rematch !== null && isStanding(rematch, now),
  };
}

/** The race of a challenge's game. Undefined once the challenge has been forgotten. */
export async function raceOfGame({ db, now }: Context, { row, stored }: Game): Promise<Race | undefined> {
  const challenge = await db.challenge.findUnique({ where: { id: challengeIdOf(row) } });
  return challenge ? raceOf(db, challenge, stored, now()) : undefined;
}

/** Whether at least this many have finished, and nobody is still playing. */
export function isSettled({ winners, gaveUp, unfinished }: Race, players: number): boolean {
  return unfinished === 0 && winners.length + gaveUp.length >= players;
}

/** Friends who have all finished need not wait for the day's end to play again. */
export function allowsRematch(race: Race): boolean {
  return !race.hasRematch && (race.isOver || isSettled(race, 2));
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
