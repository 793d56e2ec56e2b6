import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../runtime/context.js";
import { dropExpiredClaims } from "../runtime/jobs/claims.js";
import { Ticker } from "../runtime/jobs/ticker.js";
import { endsWithin, PendingWork } from "../runtime/pendingWork.js";
import { keepBackups } from "./backups.js";
import type { Challenges } from "./challenge/challenges.js";
import type { ChampionRoles } from "./champion/championRoles.js";
import type { Dailies } from "./daily/dailies.js";
import type { Posts } from "./daily/posts.js";
import type { Workshop } from "./daily/pregenerate.js";
import type { ServerDays } from "./daily/serverDays.js";
import { Uptime } from "./daily/uptime.js";
import type { Courier } from "./discordSender.js";
import type { Names } from "./leaderboard/names.js";
import type { LiveMessages } from "./liveMessages/liveMessages.js";
import { Busy } from "./refusal.js";
import type { Reminders } from "./reminders/reminders.js";
import type { Servers } from "./servers/servers.js";
import type { Drafts } from "./uploads/drafts.js";

/**
 * Over all processes, one delivery of each kind begins in each turn, which keeps the bot under half of Discord's 50
 * requests a second. One that takes longer goes on beside the next ones.
 */
const POST_TURN_MS = 50;
const EDIT_TURN_MS = 200;
const BUSY_EDIT_TURN_MS = 1000;
const ROLE_TURN_MS = 500;
/** Of the ten seconds between two ticks. */
const EDITING_MS = 9000;
/** The part of the time for which the main thread has work. */
const BUSY_UTILIZATION = 0.5;
const REMINDER_TURN_MS = 5000;
const MOST_IN_FLIGHT = 200;

interface Parts {
  readonly challenges: Challenges;
  readonly championRoles: ChampionRoles;
  readonly context: Context;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly drafts: Drafts;
  readonly liveMessages: LiveMessages;
  readonly names: Names;
  readonly posts: Posts;
  readonly reminders: Reminders;
  readonly servers: Servers;
  readonly workshop: Workshop;
}

/** node-cron replays no missed run, so it only ticks. What is due is in the database. */
export class Scheduler {
  private readonly work: PendingWork;
  /** Backups, and puzzles that are being made ahead. A stop does not wait for these: they can be made again. */
  private readonly background: PendingWork;
  private readonly runningJobs = new Map<string, Promise<void>>();
  private readonly uptime: Uptime;
  private ticker: Ticker | undefined;
  private stopped = false;
  private lastLoad = performance.eventLoopUtilization();

  constructor(
    private readonly parts: Parts,
    private readonly courier: Courier,
  ) {
    const report = (err: unknown): void => {
      if (!(err instanceof Busy)) parts.context.log.error({ err }, "a job failed, and will be tried again");
    };
    this.work = new PendingWork(report);
    this.background = new PendingWork((err) => this.stopped || report(err));
    parts.names.directory = (guildId, userId) => courier.nameOf(guildId, userId);
    parts.championRoles.roles = courier.roles;
    this.uptime = new Uptime(parts.context, parts.days);
  }

  /** Only a scheduler that has been started takes backups and makes puzzles ahead. */
  start(): void {
    const { context, workshop } = this.parts;
    const makeAll = async (): Promise<void> => {
      while (!this.stopped && (await workshop.makeDue()));
    };
    this.ticker = new Ticker(() => {
      this.tick();
      this.run("making ahead", makeAll, this.background);
      this.run("backups", () => keepBackups(context), this.background);
    }, context.log);
    this.ticker.start();
    this.tick();
    // The rest waits for the first tick, and leaves the start to the first players.
    this.run("making ahead", () => workshop.makeDaily(0), this.background);
  }

