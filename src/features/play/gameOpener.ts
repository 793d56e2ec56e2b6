import { LRUCache } from "lru-cache";
import type { GameRow } from "../../db/database.js";
import { lockUser } from "../../db/userLock.js";
import type { StackStyle } from "../../generate/fair.js";
import { type Position, startPosition } from "../../rules/position.js";
import { upTo } from "../../runtime/cacheSize.js";
import type { Context } from "../../runtime/context.js";
import type { Limits } from "../../runtime/limits.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { type Day, dayAt } from "../daily/calendar.js";
import type { Dailies, Daily } from "../daily/dailies.js";
import { dailyNumber, type Installation } from "../daily/installation.js";
import type { ServerDays } from "../daily/serverDays.js";
import type { Leaderboards } from "../leaderboard/leaderboards.js";
import { enterGame } from "../leaderboard/record.js";
import type { Lessons } from "../lessons/lessons.js";
import { modeOf } from "../modes.js";
import type { Player } from "../player.js";
import type { PracticeLevel } from "../practice/levels.js";
import type { PracticePuzzles } from "../practice/practicePuzzles.js";
import type { Privacy } from "../privacy/privacy.js";
import type { Servers } from "../servers/servers.js";
import type { Library } from "../uploads/library.js";
import type { Game } from "./game.js";
import type { Games, Terms } from "./games.js";
import type { PuzzleStore, StoredPuzzle } from "./puzzleStore.js";
import type { OpenRequest } from "./requests.js";
import type { SpoilerGuard } from "./spoilerGuard.js";
import { viewOf } from "./view.js";

interface Parts {
  readonly context: Context;
  readonly installation: Installation;
  readonly days: ServerDays;
  readonly dailies: Dailies;
  readonly games: Games;
  readonly leaderboards: Leaderboards;
  readonly lessons: Lessons;
  readonly library: Library;
  readonly limits: Limits;
  readonly practice: PracticePuzzles;
  readonly privacy: Privacy;
  readonly spoilerGuard: SpoilerGuard;
  readonly servers: Servers;
  readonly puzzleStore: PuzzleStore;
}

export interface TodaysPuzzle extends Daily {
  readonly day: Day;
  readonly number: number;
  readonly endsAt: number;
  readonly begun: GameRow | undefined;
}

/** Every way into a game. Each resumes what is open before it starts anything. */
export class GameOpener {
  /** Players who need no offer of the tutorial. If one is forgotten, that costs a query or a second offer. */
  private readonly welcomed = new LRUCache<string, true>(upTo(20_000));

  constructor(private readonly parts: Parts) {}

  async open(player: Player, request: OpenRequest): Promise<Game> {
    switch (request.kind) {
      case "today":
        return this.today(player);
      case "daily":
        return this.daily(player, request.number);
      case "practice":
        return this.practice(player, request.level, request.stacks);
      case "lesson":
      case "classic":
        return this.lesson(player, request.kind, request.key);
      case "own":
        return this.upload(player, await this.parts.library.find(player.guildId, request.id));
      case "game":
        return this.byId(player, request.gameId);
    }
  }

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
    const { games, privacy, spoilerGuard } = this.parts;
    const { day, stored, attempt, begun } = await this.peekToday(player);
    if (begun) return this.entered(player, await games.resume(begun));
    const isSpent = await privacy.hasDeleted(player.userId, attempt);
    const isOwn = !isSpent && (await spoilerGuard.hasSeen(player.userId, stored));
    const terms: Terms = { mode: isOwn ? "ownDaily" : "daily", attempt, day, ranked: !isSpent && !isOwn };
    return this.entered(player, await games.start(player.userId, stored, terms));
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

  /** The game that `/place`, `/hint` and `/undo` act on, if there is one. */
  async current(player: Player): Promise<Game | undefined> {
    const { days, games } = this.parts;
    const game = await games.latest(player);
    if (!game?.row.finishedAt) return game;
    // A game that has just ended stays current, so that one move too many does not land on the daily unseen.
    const { day, clock } = await days.ofPlayer(player);
    return dayAt(clock, game.row.finishedAt.getTime()) === day ? game : undefined;
  }

  /** The position for autocomplete. A finished game has none, and no stack may be named before a game is open. */
  async positionInView(player: Player): Promise<Position | "unseen" | undefined> {
    const game = await this.current(player);
    if (!game) return "unseen";
    return game.row.finishedAt ? undefined : viewOf(game, player).progress.current.position;
  }

