import type { Logger } from "pino";
import { DatabaseSetupError } from "../db/errors.js";
import { LoginRefused, WRONG_TOKEN } from "../discord/login.js";
import type { Playground } from "../playground/playground.js";
import { App } from "./app.js";
import { SettingError } from "./environment.js";
import { EXIT_WRONG_USAGE } from "./exit.js";
import { createLogger } from "./logger.js";
import { hideSecrets } from "./secrets.js";
import { loadSettings, type Settings, secretsOf } from "./settings.js";
import { checkBuildIsCurrent } from "./staleBuild.js";
import { onAskedToStop } from "./stopSignals.js";
import { wrongTokenAdvice } from "./wrongToken.js";

function exitCodeFor(error: unknown, log: Logger, settings: Settings | undefined): number {
  if (![SettingError, DatabaseSetupError, LoginRefused].some((kind) => error instanceof kind)) {
    // An error from Discord or the database may contain a secret, which the logger removes.
    log.fatal({ err: error }, "cannot go on");
    return 1;
  }
  const { message } = error as Error;
  const shown = hideSecrets(message, settings && secretsOf(settings));
  console.error(message === WRONG_TOKEN ? wrongTokenAdvice(settings?.discord?.token ?? "") : shown);
  // A database server that is down may be back at the next start.
  return error instanceof DatabaseSetupError && error.isTemporary ? 1 : EXIT_WRONG_USAGE;
}

async function openPlayground({ port, database }: Settings["playground"]): Promise<Playground> {
  const { startPlayground } = await import("../playground/playground.js");
  const clockFile = database.provider === "sqlite" ? `${database.path}.clock` : undefined;
  return startPlayground({ port, clockFile }).catch((error: Error) => {
    throw new SettingError(`PLAYGROUND_PORT: ${error.message}`);
  });
}

/** `hexasort start`. It ends the process itself, because discord.js can leave it alive after logging out. */
export async function serve({ playground: wantsPlayground = false } = {}): Promise<void> {
  let app: App | undefined;
  let log = createLogger("error");
  let settings: Settings | undefined;
  let stopping = false;
  const stop = async (code: () => number): Promise<void> => {
    if (stopping) return;
    stopping = true;
    const exitCode = code();
    if (exitCode === 0) log.info("stopping");
    await app?.stop().catch((err) => log.error({ err }, "could not stop in good order"));
    process.exit(exitCode);
  };
  const fail = (error: unknown): Promise<void> => stop(() => exitCodeFor(error, log, settings));
  onAskedToStop(() => void stop(() => 0));

  try {
    checkBuildIsCurrent();
    settings = loadSettings();
    const target = (!wantsPlayground && settings.discord) || (await openPlayground(settings.playground));
    const playground = "url" in target ? target : undefined;
    log = createLogger(settings.logLevel ?? (playground ? "warn" : "info"), [
      ...secretsOf(settings),
      target.token,
    ]);
    for (const warning of settings.warnings) log.warn(warning);
    // Node's own listener would write plain text among the log's lines.
    process.removeAllListeners("warning").on("warning", (err) => log.warn({ err }, "warning from Node"));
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
      publicUrl: playground ? `${playground.url}/board/` : settings.web?.publicUrl,
      clientSecret: (playground ?? settings.web)?.clientSecret,
      now: playground?.clock.now ?? Date.now,
      onRefused: fail,
    });
    if (playground) playground.mountBoard(app.services);
    else await app.becomeOnlyCopy(fail);
    if (settings.health) {
      const { host, port } = settings.health;
      log.info({ host, port: await app.health.listen(host, port) }, "serving /healthz and /metrics");
    }
    if (settings.web && !playground) {
      const { host, port, publicUrl } = settings.web;
      log.info({ host, port: await app.serveWeb(host, port), publicUrl }, "listening for the page");
    }
    app.services.workers.warmUp();
    const scheduler = await app.connect();
    if (stopping) return;
    scheduler.start();
    playground?.clock.on("skipped", () => scheduler.tick());
    log.info("ready");
    if (playground) {
      const opening = settings.discord ? "This" : "DISCORD_TOKEN is not set, so this";
      console.log(`${opening} is the playground: the real bot on a local stand-in, not on Discord.`);
      console.log(`Play at ${playground.url}`);
    }
  } catch (error) {
    await fail(error);
  }
}
