import { LRUCache } from "lru-cache";
import {
  advance,
  type Choice,
  choiceKey,
  currentHint,
  type Loss,
  moveIn,
  type Progress,
  placementOf,
  startProgress,
} from "../../game/log.js";
import { legalMoves, place, positionKey } from "../../game/position.js";
import { pointsFor } from "../../game/score.js";
import type { BoardView } from "../../render/board.js";
import { english } from "../../text/english.js";
import { withWords } from "../../text/facts.js";
import { phrase } from "../../text/say.js";
import type { Context, Player } from "../context.js";
import type { Limits } from "../limits.js";
import { boardView } from "../pictures.js";
import { Refusal } from "../refusal.js";
import type { Leaderboards } from "../results/leaderboards.js";
import type { CellSafety } from "../workers/playTasks.js";
import type { Workers } from "../workers/workers.js";
import type { Game, Games } from "./games.js";
import type { Oracle } from "./oracle.js";
import type { Seals } from "./seals.js";

const REVIEW_MS = 4000;
/** A review that ran out of time is kept only while its pages are turned: another try may get further. */
const UNFINISHED_KEPT_MS = 5 * 60_000;

interface PlayedMove extends Choice {
  readonly hinted: boolean;
  /** No other move had been tried in its position. */
  readonly isFirstTry: boolean;
  /** The player was told that it could still be won. */
  readonly wasSafe?: boolean;
  /** What the player was told, if that was that it lost. */
  readonly loss?: Loss | undefined;
  /** Set if the move was a mistake: `loss` in English. */
  readonly mistake: string | undefined;
  /** The same, if the loss was too deep to see. */
  readonly unlucky: string | undefined;
  readonly marks: Loss["marks"];
}

export interface ReviewedMove extends PlayedMove, CellSafety {
  readonly choices: number;
}

export interface Comparison {
  readonly rank: number | undefined;
  readonly winners: number;
  readonly gaveUp: number;
  readonly meanScore: number | undefined;
  readonly meanPoints?: number | undefined;
}

interface Parts {
  readonly context: Context;
  readonly games: Games;
  readonly leaderboards: Leaderboards;
  readonly limits: Limits;
  readonly oracle: Oracle;
  readonly seals: Seals;
  readonly workers: Workers;
}

/** The game after each action of its log, from the bare board on. */
function history({ stored, log }: Game): Progress[] {
  let progress = startProgress(stored.puzzle);
  const states = [progress];
  for (const action of log) {
    progress = advance(progress, action);
    states.push(progress);
  }
  return states;
}

/** Each move once, in the order first played. Moves in a position that was already lost teach nothing. */
function movesToReview(game: Game): PlayedMove[] {
  const moves = new Map<string, PlayedMove>();
  const tried = new Set<string>();
  const states = history(game);
  for (const [index, action] of game.log.entries()) {
    const before = states[index];
    if (action.type !== "place" || !before || before.current.outlook.status === "lost") continue;
    const { position } = before.current;
    const choice = { position, ...placementOf(moveIn(action)) };
    const key = choiceKey(choice);
    const loss = action.status === "lost" ? action : undefined;
    const reason = withWords(english(), place(position, moveIn(action)), loss)?.reason;
    const mistake = game.progress.mistakes.has(key) ? reason : undefined;
    const unlucky = game.progress.unlucky.has(key) ? reason : undefined;
    const isFirstTry = moves.get(key)?.isFirstTry ?? !tried.has(positionKey(position));
    const hinted = currentHint(before) === moveIn(action);
    const wasSafe = action.status === "winnable";
    tried.add(positionKey(position));
    if (loss || !moves.has(key))
      moves.set(key, { ...choice, hinted, isFirstTry, wasSafe, loss, mistake, unlucky, marks: loss?.marks });
  }
  return [...moves.values()];
}

export function replayFrames(game: Game): BoardView[] {
  return history(game)
    .filter(({ state }) => state !== "gave-up")
    .map(boardView);
}

export class Reviews {
  /** Turning a page of a review does not run the solver again. */
  private readonly recent = new LRUCache<string, ReviewedMove[]>({
    maxSize: 10_000,
    sizeCalculation: (moves) => moves.length + 1,
  });

  constructor(private readonly parts: Parts) {}

  /** The game that the player asks about, or else their latest. It must be finished, and spoil nothing. */
  async finishedGame(player: Player, gameId?: string): Promise<Game> {
    const { games, seals } = this.parts;
    const game = gameId ? await games.owned(player, gameId) : await games.latest(player);
    if (!game) throw new Refusal(phrase("refusal-nothing-to-review"));
    if (game.progress.state === "open") throw new Refusal(phrase("refusal-review-open-game"));
    await seals.checkGame(game);
    return game;
  }

  /** The review that the player has before them, for another of its pages. */
  async movesAgain(game: Game): Promise<ReviewedMove[]> {
    return this.recent.get(game.row.id) ?? this.moves(game);
  }

  async moves(game: Game): Promise<ReviewedMove[]> {
    this.parts.limits.spend("reviews", game.row.userId);
    const played = movesToReview(game);
    const safety = await this.parts.workers.run("deep", "safeCells", {
      ...this.parts.oracle.refTo(game.stored),
      positions: played.map(({ position }) => position.played),
      ms: REVIEW_MS,
    });
    const moves = played.map((move, index) => {
      const choices = legalMoves(move.position).length;
      return { ...move, choices, ...(safety[index] ?? { safe: [], traps: [], undecided: choices }) };
    });
    const isWhole = moves.every(({ undecided }) => undecided === 0);
    this.recent.set(game.row.id, moves, isWhole ? {} : { ttl: UNFINISHED_KEPT_MS });
    return moves;
  }

  /** Only for a game that is on this server's board. */
  async comparison({ userId, guildId }: Player, game: Game): Promise<Comparison | undefined> {
    const { db } = this.parts.context;
    const entry =
      guildId && (await db.entry.findUnique({ where: { gameId_guildId: { gameId: game.row.id, guildId } } }));
    if (!entry) return undefined;
    const where = { guildId, board: entry.board };
    const { own, winners, gaveUp } = await this.parts.leaderboards.results({ ...where, userId });
    const scores = await db.entry.groupBy({ by: ["score"], where: { ...where, state: "won" }, _count: true });
    const total = (of: (score: number) => number): number =>
      scores.reduce((sum, { score, _count }) => sum + of(score) * _count, 0);
    const mean = (of: (score: number) => number): number | undefined =>
      scores.length > 0 ? total(of) / total(() => 1) : undefined;
    return {
      rank: own?.rank,
      winners,
      gaveUp,
      meanScore: mean((score) => score),
      meanPoints: mean(pointsFor),
    };
  }
}
