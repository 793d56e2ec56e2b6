import cron, { type ScheduledTask } from "node-cron";
import type { Servers } from "../admin/servers.js";
import type { Context } from "../context.js";
import type { Dailies } from "../days/dailies.js";
import { endsWithin, PendingWork } from "../pendingWork.js";
import type { PracticeStock } from "../play/practiceStock.js";
import { Busy } from "../refusal.js";
import { dropExpiredClaims } from "./claims.js";
import type { Courier } from "./courier.js";
import type { Posts } from "./posts.js";
import type { Reminders } from "./reminders.js";

const EVERY_TEN_SECONDS = "*/10 * * * * *";
/** A delivery that takes longer goes on beside the next ones. */
const TURN_MS = 50;
const MOST_IN_FLIGHT = 200;

interface Parts {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly posts: Posts;
  readonly practice: PracticeStock;
  readonly reminders: Reminders;
  readonly servers: Servers;
}

/** node-cron replays no missed run, so it only ticks. What is due is in the database. */
export class Scheduler {
  private readonly work: PendingWork;
  private readonly runningJobs = new Set<string>();
  private ticker: ScheduledTask | undefined;
  private stopped = false;

  constructor(
    private readonly parts: Parts,
    private readonly courier: Courier,
  ) {
    this.work = new PendingWork((err) => {
      if (!(err instanceof Busy)) parts.context.log.error({ err }, "a job failed, and will be tried again");
    });
  }

  start(): void {
    const { log } = this.parts.context;
    const note = (message: string | Error): void => log.debug(String(message));
    const tick = (): void => {
      this.tick();
      this.run("practice", () => this.parts.practice.refill());
    };
    // Its own logger would write plain text among ours.
    this.ticker = cron.schedule(EVERY_TEN_SECONDS, tick, {
      logger: { info: note, warn: note, error: note, debug: note },
    });
    tick();
  }

  /** Begins all that is due, and waits for none of it. */
  tick(): void {
    const { context, dailies, posts, reminders, servers } = this.parts;
    this.run("dailies", () => dailies.prepare());
    this.run("posts", async () =>
      this.inTurn(await posts.due(), (server) => posts.deliver(server, this.courier)),
    );
    this.run("reminders", async () =>
      this.inTurn(await reminders.due(), (reminder) => reminders.deliver(reminder, this.courier)),
    );
    this.run("tidying", async () => {
      await servers.dropRemoved();
      await dropExpiredClaims(context);
    });
  }

  idle(): Promise<void> {
    return this.work.finished();
  }

  /** Begins nothing more. `idle` tells when what is in hand has ended. */
  async stop(): Promise<void> {
    this.stopped = true;
    await this.ticker?.destroy();
  }

  private run(name: string, job: () => Promise<void>): void {
    if (this.stopped || this.runningJobs.has(name)) return;
    this.runningJobs.add(name);
    void this.work.add(job().finally(() => this.runningJobs.delete(name)));
  }

  /** One broken or slow delivery holds up no other. What is left over is still due at the next tick. */
  private async inTurn<T>(items: readonly T[], deliver: (item: T) => Promise<void>): Promise<void> {
    for (const item of items) {
      if (this.stopped || this.work.size >= MOST_IN_FLIGHT) return;
      await endsWithin(this.work.add(deliver(item)), TURN_MS);
    }
  }
}
