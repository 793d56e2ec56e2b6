import { LRUCache } from "lru-cache";
import type { GameRow } from "../../db/database.js";
import type { StackStyle } from "../../generate/fair.js";
import { type Position, startPosition } from "../../rules/position.js";
import { upTo } from "../../runtime/cacheSize.js";
import type { Context, Player } from "../../runtime/context.js";
import type { Limits } from "../../runtime/limits.js";
import { phrase } from "../../text/say.js";
import { type Day, dayAt } from "../daily/calendar.js";
import type { Dailies, Daily } from "../daily/dailies.js";
import { dailyNumber, type Installation } from "../daily/installation.js";
import type { ServerDays } from "../daily/serverDays.js";
import { enterGame } from "../leaderboard/record.js";
import type { PracticeLevel } from "../practice/levels.js";
import type { PracticeStock } from "../practice/practiceStock.js";
import type { Privacy } from "../privacy/privacy.js";
import { Refusal } from "../refusal.js";
import type { Servers } from "../servers/servers.js";
import type { Game, Games, Terms } from "./games.js";
import type { LessonKind, Lessons } from "../lessons/lessons.js";
import type { Shelf, StoredPuzzle } from "./puzzleStore.js";
import type { Seals } from "./spoilerGuard.js";

interface Parts {
  readonly context: Context;
  readonly installation: Installation;
  readonly days: ServerDays;
  readonly dailies: Dailies;
  readonly games: Games;
  readonly lessons: Lessons;
  readonly limits: Limits;
  readonly practice: PracticeStock;
  readonly privacy: Privacy;
  readonly seals: Seals;
  readonly servers: Servers;
  readonly shelf: Shelf;
}

export interface TodaysPuzzle extends Daily {
  readonly day: Day;
  readonly number: number;
  readonly endsAt: number;
  readonly begun: GameRow | undefined;
}

/** Every way into a game. Each resumes what is open before it starts anything. */
export class Lobby {
  /** Those who need no offer of the tutorial. Forgetting one costs at most a query, or a second offer. */
  private readonly welcomed = new LRUCache<string, true>(upTo(20_000));

  constructor(private readonly parts: Parts) {}

  async isNewcomer({ userId }: Player): Promise<boolean> {
    return !(await this.parts.context.db.game.findFirst({ where: { userId }, select: { id: true } }));
  }

  /** True once for a newcomer, so that asking for today's puzzle again opens it. */
  async offersTutorial(player: Player): Promise<boolean> {
    if (this.welcomed.has(player.userId)) return false;
    this.skipTutorial(player);
    return this.isNewcomer(player);
  }

  skipTutorial({ userId }: Player): void {
    this.welcomed.set(userId, true);
  }

  async today(player: Player): Promise<Game> {
    const { privacy } = this.parts;
    const { day, stored, attempt, begun } = await this.peekToday(player);
    await player.asker?.confirm();
    if (begun) return this.entered(player, await this.resume(player, begun));
    const ranked = !(await privacy.hasDeleted(player.userId, attempt));
    return this.entered(player, await this.start(player, stored, { attempt, day, ranked }));
  }

  /** Opens nothing, so the stacks must not be shown: the player's time runs from when they see them. */
  async peekToday(player: Player): Promise<TodaysPuzzle> {
    const { days, dailies, games, installation } = this.parts;
    const { day, endsAt } = await days.ofPlayer(player);
    const daily = await dailies.onServer(player.guildId, day);
    const begun = (await games.findAttempt(player.userId, daily.attempt)) ?? undefined;
    return { ...daily, day, endsAt, number: dailyNumber(installation, day), begun };
  }

  async todaysBareBoard(player: Player): Promise<Position> {
    return startPosition((await this.peekToday(player)).stored.puzzle);
  }

  /** The game that `/place` and its kin mean, if there is one. */
  async current(player: Player): Promise<Game | undefined> {
    const { days, games } = this.parts;
    const game = await games.latest(player);
    if (!game?.row.finishedAt) return game;
    // A game that has just ended stays current, so that one move too many does not land on the daily unseen.
    const { day, clock } = await days.ofPlayer(player);
    return dayAt(clock, game.row.finishedAt.getTime()) === day ? game : undefined;
  }

