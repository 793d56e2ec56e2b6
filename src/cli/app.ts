import type { Logger } from "pino";
import { COMMANDS } from "../../commands/index.js";
import { setupError } from "../db/connect.js";
import type { DatabaseLocation } from "../db/location.js";
import { lockShards, shardSetOf } from "../db/shardLock/lockShards.js";
import type { ShardLock } from "../db/shardLock/shardSet.js";
import { testWriting, watchFile } from "../db/writeTest.js";
import { Bot } from "../discord/bot.js";
import type { Connection, LoginRefused } from "../discord/login.js";
import { createJobRunner } from "../features/jobs/table.js";
import { createServices, type Services } from "../features/services.js";
import { randomText } from "../runtime/context.js";
import type { JobRunner } from "../runtime/jobs/runner.js";
import { endsWithin } from "../runtime/pendingWork.js";
import type { WebServer } from "../web/server/server.js";
import { Health } from "./health.js";
import { explainListenError } from "./listenError.js";
import { openBotDatabase } from "./openBotDatabase.js";

export interface AppOptions {
  readonly connection: Connection;
  readonly database: DatabaseLocation;
  readonly log: Logger;
  readonly cacheBytes: number;
  /** Where players reach the page. Without it they get no link. */
  readonly publicUrl?: string | undefined;
  /** With it, players can sign in to the Activity. */
  readonly clientSecret?: string | undefined;
  readonly now?: () => number;
  readonly randomText?: () => string;
  /** See `Context`. */
  readonly patience?: number;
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
  private jobRunner: JobRunner | undefined;
  private web: WebServer | undefined;
  private shardLock: ShardLock | undefined;

  /** Opens and migrates the database. Throws `DatabaseSetupError`, and at a first start also `LoginRefused`. */
  static async open(options: AppOptions): Promise<App> {
    const { connection, database: location, log, cacheBytes, publicUrl, patience, now = Date.now } = options;
    const db = await openBotDatabase(location, connection, { log, now });
    await testWriting(db, { thorough: true }).catch(async (error) => {
      await db.$disconnect().catch(() => {});
      throw setupError(location, error);
    });
    const context = { db, location, log, now, patience, randomText: options.randomText ?? randomText };
    return new App(
      await createServices(context, { cacheBytes, publicUrl, apiUrl: connection.apiUrl }),
      options,
    );
  }

  private constructor(
    readonly services: Services,
    private readonly options: AppOptions,
  ) {
    const { connection, database, log, onRefused = () => {} } = options;
    const checkFile = watchFile(database);
    this.health = new Health({
      isConnected: () => this.bot.isConnected,
      hasCommands: () => this.bot.commandsRegistered,
      async testDatabase(thorough) {
        try {
          checkFile();
          await testWriting(services.context.db, { thorough });
        } catch (err) {
          log.error({ err }, "the database takes no writes");
          throw err;
        }
      },
      requestsInHand: () => this.bot.router.inHand.size,
      solverTasksQueued: () => services.workers.queued,
    });
    this.bot = new Bot(services, {
      connection,
      commands: COMMANDS,
      activity: options.clientSecret !== undefined,
      observe: (outcome, seconds) => this.health.observe(outcome, seconds),
      onRefused,
    });
  }

  /** Throws `DatabaseSetupError` if another process serves any of this one's shards from the same database. */
  async becomeOnlyCopy(onLost: (error: Error) => void): Promise<void> {
    const { database, connection } = this.options;
    this.shardLock = await lockShards(
      database,
      this.services.context.db,
      shardSetOf(connection.token, connection.shards),
      onLost,
    );
  }

  /** Opens the page's port, and returns its number. Throws `SettingError`. */
  async serveWeb(host: string, port: number): Promise<number> {
    const { WebServer } = await import("../web/server/server.js");
    const { activitySignIn: activityDoor } = await import("../web/activity/signIn.js");
    const { connection, clientSecret, log, patience } = this.options;
    const hasBot = (guildId: string): boolean | undefined => this.bot.isIn(guildId);
    const signInMethods = clientSecret
      ? [activityDoor({ ...connection, clientSecret, hasBot, patience }, log)]
      : [];
    this.web = new WebServer(this.services, { signInMethods });
    return explainListenError("WEB", this.web.listen(host, port));
  }

  /** Logs in, and returns the job runner, not yet started. Throws `LoginRefused`. */
  async connect(): Promise<JobRunner> {
    const sender = await this.bot.start();
    this.services.members.directory = sender.directory;
    this.jobRunner = createJobRunner(this.services, sender);
    return this.jobRunner;
  }

  /** Finishes what is in hand. A solver that is still running then is stopped, and its player is told. */
  async stop(): Promise<void> {
    const { workers, context } = this.services;
    const { inHand } = this.bot.router;
    this.bot.beginStopping();
    this.jobRunner?.stop();
    // Only players are waited for with the workers running: a puzzle that is being made ahead can be made again.
    const answered = endsWithin(Promise.all([inHand.finished(), this.web?.close()]), FINISH_MS)
      .then(() => workers.close())
      .then(() => inHand.finished());
    await endsWithin(Promise.all([answered, this.jobRunner?.idle()]), FINISH_MS + ANSWER_MS);
    await this.bot.disconnect();
    const released = Promise.allSettled([this.shardLock?.release()]);
    await endsWithin(
      released.then(() => context.db.$disconnect()),
      CLOSE_MS,
    );
    this.health.close();
  }
}
