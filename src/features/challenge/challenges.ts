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
import { keepLive, liveKeys, markStale } from "../liveMessages/liveMarks.js";
import { fingerprint, type LiveMessages } from "../liveMessages/liveMessages.js";
import type { Members } from "../members/members.js";
import type { Game } from "../play/game.js";
import type { Games } from "../play/games.js";
import type { PuzzleStore } from "../play/puzzleStore.js";
import type { Player } from "../player.js";
import type { Privacy } from "../privacy/privacy.js";
import type { Servers } from "../servers/servers.js";
import type { Workers } from "../workers/workers.js";
import { challengeAttempt, noteRaceChanged } from "./challengeGames.js";
import { DAYS_KEPT } from "./closeChallenge.js";
import { allowsRematch, isSettled, isStanding, OPEN_MS, type Race, raceOf } from "./race.js";

export const MOST_OPEN = { forAPlayer: 3, inAChannel: 5 };

interface Parts {
  readonly context: Context;
  readonly games: Games;
  readonly limits: Limits;
  readonly liveMessages: LiveMessages;
  readonly members: Members;
  readonly privacy: Privacy;
  readonly servers: Servers;
  readonly puzzleStore: PuzzleStore;
  readonly workers: Workers;
}

export interface ChallengeChannel {
  readonly channelId: string;
  /** Without this, the bot can change the message only when somebody presses a button on it. */
  readonly canView: boolean;
}

export interface Order extends ChallengeChannel {
  readonly difficulty: Difficulty;
  readonly stacks: StackStyle;
}

/** Races at one new puzzle, each open for a day. */
export class Challenges {
  constructor(private readonly parts: Parts) {
    parts.liveMessages.addSource("challenge", async ([id = ""]) => {
      const challenge = await this.find(id);
      if (!challenge) return undefined;
      const race = await this.raceOf(challenge);
      return {
        content: { kind: "challenge", race },
        changesAt: race.isOver ? undefined : challenge.closesAt.getTime(),
      };
    });
  }

  /** Its puzzle is made for it, since anybody can read the solutions in the practice bank. */
  async create(player: Player, order: Order, rematchOf?: Challenge): Promise<Race> {
    const { context, limits, puzzleStore, servers, workers } = this.parts;
    const { channelId, canView, difficulty, stacks } = order;
    const { userId, guildId } = player;
    await this.checkRoom(userId, channelId);
    limits.spend("practice puzzles", userId);
    const seed = context.randomText();
    const made = await workers.run("making", "makeChallengePuzzle", { seed, difficulty, stacks });
    const stored = await puzzleStore.add({ id: `challenge:${seed}`, kind: "practice", ...made });
    const data = {
      id: context.randomText(),
      puzzleId: stored.id,
      guildId: (canView && guildId) || null,
      channelId,
      creatorId: userId,
      language: (guildId ? await servers.languageOf(guildId) : player.language) ?? "en",
      closesAt: new Date(context.now() + OPEN_MS),
      message: "sending",
    };
    const challenge = await context.db.$transaction(async (tx) => {
      if (rematchOf) {
        // Of several players who press Rematch at once, one matches.
        const where = { id: rematchOf.id, rematchId: rematchOf.rematchId };
        const { count } = await tx.challenge.updateMany({ where, data: { rematchId: data.id } });
        if (count === 0) throw new Refusal(phrase("refusal-rematch-posted"));
      }
      await scheduleJob(tx, jobs.closeChallenge(data.id), {
        at: data.closesAt.getTime(),
        now: context.now(),
      });
      return tx.challenge.create({ data });
    });
    // Another may have been made meanwhile.
    await this.checkRoom(userId, channelId, challenge.id).catch(async (error: unknown) => {
      await this.noteGone(challenge.id);
      throw error;
    });
    return this.raceOf(challenge);
  }

