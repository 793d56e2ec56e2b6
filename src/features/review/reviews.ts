import { LRUCache } from "lru-cache";
import type { BoardView } from "../../render/view.js";
import type { Move } from "../../rules/move.js";
import { legalMoves } from "../../rules/position.js";
import { pointsFor } from "../../rules/score.js";
import type { Context } from "../../runtime/context.js";
import type { Limits } from "../../runtime/limits.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import type { Leaderboards } from "../leaderboard/leaderboards.js";
import type { Game } from "../play/game.js";
import type { Games } from "../play/games.js";
import { boardView } from "../play/pictures.js";
import type { SolverClient } from "../play/solverClient.js";
import type { SpoilerGuard } from "../play/spoilerGuard.js";
import { type GameView, viewOf } from "../play/view.js";
import type { Player } from "../player.js";
import type { Workers } from "../workers/workers.js";
import { type Comparison, history, movesToReview, type ReviewedMove } from "./moves.js";
import { OthersOnBoard, type ServerBoard } from "./others.js";
import { hardestWords, type WordedOthers, wordedOthers } from "./othersWords.js";
import { type WayToWin, wordedWayToWin } from "./wayToWin.js";
import { reviewSummary, type WordedMove, wordedMove } from "./words.js";

const REVIEW_MS = 4000;
/** A review that ran out of time is kept only while its pages are turned: another try may get further. */
const UNFINISHED_KEPT_MS = 5 * 60_000;

export interface WordedReview {
  readonly game: GameView;
  /** A line each. */
  readonly summary: readonly string[];
  /** They have `others` once enough others on this server have finished. */
  readonly steps: readonly (WordedMove & { readonly others?: WordedOthers | undefined })[];
  /** How many moves came before the one at which the most players went wrong. */
  readonly hardestTurn?: number | undefined;
  /** For a game that was not won. */
  readonly wayToWin: WayToWin | undefined;
}

interface Analysis {
  readonly moves: readonly ReviewedMove[];
  readonly winningLine: readonly Move[] | undefined;
}

interface Parts {
  readonly context: Context;
  readonly games: Games;
  readonly leaderboards: Leaderboards;
  readonly limits: Limits;
  readonly solverClient: SolverClient;
  readonly spoilerGuard: SpoilerGuard;
  readonly workers: Workers;
}

export function replayFrames(game: GameView): BoardView[] {
  return history(game)
    .filter(({ state }) => state !== "gave-up")
    .map(boardView);
}

export class Reviews {
  /** Turning a page of a review does not run the solver again. */
  private readonly recent = new LRUCache<string, Analysis>({
    maxSize: 10_000,
    sizeCalculation: ({ moves }) => moves.length + 1,
  });

  private readonly others: OthersOnBoard;

  constructor(private readonly parts: Parts) {
    this.others = new OthersOnBoard(parts.context.db);
  }

  /**
   * The review of a finished game, or else of the player's latest. With `again`, the solver's answers are reused if it
   * has lately reviewed this game, as when a page is turned.
   */
  async of(player: Player, gameId?: string, { again = false } = {}): Promise<WordedReview> {
    const game = await this.finishedGame(player, gameId);
    const view = viewOf(game, player);
    const { say } = view;
    const { moves, winningLine } = (again && this.recent.get(view.id)) || (await this.analyse(game, view));
    const board = await this.boardOf(player, view.id);
    const positions = moves.map(({ position }) => position);
    const others = board && (await this.others.at(board, game.stored, player.userId, positions));
    const summary = reviewSummary(say, moves, board && (await this.comparedOn(board, player)));
    return {
      game: view,
      summary: board ? [...summary, hardestWords(say, view.puzzle, others)] : summary,
      steps: moves.map((move, index) => ({
        ...wordedMove(say, move),
        others: others && wordedOthers(say, move, others.tallies[index] ?? []),
      })),
      hardestTurn: others?.hardest?.turn,
      wayToWin: winningLine && wordedWayToWin(view, winningLine),
    };
  }

  private async finishedGame(player: Player, gameId?: string): Promise<Game> {
    const { games, spoilerGuard } = this.parts;
    const game = gameId ? await games.owned(player, gameId) : await games.latest(player);
    if (!game) throw new Refusal(phrase("refusal-nothing-to-review"));
    if (game.progress.state === "open") throw new Refusal(phrase("refusal-review-open-game"));
    await spoilerGuard.checkGame(game);
    return game;
  }

  /** Has the solver sort each position's moves into safe ones and traps, and finish a game that was not won. */
  private async analyse({ row, stored }: Game, view: GameView): Promise<Analysis> {
    this.parts.limits.spend("reviews", row.userId);
    const played = movesToReview(view);
    const safety = await this.parts.workers.run("deep", "safeCells", {
      ...this.parts.solverClient.refTo(stored),
      positions: played.map(({ position }) => position.played),
      ms: REVIEW_MS,
    });
    const moves = played.map((move, index) => {
      const choices = legalMoves(move.position).length;
      return { ...move, choices, ...(safety[index] ?? { safe: [], traps: [], undecided: choices }) };
    });
    const isWhole = moves.every(({ undecided }) => undecided === 0);
    const { state, path } = view.progress;
    const last = path.findLast(({ outlook }) => outlook.status === "winnable");
    const winningLine =
      last && state !== "won" ? await this.parts.solverClient.lineThrough(stored, last.position) : undefined;
    this.recent.set(row.id, { moves, winningLine }, isWhole ? {} : { ttl: UNFINISHED_KEPT_MS });
    return { moves, winningLine };
  }

  private async boardOf({ guildId }: Player, gameId: string): Promise<ServerBoard | undefined> {
    if (!guildId) return undefined;
    const board = await this.parts.leaderboards.boardOf(gameId, guildId);
    return board === undefined ? undefined : { guildId, board };
  }

  private async comparedOn(where: ServerBoard, { userId }: Player): Promise<Comparison> {
    const { db } = this.parts.context;
    const { own, winners, gaveUp } = await this.parts.leaderboards.results({ ...where, userId });
    const scores = await db.entry.groupBy({ by: ["score"], where: { ...where, state: "won" }, _count: true });
    const wins = scores.reduce((sum, { _count }) => sum + _count, 0);
    const points = scores.reduce((sum, { score, _count }) => sum + pointsFor(score) * _count, 0);
    return { rank: own?.rank, winners, gaveUp, meanPoints: wins > 0 ? points / wins : undefined };
  }
}
