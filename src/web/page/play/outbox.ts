import type { GameAction } from "../../../features/play/requests.js";
import type { Phrase } from "../../../text/say.js";
import type { Session } from "../../api.js";
import { readStored, storedKeys, writeStored } from "../storage.js";

/** A game's waiting actions, shared by all tabs. Some may have reached the server already; its log shows which. */
export interface Outbox {
  /** The revision that they follow. */
  readonly revision: number;
  /** The actions. Browsers have them stored under this name. */
  readonly deeds: readonly GameAction[];
  /** Version 0.3.0 stored neither of these. */
  readonly title?: string;
  readonly author?: string;
}

/** Moves that did not count. The note stays in the browser until the player has closed it. */
export interface DroppedMoves {
  readonly title: string | undefined;
  readonly moves: number;
  readonly reason: Phrase | string;
}

export type Identity = Pick<Session, "playerKey" | "guildId">;

const OUTBOX = "outbox ";

export function readOutbox(gameId: string): Outbox | undefined {
  return readStored("browser", OUTBOX + gameId);
}

/** Returns whether the browser stored it. */
export function writeOutbox(gameId: string, outbox: Outbox | undefined): boolean {
  return writeStored("browser", OUTBOX + gameId, outbox);
}

/** The games of all players who use this browser. */
export function gamesWithOutbox(): string[] {
  return storedKeys().flatMap((key) => (key.startsWith(OUTBOX) ? key.slice(OUTBOX.length) : []));
}

/** Keyed by game, so that two tabs that drop the same moves leave only one note. */
export function readDropped({ playerKey }: Identity): Record<string, DroppedMoves> {
  return readStored("browser", `dropped ${playerKey}`) ?? {};
}

export function writeDropped(identity: Identity, gameId: string, dropped: DroppedMoves | undefined): void {
  const { [gameId]: _, ...notes } = readDropped(identity);
  if (dropped) notes[gameId] = dropped;
  writeStored("browser", `dropped ${identity.playerKey}`, Object.keys(notes).length > 0 ? notes : undefined);
}