  /** Whoever has finished may ask for it, and anybody once all have. */
  async rematch(player: Player, id: string, place: ChallengeChannel): Promise<Race> {
    const challenge = await this.get(id);
    if (challenge.channelId !== place.channelId) throw new Refusal(phrase("refusal-rematch-elsewhere"));
    const earlier = challenge.rematchId ? await this.find(challenge.rematchId) : null;
    if (earlier && (await this.isStillThere(earlier))) throw new Refusal(phrase("refusal-rematch-posted"));
    const race = await this.raceOf(challenge);
    const own = await this.parts.games.findAttempt(player.userId, challengeAttempt(id));
    if (!own?.finishedAt && !allowsRematch(race)) throw new Refusal(phrase("refusal-rematch-early"));
    const { puzzle, difficulty = "medium" } = race.stored;
    return this.create(
      player,
      { ...place, difficulty, stacks: isLayered(puzzle) ? "layered" : "solid" },
      challenge,
    );
  }

  /** Call it when Discord has taken the message, and at each press on it, in case that answer was lost. */
  async notePosted(race: Race, messageId: string, { isAsShown = false } = {}): Promise<void> {
    const { db } = this.parts.context;
    const { id, guildId, channelId, closesAt } = race.challenge;
    await this.setMessage(id, "posted");
    if (!guildId) return;
    const key = liveKeys.challenge(id);
    // A press redraws the message, which an edit that is under way can overwrite.
    if ((await db.liveMessage.updateMany({ where: { key, messageId }, data: { shown: null } })).count > 0)
      return markStale(db, key);
    const until = new Date(closesAt.getTime() + DAYS_KEPT * DAY_MS);
    const shown = isAsShown ? fingerprint({ kind: "challenge", race }) : null;
    await db.$transaction((tx) => keepLive(tx, { key, guildId, channelId, messageId, until, shown }));
  }

  /** Without its message nobody can join, so it takes up nobody's place. Those who have joined play on. */
  noteGone(id: string): Promise<void> {
    return this.setMessage(id, "gone");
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

  async race(id: string): Promise<Race> {
    return this.raceOf(await this.get(id));
  }

  private async setMessage(id: string, message: "posted" | "gone"): Promise<void> {
    const { db } = this.parts.context;
    const { count } = await db.challenge.updateMany({
      where: { id, message: { not: message } },
      data: { message },
    });
    if (count === 0) return;
    // The challenge before it offers a rematch only while there is none.
    for (const before of await db.challenge.findMany({ where: { rematchId: id } }))
      await markStale(db, liveKeys.challenge(before.id));
  }

  /** Discord does not report a deleted message, so this asks. In doubt it is there. */
  private async isStillThere(challenge: Challenge): Promise<boolean> {
    const { context, members } = this.parts;
    if (!isStanding(challenge, context.now())) return false;
    if (challenge.message !== "posted" || !challenge.guildId) return true;
    const message = await context.db.liveMessage.findUnique({
      where: { key: liveKeys.challenge(challenge.id) },
    });
    if (message && (await members.directory?.hasMessage(message)) !== false) return true;
    await this.noteGone(challenge.id);
    return false;
  }

  private async get(id: string): Promise<Challenge> {
    const challenge = await this.find(id);
    if (!challenge) throw new Refusal(phrase("refusal-challenge-gone"));
    return challenge;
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

  private async checkRoom(creatorId: string, channelId: string, apartFrom = ""): Promise<void> {
    const { forAPlayer, inAChannel } = MOST_OPEN;
    const id = { not: apartFrom };
    if (await this.isFull({ id, creatorId }, forAPlayer, 1))
      throw new Refusal(phrase("refusal-challenges-of-player", { most: forAPlayer }));
    // One that a single player has finished is still there for the rest of the channel to join.
    if (await this.isFull({ id, channelId }, inAChannel, 2))
      throw new Refusal(phrase("refusal-challenges-in-channel", { most: inAChannel }));
  }

  /** Counts the open challenges, but for those that are deleted, or that at least `players` have played to the end. */
  private async isFull(
    where: { id: { not: string }; creatorId?: string; channelId?: string },
    most: number,
    players: number,
  ): Promise<boolean> {
    const { db, now } = this.parts.context;
    const open = await db.challenge.findMany({
      where: { ...where, closesAt: { gt: new Date(now()) }, message: { not: "gone" } },
    });
    let count = open.length;
    for (const challenge of open) {
      if (count < most) break;
      if (isSettled(await this.raceOf(challenge), players) || !(await this.isStillThere(challenge))) count--;
    }
    return count >= most;
  }
}
