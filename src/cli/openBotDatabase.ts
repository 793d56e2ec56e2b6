// Started in the wrong folder, or on a host that has lost its disk, the bot finds no database. Creating an empty one
// would hide that, so the bot refuses to start if Discord already has its commands.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Logger } from "pino";
import { backupFolder, listBackups } from "../db/backup/automatic.js";
import { type Database, openDatabase } from "../db/database.js";
import { DatabaseSetupError } from "../db/errors.js";
import { type DatabaseLocation, describeLocation } from "../db/location.js";
import { hasOurCommands, isUnauthorized, restFor } from "../discord/application.js";
import { type Connection, LoginRefused, WRONG_TOKEN, withBackOff } from "../discord/login.js";

export function missingDatabaseError(location: DatabaseLocation): DatabaseSetupError {
  const [backup] = listBackups(location);
  const advice = [
    `Hexasort has run as this Discord application before, but there are no games at ${describeLocation(location)}.`,
    "To go on with them, start the bot in its usual folder, or set DATABASE_URL to their database.",
    "In a container, check that data/ is on a disk that outlasts a restart.",
    `To use a backup, run: npx hexasort restore ${backup ? join(backupFolder(location), backup) : "FILE"}`,
    "To begin anew on purpose, run this once, and start again: npx hexasort init",
  ];
  return new DatabaseSetupError(advice.join("\n"));
}

function hasRunBefore(connection: Connection, log: Logger): Promise<boolean> {
  return withBackOff(
    "asking Discord whether this is the first start",
    log,
    new AbortController().signal,
    () =>
      hasOurCommands(restFor(connection)).catch((error: unknown) => {
        throw isUnauthorized(error) ? new LoginRefused(WRONG_TOKEN) : error;
      }),
  );
}

/** Opens the bot's database. Throws `DatabaseSetupError` if that is new and the application is not. */
export async function openBotDatabase(
  location: DatabaseLocation,
  connection: Connection,
  options: { log: Logger; now: () => number },
): Promise<Database> {
  let asked: Promise<boolean> | undefined;
  const refuseIf = async (isNew: () => Promise<boolean> | boolean): Promise<void> => {
    if (!(await isNew())) return;
    asked ??= hasRunBefore(connection, options.log);
    // Another shard's process may have made its first start while we asked.
    if ((await asked) && (await isNew())) throw missingDatabaseError(location);
  };
  // Check before opening: that creates the file, and `restore` refuses to overwrite one.
  await refuseIf(() => location.provider === "sqlite" && !existsSync(location.path));
  const db = await openDatabase(location, options);
  try {
    await refuseIf(async () => (await db.installation.count()) === 0);
    return db;
  } catch (error) {
    await db.$disconnect();
    throw error;
  }
}
