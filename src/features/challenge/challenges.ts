import type { Challenge } from "../../db/database.js";
import type { Difficulty } from "../../generate/difficulty.js";
import type { StackStyle } from "../../generate/fair.js";
import { isLayered } from "../../rules/puzzle.js";
import type { Context } from "../../runtime/context.js";
import { scheduleJob } from "../../runtime/jobs/queue.js";
import type { Limits } from "../../runtime/limits.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { DAY_MS } from "../daily/calendar.js";
import { jobs } from "../jobs/ids.js";
import { tidyName } from "../leaderboard/names.js";
import { keepLive, liveKey, markStale } from "../liveMessages/liveMarks.js";
import type { LiveMessages } from "../liveMessages/liveMessages.js";
import type { Game } from "../play/game.js";
import type { Games } from "../play/games.js";
import type { PuzzleStore } from "../play/puzzleStore.js";
import type { Player } from "../player.js";
import type { Privacy } from "../privacy/privacy.js";
import type { Servers } from "../servers/servers.js";
import type { Workers } from "../workers/workers.js";
import { challengeAttempt, noteRaceChanged } from "./challengeGames.js";
import { allowsRematch, type Race, raceOf } from "./race.js";

/** A challenge that has had its rematch does not count as open. */
export const MOST_OPEN = { forAPlayer: 3, inAChannel: 5 };

interface Parts {
  readonly context: Context;
  readonly games: Games;
  readonly limits: Limits;
  readonly liveMessages: LiveMessages;
  readonly privacy: Privacy;
  readonly servers: Servers;
  readonly puzzleStore: PuzzleStore;
  readonly workers: Workers;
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

  /** Its puzzle is made for it, since anybody can read the solutions in the practice bank. */
  async create(player: Player, { channelId, difficulty, stacks }: Order, id?: string): Promise<Race> {
    const { context, limits, puzzleStore, workers } = this.parts;
    const { userId, guildId = null, language = "en" } = player;
    await this.checkRoom(userId, channelId, 0);
    limits.spend("practice puzzles", userId);
    const seed = context.randomText();
    const made = await workers.run("making", "makeChallengePuzzle", { seed, difficulty, stacks });
    const stored = await puzzleStore.add({ id: `challenge:${seed}`, kind: "practice", ...made });
    const closesAt = new Date(context.now() + DAY_MS);
    const place = { guildId, channelId, creatorId: userId, language };
    const data = { id: id ?? context.randomText(), puzzleId: stored.id, ...place, closesAt };
    const challenge = await context.db.$transaction(async (tx) => {
      await scheduleJob(tx, jobs.closeChallenge(data.id), { at: closesAt.getTime(), now: context.now() });
      return tx.challenge.create({ data });
    });
    // Another may have been made meanwhile.
    await this.checkRoom(userId, channelId, 1).catch(async (error: unknown) => {
      await this.withdraw(challenge);
      throw error;
    });
    return this.raceOf(challenge);
  }

  /** If several players press Rematch at once, only one challenge is made. */
  async rematch(player: Player, id: string): Promise<Race> {
    const { db, randomText } = this.parts.context;
    const race = await this.race(id);
    if (!race.challenge.rematchId && !allowsRematch(race)) throw new Refusal(phrase("refusal-rematch-early"));
    const rematchId = randomText();
    const { count } = await db.challenge.updateMany({ where: { id, rematchId: null }, data: { rematchId } });
    if (count === 0) throw new Refusal(phrase("refusal-rematch-posted"));
    const { puzzle, difficulty = "medium" } = race.stored;
    const stacks = isLayered(puzzle) ? "layered" : "solid";
    try {
      await markStale(db, liveKey("challenge", id));
      return await this.create(
        player,
        { channelId: race.challenge.channelId, difficulty, stacks },
        rematchId,
      );
    } catch (error) {
      await this.offerRematchAgain(rematchId);
      throw error;
    }
  }

  /** Removes a new challenge whose message was never posted, so that it takes up nobody's place. */
  async withdraw({ id }: Challenge): Promise<void> {
    await this.parts.context.db.challenge.deleteMany({ where: { id } });
    await this.offerRematchAgain(id);
  }

  /** The player's one game of it, or undefined if it closed before they began. */
  async join(player: Player, id: string): Promise<Game | undefined> {
    const { context, games, privacy } = this.parts;
    const { isOver, stored } = await this.race(id);
    const attempt = challengeAttempt(id);
    const begun = await games.findAttempt(player.userId, attempt);
    if (begun) return games.resume(begun);
    if (isOver) return undefined;
    if (await privacy.hasDeleted(player.userId, attempt))
      throw new Refusal(phrase("refusal-challenge-deleted"));
    const game = await games.start(player.userId, stored, {
      mode: "challenge",
      attempt,
      name: tidyName(player.name),
    });
    await noteRaceChanged(context.db, game.row);
    return game;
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

  private async offerRematchAgain(rematchId: string): Promise<void> {
    const { db } = this.parts.context;
    for (const { id } of await db.challenge.findMany({ where: { rematchId } })) {
      await db.challenge.updateMany({ where: { id, rematchId }, data: { rematchId: null } });
      await markStale(db, liveKey("challenge", id));
    }
  }

  private find(id: string): Promise<Challenge | null> {
    return this.parts.context.db.challenge.findUnique({ where: { id } });
  }

  /** On a server, its message follows the server's language. Elsewhere it keeps that of whoever made it. */
  private async raceOf(challenge: Challenge): Promise<Race> {
    const { context, servers, puzzleStore } = this.parts;
    const { guildId } = challenge;
    const language = guildId ? ((await servers.languageOf(guildId)) ?? "en") : challenge.language;
    return raceOf(
      context.db,
      { ...challenge, language },
      await puzzleStore.get(challenge.puzzleId),
      context.now(),
    );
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
