import type { WalkStep } from "../../rules/explanation.js";
import {
  currentHint,
  type LogEntry,
  movesSinceWinnable,
  type Outlook,
  placementOf,
} from "../../rules/log.js";
import type { Move } from "../../rules/move.js";
import { place } from "../../rules/position.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { modeOf } from "../modes.js";
import type { Player } from "../player.js";
import { type Game, OutdatedBoard } from "./game.js";
import type { GameOpener } from "./gameOpener.js";
import type { Games } from "./games.js";
import type { GameAction } from "./requests.js";
import type { SolverClient } from "./solverClient.js";
import type { SpoilerGuard } from "./spoilerGuard.js";
import { checkLegal, typedMove } from "./typedMove.js";

/** Keeps a stored log, and the time to replay it, bounded. */
export const MOST_ACTIONS = 3000;

/** The board that a button was on. */
export interface ShownBoard {
  readonly gameId: string;
  readonly revision: number;
}

function checkOpen({ progress }: Game): void {
  if (progress.state !== "open") {
    throw new Refusal(phrase("refusal-game-over"));
  }
}

/** What a player can do in a game. Each action is stored before it returns. */
export class Moves {
  constructor(
    private readonly games: Games,
    private readonly gameOpener: GameOpener,
    private readonly solverClient: SolverClient,
    private readonly spoilerGuard: SpoilerGuard,
  ) {}

  /** The open game that a typed command acts on. */
  async currentGame(player: Player): Promise<Game> {
    const game = await this.gameOpener.current(player);
    if (!game) throw new Refusal(phrase("refusal-no-game"));
    return this.checked(player, game);
  }

  async currentOrToday(player: Player): Promise<Game> {
    return this.checked(
      player,
      (await this.gameOpener.current(player)) ?? (await this.gameOpener.today(player)),
    );
  }

  /** The game that a button acts on. Throws `OutdatedBoard` unless the button's board is the current one. */
  async gameAsShown(player: Player, { gameId, revision }: ShownBoard): Promise<Game> {
    const game = await this.games.owned(player, gameId);
    await this.spoilerGuard.checkGame(game);
    if (game.row.revision !== revision) throw new OutdatedBoard(game);
    return game;
  }

  /** As `gameAsShown`, for a button that needs the game to be open. */
  async shownGame(player: Player, board: ShownBoard): Promise<Game> {
    const game = await this.gameAsShown(player, board);
    checkOpen(game);
    return game;
  }

  /** `/place`: cell and stack are as the player typed them. A wrong one opens no game and starts no clock. */
  async placeTyped(player: Player, cell: string, stack?: string): Promise<Game> {
    const current = await this.gameOpener.current(player);
    if (!current) typedMove(await this.gameOpener.todaysBareBoard(player), cell, stack);
    const game = await this.checked(player, current ?? (await this.gameOpener.today(player)));
    return this.place(game, typedMove(game.progress.current.position, cell, stack));
  }

  perform(game: Game, action: GameAction): Promise<Game> {
    switch (action.type) {
      case "place":
        return this.place(game, action.move);
      case "undo":
        return this.undo(game, 1);
      case "rewind":
        return this.undo(game, movesSinceWinnable(game.progress));
      case "hint":
        return this.hint(game);
      case "give-up":
        return this.games.append(game, { type: "give-up" });
    }
  }

  private async place(game: Game, move: Move): Promise<Game> {
    const { position, outlook: before } = game.progress.current;
    checkLegal(position, move);
    const found = await this.solverClient.outlook(game.stored, place(position, move));
    const outlook: Outlook =
      found.status === "unknown" && before.status === "lost"
        ? { status: "lost", fact: { kind: "already-lost" } }
        : found;
    return this.append(game, { type: "place", ...placementOf(move), ...outlook });
  }

  private async undo(game: Game, wanted: number): Promise<Game> {
    const most = modeOf(game.row).undoableMoves(game.progress);
    if (most === 0) throw new Refusal(phrase("refusal-nothing-to-undo"));
    return this.append(game, { type: "undo", moves: Math.min(wanted, most) });
  }

  /**
   * A hint is charged by storing it in the log, where `scoreOf` in rules/score.ts counts it. Asking again in the same
   * position costs nothing, and a lost position gets no hint.
   */
  private async hint(game: Game): Promise<Game> {
    const { position, outlook } = game.progress.current;
    if (outlook.status === "lost" || currentHint(game.progress) !== undefined)
      return this.games.resume(game.row);
    const advised = await this.solverClient.advice(game.stored, position);
    if (!advised) {
      throw new Refusal(phrase("refusal-no-hint"));
    }
    const { move, fact } = advised;
    return this.append(game, { type: "hint", ...placementOf(move), ...(fact && { fact }) });
  }

  /** The few moves that show why the current position is lost. It costs nothing, and changes nothing. */
  async why(game: Game): Promise<readonly [WalkStep, ...WalkStep[]]> {
    const { position, outlook } = game.progress.current;
    if (outlook.status !== "lost") throw new Refusal(phrase("refusal-not-lost"));
    const [first, ...rest] = await this.solverClient.why(game.stored, position);
    if (!first) throw new Refusal(phrase("refusal-too-far-to-show"));
    return [first, ...rest];
  }

  private async checked(player: Player, game: Game): Promise<Game> {
    checkOpen(game);
    await this.spoilerGuard.checkGame(game);
    await this.gameOpener.enterIfToday(player, game);
    return game;
  }

  private append(game: Game, action: LogEntry): Promise<Game> {
    if (game.log.length >= MOST_ACTIONS) {
      throw new Refusal(phrase("refusal-game-too-long", { most: MOST_ACTIONS }));
    }
    return this.games.append(game, action);
  }
}
