import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import { type APIApplication, ApplicationIntegrationType, DiscordAPIError, REST, Routes } from "discord.js";
import { type Connection, WRONG_TOKEN } from "../discord/login.js";
import { inviteLink } from "../discord/rights.js";
import { startPosition } from "../game/position.js";
import type { Puzzle } from "../game/puzzle.js";
import { TUTORIAL } from "../puzzles/tutorial.js";
import { Workers } from "../services/workers/workers.js";
import { checkIntegrity } from "../store/backup.js";
import { connect } from "../store/database.js";
import { rootCause } from "../store/errors.js";
import { type DatabaseLocation, describeLocation } from "../store/location.js";
import { pendingMigrations, shippedMigrations } from "../store/migrations.js";
import { createLogger } from "./logger.js";
import { loadSettings, SettingError, type Settings } from "./settings.js";

/** Says what it found, or throws what is wrong. */
type Check = () => Promise<string>;

function samplePuzzle(): Puzzle {
  const [lesson] = TUTORIAL;
  if (!lesson) throw new Error("the tutorial is missing");
  return lesson.puzzle;
}

async function checkNode(): Promise<string> {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    throw new Error(`${process.version} is too old: 20.19 or later is needed`);
  return process.version;
}

async function checkPictures(): Promise<string> {
  const { renderBoard } = await import("../render/board.js");
  return `drew a board of ${(await renderBoard({ position: startPosition(samplePuzzle()) })).length} bytes`;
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

async function checkDatabase(location: DatabaseLocation): Promise<string> {
  const where = describeLocation(location);
  if (location.provider === "sqlite") {
    let nearest = location.path;
    while (!existsSync(nearest)) nearest = dirname(nearest);
    accessSync(nearest, constants.W_OK);
    if (nearest !== location.path) return `${where} will be made at the first start`;
  }
  const db = await connect(location);
  try {
    const pending = (await pendingMigrations(db, location.provider)).length;
    if (pending === shippedMigrations(location.provider).length)
      return `${where} is empty, and will be filled at the first start`;
    if (location.provider === "sqlite") await checkIntegrity(db);
    if (pending > 0) return `${where} is from an older version, and will be migrated at the next start`;
    return `${where}: ${await db.game.count()} games, ${await db.server.count()} servers`;
  } catch (error) {
    throw new Error(`${where} (DATABASE_URL): ${rootCause(error)}`);
  } finally {
    await db.$disconnect().catch(() => {});
  }
}

async function checkDiscord(connection: Connection | undefined): Promise<string> {
  if (!connection) return "DISCORD_TOKEN is not set, so `hexasort start` runs the playground";
  const { token, apiUrl } = connection;
  const rest = new REST({ retries: 1, timeout: 10_000, ...(apiUrl && { api: apiUrl }) }).setToken(token);
  const application = (await rest.get(Routes.currentApplication()).catch((error: unknown) => {
    const isWrongToken = error instanceof DiscordAPIError && error.status === 401;
    throw new Error(
      isWrongToken
        ? WRONG_TOKEN
        : `cannot reach ${apiUrl ? "DISCORD_API_URL" : "Discord"}: ${rootCause(error)}`,
    );
  })) as APIApplication;
  if (application.interactions_endpoint_url) {
    throw new Error(
      "commands would never arrive: in the Developer Portal, clear the Interactions Endpoint URL",
    );
  }
  const installs = application.integration_types_config;
  if (installs && !(ApplicationIntegrationType.UserInstall in installs)) {
    throw new Error("in the Developer Portal, open Installation and tick User Install");
  }
  return `the token belongs to ${application.name}. Invite it: ${inviteLink(application.id)}`;
}

/** Prints a line a check, and returns whether all passed. */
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
    Node: checkNode,
    Database: () => checkDatabase(settings.database),
    Pictures: checkPictures,
    Solver: checkSolver,
    Discord: () => checkDiscord(settings.discord),
  };
  let passed = true;
  for (const [name, check] of Object.entries(checks)) {
    try {
      print(`ok   ${name}: ${await check()}`);
    } catch (error) {
      print(`FAIL ${name}: ${rootCause(error)}`);
      passed = false;
    }
  }
  return passed;
}