  /** A move in today's game puts it on the leaderboard of the server where the move was made. */
  async enterIfToday(player: Player, game: Game): Promise<void> {
    const { days, dailies } = this.parts;
    if (!(await this.isMissingFromBoard(player, game))) return;
    const { day } = await days.ofPlayer(player);
    if (day !== game.row.day) return;
    if ((await dailies.onServer(player.guildId, day)).attempt !== game.row.attempt) return;
    await this.entered(player, game);
  }

  private async daily(player: Player, number: number): Promise<Game> {
    const { days, dailies, games, installation, spoilerGuard } = this.parts;
    const latest = dailyNumber(installation, (await days.ofPlayer(player)).day);
    if (number === latest) return this.today(player);
    if (number < 1 || number > latest)
      throw new Refusal(phrase("refusal-no-such-daily", { number: String(number), latest: String(latest) }));

    const day = installation.firstDay + number - 1;
    const scheduled = await dailies.scheduled(player.guildId, day);
    const { puzzleId, attempt, stacks } = await dailies.past(player.guildId, day);
    const open = await spoilerGuard.openAttempt(player.userId, scheduled?.id ?? puzzleId);
    if (open) return games.resume(open);
    if (scheduled) await spoilerGuard.checkUpload(player.userId, scheduled);
    else await spoilerGuard.checkPastDaily(player.userId, day, attempt);
    const stored = scheduled ?? (await dailies.of(day, stacks)).stored;
    return this.resumeOrStart(player, stored, { mode: "daily", day });
  }

  private async practice({ userId }: Player, level: PracticeLevel, stacks: StackStyle): Promise<Game> {
    const { games, limits, practice, puzzleStore } = this.parts;
    const open = await practice.openGame(userId, level, stacks);
    if (open) return games.resume(open);
    limits.spend("practice puzzles", userId);
    const [puzzle, terms] = await practice.next(userId, level, stacks);
    return games.start(userId, (await puzzleStore.find(puzzle.id)) ?? (await puzzleStore.add(puzzle)), terms);
  }

  private async lesson(player: Player, mode: "lesson" | "classic", key: string): Promise<Game> {
    const stored = await this.parts.lessons.stored(mode === "lesson" ? "tutorial" : mode, key);
    return this.resumeOrStart(player, stored, { mode });
  }

  /** One of the server's own puzzles. A player's first game of it is ranked. */
  private async upload(player: Player, stored: StoredPuzzle): Promise<Game> {
    const { context, days, dailies, games, spoilerGuard } = this.parts;
    const daily = await dailies.onServer(player.guildId, (await days.ofPlayer(player)).day);
    if (daily.stored.id === stored.id) return this.today(player);
    const open = await spoilerGuard.openAttempt(player.userId, stored.id);
    if (open) return games.resume(open);

    await spoilerGuard.checkUpload(player.userId, stored);
    const played = await context.db.game.count({ where: { puzzleId: stored.id, userId: player.userId } });
    const terms: Terms = { mode: "upload", ...(played === 0 && { ranked: true, attempt: stored.id }) };
    return this.entered(player, await this.resumeOrStart(player, stored, terms));
  }

  private async byId(player: Player, gameId: string): Promise<Game> {
    const { games, spoilerGuard } = this.parts;
    const game = await games.owned(player, gameId);
    await spoilerGuard.checkGame(game);
    await this.enterIfToday(player, game);
    return games.resumeIfOpen(game);
  }

  private async resumeOrStart({ userId }: Player, stored: StoredPuzzle, terms: Terms): Promise<Game> {
    const { context, games } = this.parts;
    const open = await context.db.game.findFirst({ where: { puzzleId: stored.id, userId, state: "open" } });
    return open ? games.resume(open) : games.start(userId, stored, terms);
  }

  /** Puts a ranked game on the board of the server where the player is, unless it is there already. */
  private async entered(player: Player, game: Game): Promise<Game> {
    const { context, servers } = this.parts;
    const { guildId, name } = player;
    const { ranking } = modeOf(game.row);
    if (guildId && ranking && (await this.isMissingFromBoard(player, game))) {
      await servers.ensure(guildId);
      const entry = { gameId: game.row.id, guildId, name };
      await context.db.$transaction(async (tx) => {
        await lockUser(tx, context.location, player.userId);
        await enterGame(tx, entry, ranking);
      });
    }
    return game;
  }

  private async isMissingFromBoard({ guildId }: Player, { row }: Game): Promise<boolean> {
    if (!guildId || !row.ranked) return false;
    return (await this.parts.leaderboards.boardOf(row.id, guildId)) === undefined;
  }
}
