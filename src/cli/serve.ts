import { LoginRefused } from "../discord/login.js";
import type { Playground } from "../playground/playground.js";
import { DatabaseSetupError } from "../store/errors.js";
import { App } from "./app.js";
import { createLogger } from "./logger.js";
import { loadSettings, SettingError, type Settings } from "./settings.js";

/** Only the operator can mend it, so a supervisor should not restart the process. */
const EXIT_WRONG_SETUP = 2;

function exitCodeFor(error: unknown): number {
  const isSetup = [SettingError, DatabaseSetupError, LoginRefused].some((kind) => error instanceof kind);
  console.error(isSetup ? (error as Error).message : error);
  // A database server that is down may be back at the next start.
  return isSetup && !(error instanceof DatabaseSetupError && error.mayPass) ? EXIT_WRONG_SETUP : 1;
}

async function openPlayground({ port, database }: Settings["playground"]): Promise<Playground> {
  const { startPlayground } = await import("../playground/playground.js");
  const clockFile = database.provider === "sqlite" ? `${database.path}.clock` : undefined;
  return startPlayground({ port, clockFile }).catch((error: Error) => {
    throw new SettingError(`PLAYGROUND_PORT: ${error.message}`);
  });
}

/** `hexasort start`. It ends the process itself, because discord.js can leave it alive after logging out. */
export async function serve(): Promise<void> {
  let app: App | undefined;
  let stopping = false;
  const stop = async (code: () => number): Promise<void> => {
    if (stopping) return;
    stopping = true;
    const exitCode = code();
    await app?.stop().catch(() => {});
    process.exit(exitCode);
  };
  const fail = (error: unknown): Promise<void> => stop(() => exitCodeFor(error));
  for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => stop(() => 0));
  // The game goes on though its log is on a full disk or a closed pipe.
  process.stdout.on("error", () => {});

  try {
    const settings = loadSettings();
    const target = settings.discord ?? (await openPlayground(settings.playground));
    const playground = "url" in target ? target : undefined;
    const log = createLogger(settings.logLevel ?? (playground ? "warn" : "info"), target.token);
    process.on("unhandledRejection", (err) => log.error({ err }, "unhandled rejection"));
    process.on("uncaughtException", (err) => {
      log.fatal({ err }, "uncaught exception");
      void stop(() => 1);
    });

    const database = playground ? settings.playground.database : settings.database;
    app = await App.open({
      connection: target,
      database,
      log,
      cacheBytes: settings.cacheBytes,
      now: playground?.clock.now ?? Date.now,
      onRefused: fail,
    });
    if (settings.health) {
      const { host, port } = settings.health;
      log.info({ host, port: await app.health.listen(host, port) }, "serving /healthz and /metrics");
    }
    const scheduler = await app.connect();
    scheduler.start();
    playground?.clock.on("skipped", () => scheduler.tick());
    log.info("ready");
    if (playground) {
      console.log(
        `DISCORD_TOKEN is not set, so this is the playground: the real bot on a local stand-in, not on Discord.`,
      );
      console.log(`Play at ${playground.url}`);
    }
  } catch (error) {
    await fail(error);
  }
}
