import { randomBytes } from "node:crypto";
import type { Logger } from "pino";
import { COMMANDS } from "../../commands/index.js";
import { Bot } from "../discord/bot.js";
import type { Connection, LoginRefused } from "../discord/login.js";
import { Scheduler } from "../services/jobs/scheduler.js";
import { endsWithin } from "../services/pendingWork.js";
import { createServices, type Services } from "../services/services.js";
import { openDatabase } from "../store/database.js";
import type { DatabaseLocation } from "../store/location.js";
import { Health } from "./health.js";

export interface AppOptions {
  readonly connection: Connection;
  readonly database: DatabaseLocation;
  readonly log: Logger;
  readonly cacheBytes: number;
  readonly now?: () => number;
  readonly randomText?: () => string;
  readonly onRefused?: (error: LoginRefused) => void;
}

/** Together these keep a stop within 10 s. */
const FINISH_MS = 5000;
const ANSWER_MS = 2000;
const CLOSE_MS = 1000;

/** The whole bot, wired together. Tests run it as `hexasort start` does, on a clock of their own. */
export class App {
  readonly health: Health;
  private readonly bot: Bot;
  private scheduler: Scheduler | undefined;

  /** Opens and migrates the database. Throws `DatabaseSetupError`. */
  static async open(options: AppOptions): Promise<App> {
    const { log, cacheBytes, now = Date.now, randomText = () => randomBytes(12).toString("hex") } = options;
    const context = { db: await openDatabase(options.database), log, now, randomText };
    return new App(await createServices(context, { cacheBytes, apiUrl: options.connection.apiUrl }), options);
  }

  private constructor(
    readonly services: Services,
    { connection, onRefused = () => {} }: AppOptions,
  ) {
    this.health = new Health({
      isConnected: () => this.bot.isConnected,
      pingDatabase: () => services.context.db.installation.count(),
      requestsInHand: () => this.bot.router.inHand.size,
      solverTasksQueued: () => services.workers.queued,
    });
    this.bot = new Bot(services, {
      connection,
      commands: COMMANDS,
      observe: (outcome, seconds) => this.health.observe(outcome, seconds),
      onRefused,
    });
  }

  /** Logs in, and returns the scheduler, not yet started. Throws `LoginRefused`. */
  async connect(): Promise<Scheduler> {
    this.scheduler = new Scheduler(this.services, await this.bot.start());
    return this.scheduler;
  }

  /** Finishes what is in hand. A solver that is still running then is stopped, and its player is told. */
  async stop(): Promise<void> {
    const { workers, context } = this.services;
    const { inHand } = this.bot.router;
    this.bot.beginStopping();
    await this.scheduler?.stop();
    // Only players are waited for with the workers running: a puzzle that is being made ahead can be made again.
    const answered = endsWithin(inHand.finished(), FINISH_MS)
      .then(() => workers.close())
      .then(() => inHand.finished());
    await endsWithin(Promise.all([answered, this.scheduler?.idle()]), FINISH_MS + ANSWER_MS);
    await this.bot.disconnect();
    await endsWithin(context.db.$disconnect(), CLOSE_MS);
    this.health.close();
  }
}
