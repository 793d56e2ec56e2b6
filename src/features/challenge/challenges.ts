import type { Challenge } from "../../db/database.js";
import type { StackStyle } from "../../generate/fair.js";
import type { Difficulty } from "../../generate/ladder.js";
import { isLayered } from "../../rules/puzzle.js";
import type { Context, Player } from "../../runtime/context.js";
import { scheduleJob } from "../../runtime/jobs/queue.js";
import type { Limits } from "../../runtime/limits.js";
import { phrase } from "../../text/say.js";
import { DAY_MS } from "../daily/calendar.js";
import { jobs } from "../jobs/ids.js";
import { tidyName } from "../leaderboard/names.js";
import { keepLive, liveKey, markStale } from "../liveMessages/liveMarks.js";
import type { LiveMessages } from "../liveMessages/liveMessages.js";
import type { Game, Games } from "../play/games.js";
import type { Shelf } from "../play/puzzleStore.js";
import type { PracticeStock } from "../practice/practiceStock.js";
import type { Privacy } from "../privacy/privacy.js";
import { Refusal } from "../refusal.js";
import type { Servers } from "../servers/servers.js";
import { CHALLENGE_ATTEMPT, challengeIdOf, noteRaceChanged } from "./attempt.js";
import { allowsRematch, type Race, type Rival, raceOf, rivalsIn } from "./race.js";

/** One that has had its rematch does not count. */
export const MOST_OPEN = { forAPlayer: 3, inAChannel: 5 };

interface Parts {
  readonly context: Context;
  readonly games: Games;
  readonly limits: Limits;
  readonly liveMessages: LiveMessages;
  readonly practice: PracticeStock;
  readonly privacy: Privacy;
  readonly servers: Servers;
  readonly shelf: Shelf;
}

export interface Order {
  readonly channelId: string;
  readonly difficulty: Difficulty;
  readonly stacks: StackStyle;
}

/** Races at one new puzzle, each open for a day. */
export class Challenges {
  constructor(private readonly parts: Parts) {
    parts.liveMessages.addSource("challenge", async (id) => {
      const challenge = await this.find(id);
      return challenge ? { kind: "challenge", race: await this.raceOf(challenge) } : undefined;
    });
  }

  /** The puzzle is kept from practice until the challenge closes. */
  async create(player: Player, { channelId, difficulty, stacks }: Order, id?: string): Promise<Race> {
    const { context, limits, practice, shelf } = this.parts;
    const { userId, guildId = null, language = "en" } = player;
    await this.checkRoom(userId, channelId, 0);
    limits.spend("practice puzzles", userId);
    const closesAt = new Date(context.now() + DAY_MS);
    const stored = await shelf.add(await practice.reserve(difficulty, stacks, closesAt));
    const place = { guildId, channelId, creatorId: userId, language };
    const data = { id: id ?? context.randomText(), puzzleId: stored.id, ...place, closesAt };
    const challenge = await context.db.$transaction(async (tx) => {
      await scheduleJob(tx, jobs.closeChallenge(data.id), { at: closesAt.getTime(), now: context.now() });
      return tx.challenge.create({ data });
    });
    player.asker?.ifUnanswered(async () => {
      await context.db.challenge.deleteMany({ where: { id: challenge.id } });
      await practice.release(stored.id);
    });
    // Another may have been made meanwhile.
    await this.checkRoom(userId, channelId, 1);
    return this.raceOf(challenge);
  }

  /** Of several presses, one makes it. */
  async rematch(player: Player, id: string): Promise<Race> {
    const { db, randomText } = this.parts.context;
    const race = await this.race(id);
    if (!race.challenge.rematchId && !allowsRematch(race)) throw new Refusal(phrase("refusal-rematch-early"));
    const rematchId = randomText();
    const { count } = await db.challenge.updateMany({ where: { id, rematchId: null }, data: { rematchId } });
    if (count === 0) throw new Refusal(phrase("refusal-rematch-posted"));
    player.asker?.ifUnanswered(async () => {
      await db.challenge.updateMany({ where: { id, rematchId }, data: { rematchId: null } });
      await markStale(db, liveKey("challenge", id));
    });
    await markStale(db, liveKey("challenge", id));
    const { puzzle, difficulty = "medium" } = race.stored;
    const stacks = isLayered(puzzle) ? "layered" : "solid";
    return this.create(player, { channelId: race.challenge.channelId, difficulty, stacks }, rematchId);
  }

  /** The player's one game of it, or undefined if it closed before they began. */
  async join(player: Player, id: string): Promise<Game | undefined> {
    const { context, games, privacy } = this.parts;
    const { isOver, stored } = await this.race(id);
    const attempt = CHALLENGE_ATTEMPT + id;
    const begun = await games.findAttempt(player.userId, attempt);
    if (begun) return { ...(await games.resume(begun)), player };
    if (isOver) return undefined;
    if (await privacy.hasDeleted(player.userId, attempt))
      throw new Refusal(phrase("refusal-challenge-deleted"));
    const game = await games.start(player.userId, stored, {
      attempt,
      ranked: false,
      name: tidyName(player.name),
    });
    await noteRaceChanged(context.db, game.row);
    return { ...game, player };
  }

  /** A press tells which message is the challenge's. The bot can edit it only on a server that it is in. */
  async keepLive({ id, guildId, channelId, closesAt }: Challenge, messageId: string): Promise<void> {
    const { db } = this.parts.context;
    const key = liveKey("challenge", id);
    const until = new Date(closesAt.getTime() + DAY_MS);
    if (guildId && !(await db.liveMessage.findUnique({ where: { key } })))
      await keepLive(db, { key, guildId, channelId, messageId, until });
  }

  async race(id: string): Promise<Race> {
    const challenge = await this.find(id);
    if (!challenge) throw new Refusal(phrase("refusal-challenge-gone"));
    return this.raceOf(challenge);
  }

  /** Undefined unless the game is a challenge's. */
  async raceWith({ row }: Game): Promise<Race | undefined> {
    const id = challengeIdOf(row);
    const challenge = id === undefined ? null : await this.find(id);
    return challenge ? this.raceOf(challenge) : undefined;
  }

  async rivals(game: Game): Promise<Rival[] | undefined> {
    const race = await this.raceWith(game);
    return race && rivalsIn(race, game.row.userId);
  }

  private find(id: string): Promise<Challenge | null> {
    return this.parts.context.db.challenge.findUnique({ where: { id } });
  }

  /** On a server, its message follows the server's language. Elsewhere it keeps that of whoever made it. */
  private async raceOf(challenge: Challenge): Promise<Race> {
    const { context, servers, shelf } = this.parts;
    const { guildId } = challenge;
    const language = guildId ? ((await servers.languageOf(guildId)) ?? "en") : challenge.language;
    return raceOf(context.db, { ...challenge, language }, await shelf.get(challenge.puzzleId), context.now());
  }

  private async checkRoom(creatorId: string, channelId: string, own: 0 | 1): Promise<void> {
    const { db, now } = this.parts.context;
    const open = { closesAt: { gt: new Date(now()) }, rematchId: null };
    if ((await db.challenge.count({ where: { ...open, creatorId } })) - own >= MOST_OPEN.forAPlayer)
      throw new Refusal(phrase("refusal-challenges-of-player", { most: MOST_OPEN.forAPlayer }));
    if ((await db.challenge.count({ where: { ...open, channelId } })) - own >= MOST_OPEN.inAChannel)
      throw new Refusal(phrase("refusal-challenges-in-channel", { most: MOST_OPEN.inAChannel }));
  }
}
