import type { SentGame } from "../../api.js";
import type { ApiCall } from "../apiClient.js";
import { ApiError } from "../errors.js";
import { LiveGame } from "./liveGame.js";
import {
  type DroppedMoves,
  gamesWithOutbox,
  type Identity,
  readOutbox,
  writeDropped,
  writeOutbox,
} from "./outbox.js";

/** The games that this tab has shown, and those of its player that have moves waiting in the browser. */
export class LiveGames {
  readonly byId = new Map<string, LiveGame>();
  /** Identifies the player and the server, since a server's own puzzles need a session from that server. */
  readonly author: string;
  onChange = (): void => {};
  onDelivered = (): void => {};

  /** The games that are being fetched, or that the server has refused to this session. */
  private readonly fetched = new Set<string>();

  constructor(
    readonly call: ApiCall,
    readonly identity: Identity,
  ) {
    this.author = `${identity.playerKey} ${identity.guildId}`;
  }

  open(sent: SentGame): LiveGame {
    const game = this.byId.get(sent.id) ?? new LiveGame(sent, this);
    this.byId.set(sent.id, game);
    game.reopen(sent);
    return game;
  }

  /** Sends all of this player's waiting moves, including those left by other tabs and earlier visits. */
  sendWaiting(): void {
    for (const game of this.byId.values()) game.resume();
    for (const gameId of gamesWithOutbox()) {
      if (!this.byId.has(gameId) && !this.fetched.has(gameId)) void this.fetch(gameId);
    }
  }

  /** Discards waiting moves, and leaves a note for the player. No other code discards them. */
  drop(gameId: string, dropped: DroppedMoves): void {
    writeDropped(this.identity, gameId, dropped);
    writeOutbox(gameId, undefined);
    this.onChange();
  }

  /** The server sends a game only to its player, so this also finds out whose the moves are. */
  private async fetch(gameId: string): Promise<void> {
    const outbox = readOutbox(gameId);
    this.fetched.add(gameId);
    try {
      const sent = await this.call("changes", { gameId });
      if (sent && !this.byId.has(gameId)) this.open(sent);
    } catch (error) {
      if (!(error instanceof ApiError)) return;
      if (error.isTemporary) this.fetched.delete(gameId);
      else if (error.isRefusal && outbox?.author === this.author)
        this.drop(gameId, { title: outbox.title, moves: outbox.deeds.length, reason: error.reason });
    }
  }
}
