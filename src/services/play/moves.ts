import type { Cell } from "../../game/board.js";
import { cellName, parseCellName } from "../../game/cellName.js";
import { type Action, currentHint, movesSinceWinnable, type Outlook } from "../../game/log.js";
import { emptyCells, type Position, place } from "../../game/position.js";
import type { Player } from "../context.js";
import { Refusal } from "../refusal.js";
import { type Game, type Games, OutdatedBoard } from "./games.js";
import type { Lobby } from "./lobby.js";
import type { Oracle } from "./oracle.js";
import type { Seals } from "./seals.js";

/** Keeps a stored log, and the time to replay it, bounded. */
export const MOST_ACTIONS = 3000;

/** The board that a button was on. */
export interface ShownBoard {
  readonly gameId: string;
  readonly revision: number;
}

function checkOpen({ progress }: Game): void {
  if (progress.state !== "open") {
    throw new Refusal(
      "That game is finished. Use /review to look back at it, or /play for today's daily or a practice puzzle.",
    );
  }
}

function checkEmpty(position: Position, cell: Cell | undefined): asserts cell is Cell {
  if (cell !== undefined && position.cells[cell] === null) return;
  const free = emptyCells(position).map(cellName).join(", ");
  const problem =
    cell !== undefined && position.cells[cell] ? `${cellName(cell)} is occupied.` : "There is no such cell.";
  throw new Refusal(`${problem} ${free ? `Choose one of ${free}.` : "The board is full: use /undo."}`);
}

/** What a player can do in a game. Each action is stored before it returns. */
export class Moves {
  constructor(
    private readonly games: Games,
    private readonly lobby: Lobby,
    private readonly oracle: Oracle,
    private readonly seals: Seals,
  ) {}

  /** The open game that a command means. */
  async currentGame(player: Player): Promise<Game> {
    const game = await this.lobby.current(player);
    if (!game) throw new Refusal("You have no game open. Use /play to start one.");
    return this.checked(player, game);
  }

  async currentOrToday(player: Player): Promise<Game> {
    return this.checked(player, (await this.lobby.current(player)) ?? (await this.lobby.today(player)));
  }

  /** The game that a button means. Throws `OutdatedBoard` unless the button's board is the current one. */
  async shownGame(player: Player, { gameId, revision }: ShownBoard): Promise<Game> {
    const game = await this.games.owned(player, gameId);
    await this.seals.checkGame(game);
    if (game.row.revision !== revision) throw new OutdatedBoard(game);
    checkOpen(game);
    return game;
  }

  /** `/place`: the cell is as the player typed it. A wrong one opens no game and starts no clock. */
  async placeTyped(player: Player, typed: string): Promise<Game> {
    const cell = parseCellName(typed);
    const current = await this.lobby.current(player);
    if (!current) checkEmpty(await this.lobby.todaysBareBoard(player), cell);
    return this.place(await this.checked(player, current ?? (await this.lobby.today(player))), cell);
  }

  async place(game: Game, cell: Cell | undefined): Promise<Game> {
    const { position, outlook: before } = game.progress.current;
    if (position.played.length === game.stored.puzzle.stacks.length) {
      throw new Refusal("Every stack is placed, but the board is not clear. Use /undo to go back.");
    }
    checkEmpty(position, cell);
    const found = await this.oracle.assess(game.stored, place(position, cell));
    const outlook: Outlook =
      found.status === "unknown" && before.status === "lost"
        ? { status: "lost", reason: "it was already lost before this move" }
        : found;
    return this.append(game, { type: "place", cell, ...outlook });
  }

  async undo(game: Game, moves = 1): Promise<Game> {
    if (game.progress.path.length === 1) throw new Refusal("There is no move to undo yet.");
    return this.append(game, { type: "undo", moves });
  }

  /** Back to the last position that is known to be winnable. */
  rewind(game: Game): Promise<Game> {
    return this.undo(game, movesSinceWinnable(game.progress));
  }

  /** The hint is in the returned game's progress. A lost position gets none, and costs nothing. */
  async hint(game: Game): Promise<Game> {
    const { position, outlook } = game.progress.current;
    if (outlook.status === "lost" || currentHint(game.progress) !== undefined) return game;
    const cell = await this.oracle.hint(game.stored, position);
    if (cell === undefined) {
      throw new Refusal("I found no winning move in time, so that cost you nothing. Try again, or /undo.");
    }
    return this.append(game, { type: "hint", cell });
  }

  giveUp(game: Game): Promise<Game> {
    return this.games.append(game, { type: "give-up" });
  }

  private async checked(player: Player, game: Game): Promise<Game> {
    checkOpen(game);
    await this.seals.checkGame(game);
    await this.lobby.enterIfToday(player, game);
    return game;
  }

  private append(game: Game, action: Action): Promise<Game> {
    if (game.log.length >= MOST_ACTIONS) {
      throw new Refusal(
        `A game holds at most ${MOST_ACTIONS} moves, undos and hints. Use /giveup to end this one.`,
      );
    }
    return this.games.append(game, action);
  }
}
