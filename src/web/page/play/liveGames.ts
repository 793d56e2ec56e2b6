import type { SentGame } from "../../api.js";
import type { Call } from "../call.js";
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
  /** It includes the server, since a server's own puzzles are refused to a session from any other. */
  readonly author: string;
  onChange = (): void => {};
  onDelivered = (): void => {};

  /** The games that are being fetched, or that the server has refused to this session. */
  private readonly asked = new Set<string>();

  constructor(
    readonly call: Call,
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

  /** Sends whatever waits in the browser for this player, whichever tab or visit left it there. */
  sendWaiting(): void {
    for (const game of this.byId.values()) game.resume();
    for (const gameId of gamesWithOutbox()) {
      if (!this.byId.has(gameId) && !this.asked.has(gameId)) void this.fetch(gameId);
    }
  }

  /** The only way in which waiting moves are given up. */
  drop(gameId: string, dropped: DroppedMoves): void {
    writeDropped(this.identity, gameId, dropped);
    writeOutbox(gameId, undefined);
    this.onChange();
  }

  /** The server sends a game only to its player, so this also finds out whose the moves are. */
  private async fetch(gameId: string): Promise<void> {
    const outbox = readOutbox(gameId);
    this.asked.add(gameId);
    try {
      const sent = await this.call("changes", { gameId });
      if (sent && !this.byId.has(gameId)) this.open(sent);
    } catch (error) {
      if (!(error instanceof ApiError)) return;
      if (error.mayPass) this.asked.delete(gameId);
      else if (error.isRefusal && outbox?.author === this.author)
        this.drop(gameId, { title: outbox.title, moves: outbox.deeds.length, reason: error.reason });
    }
  }
}
