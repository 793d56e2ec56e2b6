import type { GameRow, Transaction } from "../../db/database.js";
import { isUniqueViolation } from "../../db/errors.js";
import { advance, type LogEntry, type Progress, replay } from "../../rules/log.js";
import { scoreOf } from "../../rules/score.js";
import type { Context, Player } from "../../runtime/context.js";
import { phrase } from "../../text/say.js";
import { noteRaceChanged } from "../challenge/challengeGames.js";
import { DAY_MS, type Day } from "../daily/calendar.js";
import { dailyNumber, type Installation } from "../daily/installation.js";
import { recordResult } from "../leaderboard/record.js";
import type { RatedTerms } from "../practice/ratings.js";
import { Refusal } from "../refusal.js";
import { storeTrail, writeTrail } from "../review/firstTries.js";
import type { Shelf, StoredPuzzle } from "./puzzleStore.js";

/** The clocks of two processes may differ by this much. */
const CLOCK_SLACK_MS = 60_000;

/** A game as it stood when it was read. */
export interface Game {
  readonly row: GameRow;
  readonly stored: StoredPuzzle;
  readonly log: readonly LogEntry[];
  readonly progress: Progress;
  readonly dailyNumber: number | undefined;
  /** Who asked for it, and where. */
  readonly player?: Player | undefined;
}

/** The request was for a board that is no longer the current one. Nothing was changed. */
export class OutdatedBoard extends Error {
  constructor(readonly game: Game) {
    super("The board has changed");
  }
}

export interface Terms {
  readonly attempt?: string;
  readonly ranked: boolean;
  readonly day?: Day;
  /** What the others in a challenge see. */
  readonly name?: string | undefined;
  readonly rated?: RatedTerms;
}

/** A server's own puzzles are for that server's eyes only. */
export function visibleTo({ userId, guildId }: Player): { userId: string; OR: { guildId: string | null }[] } {
  return { userId, OR: [{ guildId: null }, { guildId: guildId ?? null }] };
}

/** Reads and writes games. Rules about who may do what are not here. */
export class Games {
  private lastActivity = 0;

  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
    private readonly shelf: Shelf,
  ) {}

  async fromRow(row: GameRow, player?: Player): Promise<Game> {
    const stored = await this.shelf.get(row.puzzleId);
    const log: LogEntry[] = JSON.parse(row.log);
    return {
      row,
      stored,
      player,
      log,
      progress: replay(stored.puzzle, log),
      dailyNumber: row.day === null ? undefined : dailyNumber(this.installation, row.day),
    };
  }

  async owned(player: Player, id: string): Promise<Game> {
    const row = await this.context.db.game.findUnique({ where: { id } });
    if (!row) throw new Refusal(phrase("refusal-game-gone"));
    if (row.userId !== player.userId) throw new Refusal(phrase("refusal-not-your-board"));
    if (row.guildId && row.guildId !== player.guildId) {
      throw new Refusal(phrase("refusal-other-server"));
    }
    return this.fromRow(row, player);
  }

  /** The game that the player last opened or moved in. */
  async latest(player: Player): Promise<Game | undefined> {
    const row = await this.context.db.game.findFirst({
      where: visibleTo(player),
      orderBy: { activeAt: "desc" },
    });
    if (!row) return undefined;
    if (row.activeAt.getTime() <= this.context.now() + CLOCK_SLACK_MS) return this.fromRow(row, player);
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
    { attempt, ranked, day, rated, name }: Terms,
  ): Promise<Game> {
    const { db, now, randomText } = this.context;
    try {
      const row = await db.game.create({
        data: {
          id: randomText(),
          userId,
          puzzleId: stored.id,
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

  /** Call it once the game's board has been sent. A player's time runs from the first that reaches them. */
  async startClock({ row }: Game, sentAt = this.context.now()): Promise<void> {
    if (!row.unseen) return;
    await this.context.db.game.updateMany({
      where: { id: row.id, unseen: true },
      data: { unseen: false, startedAt: new Date(sentAt) },
    });
  }

  /** Makes this the player's current game. Its last action can no longer be taken back. */
  async resume(row: GameRow): Promise<Game> {
    const { db } = this.context;
    const { id, log } = row;
    const { count } = await db.game.updateMany({
      where: { id, log },
      data: { activeAt: this.activityStamp() },
    });
    const changed = count === 0 && (await db.game.findUnique({ where: { id } }));
    return changed ? this.resume(changed) : this.fromRow(row);
  }

  /**
   * Call it before showing a game that this request has not changed. Taking an action back frees its revision for
   * another, so whoever had seen it would keep a wrong board under the right number.
   */
  async toShow(game: Game): Promise<Game> {
    return game.progress.state === "open" ? { ...(await this.resume(game.row)), player: game.player } : game;
  }

  /** Stores the action, unless the game has changed since it was read: then throws `OutdatedBoard`. */
  async append(game: Game, action: LogEntry): Promise<Game> {
    const { db, now } = this.context;
    const log = [...game.log, action];
    const progress = advance(game.progress, action);
    const finished = progress.state !== "open";
    const data = {
      log: JSON.stringify(log),
      revision: log.length,
      state: progress.state,
      score: scoreOf(progress),
      hints: progress.hints.size,
      unseen: false,
      activeAt: this.activityStamp(),
      finishedAt: finished ? new Date(now()) : null,
    };
    const row = { ...game.row, ...data };

    const write = async (tx: Transaction): Promise<boolean> => {
      const { count } = await tx.game.updateMany({
        where: { id: row.id, log: game.row.log },
        data,
      });
      if (count === 1 && finished && row.ranked) {
        await recordResult(tx, row);
        await storeTrail(tx, row.id, writeTrail(game.stored, log));
      }
      if (count === 1) await noteRaceChanged(tx, row);
      return count === 1;
    };
    // A result cannot be taken back.
    if (finished) await game.player?.asker?.confirm();
    if (!(await (finished ? db.$transaction(write) : write(db)))) {
      const player = game.player ?? { userId: row.userId, guildId: row.guildId ?? undefined };
      throw new OutdatedBoard(await this.toShow(await this.owned(player, row.id)));
    }
    if (!finished) game.player?.asker?.ifUnanswered(() => this.takeBack(game.row, row));
    return { ...game, row, log, progress };
  }

  /** Does nothing if the player has gone on from `after`, or another request has shown it. */
  private async takeBack(
    { id, log, revision, score, hints, activeAt, unseen }: GameRow,
    after: GameRow,
  ): Promise<void> {
    await this.context.db.game.updateMany({
      where: { id, log: after.log, activeAt: after.activeAt },
      data: { log, revision, score, hints, activeAt, unseen },
    });
  }

  /** Never the same twice, so that "the last game" has one answer. */
  private activityStamp(): Date {
    const now = this.context.now();
    this.lastActivity = this.lastActivity > now + CLOCK_SLACK_MS ? now : Math.max(this.lastActivity + 1, now);
    return new Date(this.lastActivity);
  }

  /** Stamps of a clock that was ahead would outrank every later game. They become a little older than any of those. */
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