  /** Begins all that is due, and waits for none of it. */
  tick(): void {
    const { context, dailies, days, drafts, liveMessages, posts, servers } = this.parts;
    const { session, share } = this.courier;
    if (!this.ticker) this.run("dailies", () => days.hostClock.keepUp().then(() => dailies.prepare()));
    if (session !== undefined) this.run("uptime", () => this.uptime.note(session));
    this.run("posts", async () => {
      // The recap's streak counts on the outage being known.
      await this.runningJobs.get("uptime");
      await this.inTurn(await posts.due(), POST_TURN_MS / share, (server) =>
        posts.deliver(server, this.courier),
      );
    });
    this.run("edits", () => this.edit(share));
    this.run("roles", () => this.moveRoles(share));
    this.run("reminders", () => this.remind());
    this.run("tidying", async () => {
      await servers.dropRemoved();
      await dropExpiredClaims(context);
      await drafts.dropExpired();
      await liveMessages.dropEnded();
    });
  }

  idle(): Promise<void> {
    return this.work.finished();
  }

  /** Begins nothing more. `idle` tells when what is in hand has ended. */
  async stop(): Promise<void> {
    this.stopped = true;
    this.ticker?.stop();
  }

  /** The list is read anew at each tick, so that no edit waits behind thousands that are no longer owed. */
  private async edit(share: number): Promise<void> {
    const { challenges, liveMessages } = this.parts;
    await challenges.closeDue();
    await this.runningJobs.get("posts");
    // Only the real ticks measure the load. An edit costs as much as several moves, so a busy process makes fewer.
    const { utilization } = performance.eventLoopUtilization(this.lastLoad);
    this.lastLoad = performance.eventLoopUtilization();
    const turnMs = (this.ticker && utilization > BUSY_UTILIZATION ? BUSY_EDIT_TURN_MS : EDIT_TURN_MS) / share;
    const due = await liveMessages.due(this.courier, Math.max(1, Math.floor(EDITING_MS / turnMs)));
    await this.inTurn(due, turnMs, (key) => liveMessages.edit(key, this.courier), "posts");
  }

  private async moveRoles(share: number): Promise<void> {
    const { championRoles } = this.parts;
    const { roles } = this.courier;
    await this.runningJobs.get("posts");
    const due = (await championRoles.due()).filter((guildId) => this.courier.serves(guildId));
    await this.inTurn(due, ROLE_TURN_MS / share, (guildId) => championRoles.settle(guildId, roles), "posts");
  }

  private async remind(): Promise<void> {
    const { reminders } = this.parts;
    await this.runningJobs.get("uptime");
    await reminders.loadUntold();
    await this.inTurn(await reminders.due(), REMINDER_TURN_MS, async (reminder) => {
      if (!reminders.isThrottled) await reminders.deliver(reminder, this.courier);
    });
  }

  private run(name: string, job: () => Promise<unknown>, work = this.work): void {
    if (this.stopped || this.runningJobs.has(name)) return;
    this.runningJobs.set(name, work.add(job().finally(() => this.runningJobs.delete(name))));
  }

  /**
   * One broken or slow delivery holds up no other. What is left over is still due at the next tick. A delivery that
   * returns true has asked Discord, and uses up its turn. None begins while the job `givesWayTo` runs, and
   * half of the room is left to that job.
   */
  private async inTurn<T>(
    items: readonly T[],
    turnMs: number,
    deliver: (item: T) => Promise<unknown>,
    givesWayTo = "",
  ): Promise<void> {
    let nextTurn = 0;
    for (const item of items) {
      if (nextTurn > performance.now()) await sleep(nextTurn - performance.now());
      await this.runningJobs.get(givesWayTo);
      if (this.stopped || this.work.size >= MOST_IN_FLIGHT / (givesWayTo ? 2 : 1)) return;
      const turnEnds = performance.now() + turnMs;
      const delivery = deliver(item).then((hasAsked) => {
        if (hasAsked === true) nextTurn = Math.max(nextTurn, turnEnds);
      });
      await endsWithin(this.work.add(delivery), turnMs);
    }
  }
}
