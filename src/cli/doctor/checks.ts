import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import { checkSqliteLoads, connect, setupError } from "../../db/connect.js";
import { rootCause } from "../../db/errors.js";
import { type DatabaseLocation, describeLocation } from "../../db/location.js";
import { pendingMigrations, shippedMigrations } from "../../db/migrations.js";
import { testWriting } from "../../db/writeTest.js";
import { hasOurCommands, restFor } from "../../discord/application.js";
import { Workers } from "../../features/workers/workers.js";
import { TUTORIAL } from "../../generate/tutorial.js";
import { isLoopback } from "../../loopback.js";
import { startPosition } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { english } from "../../text/english.js";
import { SettingError } from "../environment.js";
import { createLogger } from "../logger.js";
import { missingDatabaseError } from "../openBotDatabase.js";
import { hideSecrets } from "../secrets.js";
import { loadSettings, type Settings, secretsOf, type WebSettings } from "../settings.js";
import { checkBuildIsCurrent } from "../staleBuild.js";
import { checkDiscord } from "./discordChecks.js";
import type { Finding } from "./finding.js";
import { endOfLifeWarning } from "./nodeReleases.js";

/** An error that a check throws is reported as a `FAIL`. */
type Check = () => AsyncIterable<Finding>;

const PAGE_TIMEOUT_MS = 5000;

function samplePuzzle(): Puzzle {
  const [lesson] = TUTORIAL;
  if (!lesson) throw new Error("the tutorial is missing");
  return lesson.puzzle;
}

async function* checkNode(): AsyncGenerator<Finding> {
  checkBuildIsCurrent();
  yield ["ok", `${process.version} on ${process.platform} ${process.arch}`];
  const warning = endOfLifeWarning(process.versions.node, Date.now());
  if (warning) yield ["note", warning];
}

async function checkPictures(): Promise<string> {
  const { renderBoard } = await import("../../render/board.js");
  const { CANVAS_LIBRARY } = await import("../../render/canvas.js");
  const { length } = await renderBoard({ position: startPosition(samplePuzzle()) }, english());
  return `drew a board of ${length} bytes with ${CANVAS_LIBRARY}`;
}

async function checkSolver(): Promise<string> {
  const workers = new Workers(createLogger("silent"));
  try {
    const { kind } = await workers.run("deep", "judge", { puzzle: samplePuzzle(), ms: 5000, ratingMs: 0 });
    if (kind !== "solvable") throw new Error(`it calls the first lesson ${kind}`);
    return "solved a puzzle in a worker thread";
  } finally {
    await workers.close();
  }
}

/** Undefined for a database that the bot has never used. */
async function describeDatabase(
  location: DatabaseLocation,
  onNote: (note: string) => void,
): Promise<string | undefined> {
  const where = describeLocation(location);
  if (location.provider === "sqlite") {
    let nearest = location.path;
    while (!existsSync(nearest)) nearest = dirname(nearest);
    const beside = nearest === location.path ? [dirname(nearest), `${nearest}-wal`, `${nearest}-shm`] : [];
    try {
      for (const path of [nearest, ...beside].filter(existsSync)) accessSync(path, constants.W_OK);
    } catch (error) {
      throw setupError(location, error);
    }
    checkSqliteLoads();
    if (nearest !== location.path) return undefined;
  }
  const db = await connect(location, onNote);
  try {
    const pending = (await pendingMigrations(db, location.provider)).length;
    if (pending === shippedMigrations(location.provider).length) return undefined;
    if (location.provider === "sqlite")
      await (await import("../../db/backup/sqliteFile.js")).checkIntegrity(location.path);
    if (pending > 0)
      return `${where} is from an older version, and will be backed up and migrated at the next start`;
    await testWriting(db, { thorough: true });
    if ((await db.installation.count()) === 0) return undefined;
    return `${where}: ${await db.game.count()} games, ${await db.server.count()} servers`;
  } catch (error) {
    throw setupError(location, error);
  } finally {
    await db.$disconnect().catch(() => {});
  }
}

async function* checkDatabase({ database, discord }: Settings): AsyncGenerator<Finding> {
  const notes: Finding[] = [];
  const found = await describeDatabase(database, (note) => notes.push(["note", note]));
  // If Discord is unreachable, `checkDiscord` reports that.
  const isLost = !found && discord && (await hasOurCommands(restFor(discord)).catch(() => false));
  yield isLost
    ? ["FAIL", missingDatabaseError(database).message]
    : ["ok", found ?? `${describeLocation(database)} will be set up at the first start`];
  yield* notes;
}

async function* checkPage(web: WebSettings | undefined): AsyncGenerator<Finding> {
  if (!web) return yield ["ok", "PUBLIC_URL is not set, so the game is played in chat alone"];
  if (isLoopback(new URL(web.publicUrl).hostname))
    yield ["note", "PUBLIC_URL can be opened on this machine only"];
  const problem = await fetch(`${web.publicUrl}/`, { signal: AbortSignal.timeout(PAGE_TIMEOUT_MS) }).then(
    async (response) =>
      response.ok && /<title>[^<]*Hexasort/.test(await response.text())
        ? undefined
        : `another page, with status ${response.status}`,
    (error: Error) => rootCause(error.cause ?? error) || error.message,
  );
  yield problem === undefined
    ? ["ok", `${web.publicUrl} shows the board`]
    : [
        "note",
        `${web.publicUrl} does not show the board (${problem}). Once the bot runs, your proxy must lead from there to ${web.host} port ${web.port}`,
      ];
}

const oneLine = (check: () => Promise<string>): Check =>
  async function* () {
    yield ["ok", await check()];
  };

/** Prints what it finds, and returns whether nothing failed. */
export async function runChecks(print: (line: string) => void): Promise<boolean> {
  let settings: Settings;
  try {
    settings = loadSettings();
  } catch (error) {
    if (!(error instanceof SettingError)) throw error;
    print(`FAIL Settings: ${error.message}`);
    return false;
  }
  const checks: Record<string, Check> = {
    async *Settings() {
      for (const warning of settings.warnings) yield ["note", warning];
    },
    Node: checkNode,
    Database: () => checkDatabase(settings),
    Pictures: oneLine(checkPictures),
    Solver: oneLine(checkSolver),
    Page: () => checkPage(settings.web),
    Discord: () => checkDiscord(settings.discord, settings.web),
  };
  let passed = true;
  for (const [name, check] of Object.entries(checks)) {
    const report = ([grade, text]: Finding): void => {
      print(hideSecrets(`${grade.padEnd(4)} ${name}: ${text}`, secretsOf(settings)));
      passed &&= grade !== "FAIL";
    };
    try {
      for await (const finding of check()) report(finding);
    } catch (error) {
      report(["FAIL", rootCause(error)]);
    }
  }
  return passed;
}
