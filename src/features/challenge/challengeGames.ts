import type { GameRow, Transaction } from "../../db/database.js";
import { liveKeys, markStale } from "../liveMessages/liveMarks.js";

const PREFIX = "challenge:";

/** A challenge's games are ordinary ones, which all have this attempt. */
export function challengeAttempt(challengeId: string): string {
  return PREFIX + challengeId;
}

export function challengeIdOf({ attempt }: Pick<GameRow, "attempt">): string {
  return attempt?.slice(PREFIX.length) ?? "";
}

/** Asks for an edit of the challenge's message, after a change to one of its games. */
export function noteRaceChanged(tx: Transaction, row: Pick<GameRow, "attempt">): Promise<void> {
  return markStale(tx, liveKeys.challenge(challengeIdOf(row)));
}