  /** What suggestions may speak of: nothing in a finished game, and no stack before one is open. */
  async positionInView(player: Player): Promise<Position | "unseen" | undefined> {
    const game = await this.current(player);
    if (!game) return "unseen";
    return game.row.finishedAt ? undefined : game.progress.current.position;
  }

  /** Moving in today's game on a server counts as opening it there. */
  async enterIfToday(player: Player, game: Game): Promise<void> {
    const { days, dailies } = this.parts;
    if (!player.guildId || game.row.day === null || !(await this.isMissingFromBoard(player, game))) return;
    const { day } = await days.ofPlayer(player);
    if (day !== game.row.day) return;
    if ((await dailies.onServer(player.guildId, day)).attempt !== game.row.attempt) return;
    await player.asker?.confirm();
    await this.entered(player, game);
  }

  async daily(player: Player, number: number): Promise<Game> {
    const { days, dailies, installation, seals } = this.parts;
    const latest = dailyNumber(installation, (await days.ofPlayer(player)).day);
    if (number === latest) return this.today(player);
    if (number < 1 || number > latest)
      throw new Refusal(phrase("refusal-no-such-daily", { number: String(number), latest: String(latest) }));

    const day = installation.firstDay + number - 1;
    const { puzzleId, attempt, stacks } = await dailies.past(player.guildId, day);
    const open = await seals.openAttempt(player.userId, puzzleId);
    if (open) return this.resume(player, open);
    await seals.checkPastDaily(player.userId, day, attempt);
    return this.resumeOrStart(player, (await dailies.of(day, stacks)).stored, { ranked: false, day });
  }

  async practice(player: Player, level: PracticeLevel, stacks: StackStyle = "solid"): Promise<Game> {
    const { limits, practice, shelf } = this.parts;
    const open = await practice.openGame(player.userId, level, stacks);
    if (open) return this.resume(player, open);
    limits.spend("practice puzzles", player.userId);
    const [puzzle, terms] = await practice.next(player.userId, level, stacks);
    return this.start(player, (await shelf.find(puzzle.id)) ?? (await shelf.add(puzzle)), terms);
  }

  async lesson(player: Player, kind: LessonKind, key: string): Promise<Game> {
    return this.resumeOrStart(player, await this.parts.lessons.stored(kind, key), { ranked: false });
  }

  /** One of the server's own. The first attempt goes on the puzzle's leaderboard. */
  async upload(player: Player, stored: StoredPuzzle): Promise<Game> {
    const { days, dailies, seals } = this.parts;
    const daily = await dailies.onServer(player.guildId, (await days.ofPlayer(player)).day);
    if (daily.stored.id === stored.id) return this.today(player);
    const open = await seals.openAttempt(player.userId, stored.id);
    if (open) return this.resume(player, open);

    await seals.checkUpload(player.userId, stored);
    const played = await this.parts.context.db.game.count({
      where: { puzzleId: stored.id, userId: player.userId },
    });
    const terms = played > 0 ? { ranked: false } : { ranked: true, attempt: stored.id };
    return this.entered(player, await this.resumeOrStart(player, stored, terms));
  }

  private async resumeOrStart(player: Player, stored: StoredPuzzle, terms: Terms): Promise<Game> {
    const where = { puzzleId: stored.id, userId: player.userId, state: "open" };
    const open = await this.parts.context.db.game.findFirst({ where });
    return open ? this.resume(player, open) : this.start(player, stored, terms);
  }

  private async resume(player: Player, row: GameRow): Promise<Game> {
    return { ...(await this.parts.games.resume(row)), player };
  }

  private async start(player: Player, stored: StoredPuzzle, terms: Terms): Promise<Game> {
    return { ...(await this.parts.games.start(player.userId, stored, terms)), player };
  }

  private async entered(player: Player, game: Game): Promise<Game> {
    const { guildId } = player;
    if (guildId && (await this.isMissingFromBoard(player, game))) {
      await this.parts.servers.ensure(guildId);
      await this.parts.context.db.$transaction((tx) => enterGame(tx, game.row.id, guildId, player.name));
    }
    return game;
  }

  private async isMissingFromBoard({ guildId }: Player, { row }: Game): Promise<boolean> {
    if (!guildId || !row.ranked) return false;
    return !(await this.parts.context.db.entry.findUnique({
      where: { gameId_guildId: { gameId: row.id, guildId } },
    }));
  }
}
