import { type Position, startPosition } from "../../game/position.js";
import type { Difficulty } from "../../puzzles/daily.js";
import type { Servers } from "../admin/servers.js";
import type { Context, Player } from "../context.js";
import { dayAt } from "../days/calendar.js";
import { type Dailies, dailyPuzzleId } from "../days/dailies.js";
import { dailyNumber, type Installation } from "../days/installation.js";
import type { ServerDays } from "../days/serverDays.js";
import type { Limits } from "../limits.js";
import type { Privacy } from "../privacy.js";
import { Refusal } from "../refusal.js";
import { enterGame } from "../results/record.js";
import type { Shelf, StoredPuzzle } from "../shelf.js";
import type { Game, Games, Terms } from "./games.js";
import type { LessonKind, Lessons } from "./lessons.js";
import type { PracticeStock } from "./practiceStock.js";
import type { Seals } from "./seals.js";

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

/** Every way into a game. Each resumes what is open before it starts anything. */
export class Lobby {
  constructor(private readonly parts: Parts) {}

  async today(player: Player): Promise<Game> {
    const { days, dailies, games, privacy } = this.parts;
    const { day } = await days.today(player.guildId);
    const { stored, attempt } = await dailies.onServer(player.guildId, day);
    const begun = await games.findAttempt(player.userId, attempt);
    const game = begun
      ? await games.resume(begun)
      : await games.start(player.userId, stored, {
          attempt,
          day,
          ranked: !(await privacy.hasDeleted(player.userId, attempt)),
        });
    return this.entered(player, game);
  }

  /** Opens nothing, so the stacks must not be shown: the player's time runs from when they see them. */
  async todaysBareBoard({ guildId }: Player): Promise<Position> {
    const { days, dailies } = this.parts;
    return startPosition((await dailies.onServer(guildId, (await days.today(guildId)).day)).stored.puzzle);
  }

  /** The game that `/place` and its kin mean, if there is one. */
  async current(player: Player): Promise<Game | undefined> {
    const { days, games } = this.parts;
    const game = await games.latest(player);
    if (!game?.row.finishedAt) return game;
    // A game that has just ended stays current, so that one move too many does not land on the daily unseen.
    const { day, clock } = await days.today(player.guildId);
    return dayAt(clock, game.row.finishedAt.getTime()) === day ? game : undefined;
  }

  /** Moving in today's game on a server counts as opening it there. */
  async enterIfToday(player: Player, game: Game): Promise<void> {
    const { days, dailies } = this.parts;
    if (!player.guildId || game.row.day === null || !(await this.isMissingFromBoard(player, game))) return;
    const { day } = await days.today(player.guildId);
    if (day !== game.row.day) return;
    if ((await dailies.onServer(player.guildId, day)).attempt === game.row.attempt)
      await this.entered(player, game);
  }

  async daily(player: Player, number: number): Promise<Game> {
    const { days, dailies, games, installation, seals } = this.parts;
    const latest = dailyNumber(installation, (await days.today(player.guildId)).day);
    if (number === latest) return this.today(player);
    if (number < 1 || number > latest)
      throw new Refusal(`There is no daily #${number} yet. Today's is #${latest}.`);

    const day = installation.firstDay + number - 1;
    const open = await seals.openAttempt(player.userId, dailyPuzzleId(day));
    if (open) return games.resume(open);
    await seals.checkPastDaily(player.userId, day);
    return this.resumeOrStart(player, (await dailies.of(day)).stored, { ranked: false, day });
  }

  async practice({ userId }: Player, difficulty: Difficulty): Promise<Game> {
    const { context, games, limits, practice, shelf } = this.parts;
    const open = await context.db.game.findFirst({
      where: { userId, ranked: false, state: "open", puzzle: { kind: "practice", difficulty } },
    });
    if (open) return games.resume(open);
    limits.spend("practice puzzles", userId);
    const made = await practice.take(difficulty);
    const stored = await shelf.add({ id: `practice:${context.randomText()}`, kind: "practice", ...made });
    return games.start(userId, stored, { ranked: false });
  }

  async lesson(player: Player, kind: LessonKind, key: string): Promise<Game> {
    return this.resumeOrStart(player, await this.parts.lessons.stored(kind, key), { ranked: false });
  }

  /** One of the server's own. The first attempt goes on the puzzle's leaderboard. */
  async upload(player: Player, stored: StoredPuzzle): Promise<Game> {
    const { days, dailies, games, seals } = this.parts;
    const daily = await dailies.onServer(player.guildId, (await days.today(player.guildId)).day);
    if (daily.stored.id === stored.id) return this.today(player);
    const open = await seals.openAttempt(player.userId, stored.id);
    if (open) return games.resume(open);

    await seals.checkUpload(player.userId, stored);
    const played = await this.parts.context.db.game.count({
      where: { puzzleId: stored.id, userId: player.userId },
    });
    const terms = played > 0 ? { ranked: false } : { ranked: true, attempt: stored.id };
    return this.entered(player, await this.resumeOrStart(player, stored, terms));
  }

  private async resumeOrStart({ userId }: Player, stored: StoredPuzzle, terms: Terms): Promise<Game> {
    const { context, games } = this.parts;
    const open = await context.db.game.findFirst({ where: { puzzleId: stored.id, userId, state: "open" } });
    return open ? games.resume(open) : games.start(userId, stored, terms);
  }

  private async entered(player: Player, game: Game): Promise<Game> {
    const { guildId } = player;
    if (guildId && (await this.isMissingFromBoard(player, game))) {
      await this.parts.servers.ensure(guildId);
      await this.parts.context.db.$transaction((tx) => enterGame(tx, game.row.id, guildId));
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
