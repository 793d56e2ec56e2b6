import type { Drafts } from "../admin/drafts.js";
import type { Servers } from "../admin/servers.js";
import type { Context } from "../context.js";
import type { Dailies } from "../days/dailies.js";
import type { ServerDays } from "../days/serverDays.js";
import { endsWithin, PendingWork } from "../pendingWork.js";
import { Busy } from "../refusal.js";
import type { Names } from "../results/names.js";
import { dropExpiredClaims } from "./claims.js";
import type { Courier } from "./courier.js";
import type { Posts } from "./posts.js";
import type { Reminders } from "./reminders.js";
import { Ticker } from "./ticker.js";
import type { Workshop } from "./workshop.js";

/** A delivery that takes longer goes on beside the next ones. */
const POST_TURN_MS = 50;
const REMINDER_TURN_MS = 5000;
const MOST_IN_FLIGHT = 200;

interface Parts {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly drafts: Drafts;
  readonly names: Names;
  readonly posts: Posts;
  readonly reminders: Reminders;
  readonly servers: Servers;
  readonly workshop: Workshop;
}

/** node-cron replays no missed run, so it only ticks. What is due is in the database. */
export class Scheduler {
  private readonly work: PendingWork;
  /** Puzzles that are being made ahead. Nothing waits for these: they can be made again. */
  private readonly makingAhead: PendingWork;
  private readonly runningJobs = new Set<string>();
  private ticker: Ticker | undefined;
  private stopped = false;

  constructor(
    private readonly parts: Parts,
    private readonly courier: Courier,
  ) {
    const report = (err: unknown): void => {
      if (!(err instanceof Busy)) parts.context.log.error({ err }, "a job failed, and will be tried again");
    };
    this.work = new PendingWork(report);
    this.makingAhead = new PendingWork((err) => this.stopped || report(err));
    parts.names.directory = (guildId, userId) => courier.nameOf(guildId, userId);
  }

  /** Only a scheduler that has been started makes puzzles ahead. */
  start(): void {
    const { context, workshop } = this.parts;
    const makeAll = async (): Promise<void> => {
      while (!this.stopped && (await workshop.makeNext()));
    };
    this.ticker = new Ticker(() => {
      this.tick();
      this.run("making ahead", makeAll, this.makingAhead);
    }, context.log);
    this.ticker.start();
    this.tick();
    // The rest waits for the first tick, and leaves the start to the first players.
    this.run("making ahead", () => workshop.makeDaily(0), this.makingAhead);
  }

  /** Begins all that is due, and waits for none of it. */
  tick(): void {
    const { context, dailies, days, drafts, posts, servers } = this.parts;
    if (!this.ticker) this.run("dailies", () => days.hostClock.keepUp().then(() => dailies.prepare()));
    this.run("posts", async () =>
      this.inTurn(await posts.due(), POST_TURN_MS, (server) => posts.deliver(server, this.courier)),
    );
    this.run("reminders", () => this.remind());
    this.run("tidying", async () => {
      await servers.dropRemoved();
      await dropExpiredClaims(context);
      await drafts.dropExpired();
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

  private async remind(): Promise<void> {
    const { reminders } = this.parts;
    await reminders.loadUntold();
    await this.inTurn(await reminders.due(), REMINDER_TURN_MS, async (reminder) => {
      if (!reminders.isThrottled) await reminders.deliver(reminder, this.courier);
    });
  }

  private run(name: string, job: () => Promise<unknown>, work = this.work): void {
    if (this.stopped || this.runningJobs.has(name)) return;
    this.runningJobs.add(name);
    void work.add(job().finally(() => this.runningJobs.delete(name)));
  }

  /** One broken or slow delivery holds up no other. What is left over is still due at the next tick. */
  private async inTurn<T>(
    items: readonly T[],
    turnMs: number,
    deliver: (item: T) => Promise<void>,
  ): Promise<void> {
    for (const item of items) {
      if (this.stopped || this.work.size >= MOST_IN_FLIGHT) return;
      await endsWithin(this.work.add(deliver(item)), turnMs);
    }
  }
}
