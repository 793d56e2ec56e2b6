import type { GameRow, Transaction } from "../../db/database.js";
import { markStale } from "../liveMessages/liveMarks.js";

/** A challenge's games are ordinary ones, whose attempt is this and its id. That is also the key of its live message. */
export const CHALLENGE_ATTEMPT = "challenge:";

type Attempted = Pick<GameRow, "attempt">;

export function challengeIdOf({ attempt }: Attempted): string | undefined {
  return attempt?.startsWith(CHALLENGE_ATTEMPT) ? attempt.slice(CHALLENGE_ATTEMPT.length) : undefined;
}

export function isChallenge(row: Attempted): boolean {
  return challengeIdOf(row) !== undefined;
}

/** Asks for an edit of the message of this game's challenge, if it has one. */
export async function noteRaceChanged(tx: Transaction, row: Attempted): Promise<void> {
  if (row.attempt && isChallenge(row)) await markStale(tx, row.attempt);
}
