import type { GameRow, Transaction } from "../../db/database.js";
import { isUniqueViolation } from "../../db/errors.js";
import { lockUser } from "../../db/userLock.js";
import { advance, type LogEntry, replay } from "../../rules/log.js";
import type { Context } from "../../runtime/context.js";
import { CLOCK_SLACK_MS } from "../../runtime/jobs/queue.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { DAY_MS, type Day } from "../daily/calendar.js";
import { dailyNumber, type Installation } from "../daily/installation.js";
import { recordResult } from "../leaderboard/record.js";
import { modeOf } from "../modes.js";
import type { Player } from "../player.js";
import type { RatedTerms } from "../practice/ratings.js";
import { storeFirstTries, writeFirstTries } from "../review/firstTries.js";
import { type Game, OutdatedBoard } from "./game.js";
import { readGameRow, writeAction } from "./gameRows.js";
import type { ModeName } from "./mode.js";
import type { PuzzleStore, StoredPuzzle } from "./puzzleStore.js";

/** What a new game is played for. */
export interface Terms {
  readonly mode: ModeName;
  readonly ranked?: boolean;
  /** A player can have only one game with the same attempt. */
  readonly attempt?: string;
  readonly day?: Day;
  /** What the others in a challenge call the player. */
  readonly name?: string | undefined;
  readonly rated?: RatedTerms;
}

/** A server's own puzzles are for that server's eyes only. */
export function visibleTo({ userId, guildId }: Player): { userId: string; OR: { guildId: string | null }[] } {
  return { userId, OR: [{ guildId: null }, { guildId: guildId ?? null }] };
}

/** Reads and writes games. */
export class Games {
  private lastActivity = 0;

  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
    private readonly puzzleStore: PuzzleStore,
  ) {}

  async fromRow(row: GameRow): Promise<Game> {
    const stored = await this.puzzleStore.get(row.puzzleId);
    const log: LogEntry[] = JSON.parse(row.log);
    return {
      row,
      stored,
      log,
      progress: replay(stored.puzzle, log),
      dailyNumber: row.day === null ? undefined : dailyNumber(this.installation, row.day),
    };
  }

  /** Throws a `Refusal` unless the player may play this game here. */
  async owned(player: Player, id: string): Promise<Game> {
    const row = await readGameRow(this.context.db, id);
    if (!row) throw new Refusal(phrase("refusal-game-gone"));
    if (!modeOf(row).mayPlay(row, player)) throw new Refusal(phrase("refusal-not-your-board"));
    if (row.guildId && row.guildId !== player.guildId) {
      throw new Refusal(phrase("refusal-other-server"));
    }
    return this.fromRow(row);
  }

  /** The game that the player last opened or moved in. */
  async latest(player: Player): Promise<Game | undefined> {
    const row = await this.context.db.game.findFirst({
      where: visibleTo(player),
      orderBy: { activeAt: "desc" },
    });
    if (!row) return undefined;
    if (row.activeAt.getTime() <= this.context.now() + CLOCK_SLACK_MS) return this.fromRow(row);
    await this.mendFutureStamps(player.userId);
    return this.latest(player);
  }

  findAttempt(userId: string, attempt: string): Promise<GameRow | null> {
    return this.context.db.game.findUnique({ where: { userId_attempt: { userId, attempt } } });
  }

  /** If the attempt was begun in the meantime, that game is returned. */
  async start(
    userId: string,
    stored: StoredPuzzle,
    { mode, attempt, ranked = false, day, rated, name }: Terms,
  ): Promise<Game> {
    const { db, now, randomText } = this.context;
    try {
      const row = await db.game.create({
        data: {
          id: randomText(),
          userId,
          puzzleId: stored.id,
          mode,
          guildId: stored.guildId ?? null,
          attempt: attempt ?? null,
          ranked,
          day: day ?? null,
          ...rated,
          name: name ?? null,
          log: "[]",
          revision: 0,
          state: "open",
          score: 0,
          hints: 0,
          unseen: true,
          startedAt: new Date(now()),
          activeAt: this.activityStamp(),
        },
      });
      return await this.fromRow(row);
    } catch (error) {
      const begun = attempt && isUniqueViolation(error) ? await this.findAttempt(userId, attempt) : null;
      if (!begun) throw error;
      return this.fromRow(begun);
    }
  }

  /** Call it once a board has been sent: a player's time runs from the first board that reaches them. */
  async startClock({ row }: Game, sentAt = this.context.now()): Promise<void> {
    if (!row.unseen) return;
    await this.context.db.game.updateMany({
      where: { id: row.id, unseen: true },
      data: { unseen: false, startedAt: new Date(sentAt) },
    });
  }

  /** Makes this the player's current game, which typed commands act on. */
  async resume(row: GameRow): Promise<Game> {
    await this.context.db.game.updateMany({
      where: { id: row.id },
      data: { activeAt: this.activityStamp() },
    });
    return this.fromRow(row);
  }

  /** A game that is over does not become the current one by being looked at. */
  async resumeIfOpen(game: Game): Promise<Game> {
    return game.progress.state === "open" ? this.resume(game.row) : game;
  }

  /** Adds to the game's log. Throws `OutdatedBoard` if another action was stored since the game was read. */
  async append(game: Game, action: LogEntry): Promise<Game> {
    const { db, location, now } = this.context;
    const mode = modeOf(game.row);
    const log = [...game.log, action];
    const progress = advance(game.progress, action);
    const finished = progress.state !== "open";
    const row = {
      ...game.row,
      log: JSON.stringify(log),
      revision: log.length,
      state: progress.state,
      score: mode.score(progress),
      hints: progress.hints.size,
      unseen: false,
      activeAt: this.activityStamp(),
      finishedAt: finished ? new Date(now()) : null,
    };

    const write = async (tx: Transaction): Promise<boolean> => {
      if (finished) await lockUser(tx, location, row.userId);
      if (!(await writeAction(tx, row, game.row.revision))) return false;
      await mode.onAction?.(tx, row);
      if (finished && row.ranked && mode.ranking) {
        await recordResult(tx, row, mode.ranking);
        await storeFirstTries(tx, row.id, writeFirstTries(game.stored, log));
      }
      return true;
    };
    if (await (finished ? db.$transaction(write) : write(db))) return { ...game, row, log, progress };
    throw new OutdatedBoard(
      await this.owned({ userId: row.userId, guildId: row.guildId ?? undefined }, row.id),
    );
  }

  /** Never the same twice, so that a player has exactly one latest game. */
  private activityStamp(): Date {
    const now = this.context.now();
    this.lastActivity = this.lastActivity > now + CLOCK_SLACK_MS ? now : Math.max(this.lastActivity + 1, now);
    return new Date(this.lastActivity);
  }

  /** A game that was played while the clock was ahead would stay the latest for ever. This dates it before the real latest. */
  private async mendFutureStamps(userId: string): Promise<void> {
    const { db, now } = this.context;
    const future = { gt: new Date(now() + CLOCK_SLACK_MS) };
    const since = { gte: new Date(now() - DAY_MS), lte: future.gt };
    const recent = await db.game.findFirst({
      where: { userId, activeAt: since },
      orderBy: { activeAt: "desc" },
    });
    const activeAt = new Date((recent?.activeAt.getTime() ?? now()) - 1);
    await db.game.updateMany({ where: { userId, activeAt: future }, data: { activeAt } });
  }
}
