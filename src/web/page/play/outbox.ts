import type { GameAction } from "../../../features/play/requests.js";
import type { Phrase } from "../../../text/say.js";
import type { Session } from "../../api.js";
import { recall, remember, storedKeys } from "../storage.js";

/** A game's waiting deeds, which all tabs share. Some may have reached the server already: its log tells which. */
export interface Outbox {
  /** The revision that they follow. */
  readonly revision: number;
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
  return recall("browser", OUTBOX + gameId);
}

/** Gives whether the browser has stored it. */
export function writeOutbox(gameId: string, outbox: Outbox | undefined): boolean {
  return remember("browser", OUTBOX + gameId, outbox);
}

/** Of all players who use this browser. */
export function gamesWithOutbox(): string[] {
  return storedKeys().flatMap((key) => (key.startsWith(OUTBOX) ? key.slice(OUTBOX.length) : []));
}

/** By game, so that two tabs which find out together leave one note. */
export function readDropped({ playerKey }: Identity): Record<string, DroppedMoves> {
  return recall("browser", `dropped ${playerKey}`) ?? {};
}

export function writeDropped(identity: Identity, gameId: string, dropped: DroppedMoves | undefined): void {
  const { [gameId]: _, ...notes } = readDropped(identity);
  if (dropped) notes[gameId] = dropped;
  remember("browser", `dropped ${identity.playerKey}`, Object.keys(notes).length > 0 ? notes : undefined);
}
