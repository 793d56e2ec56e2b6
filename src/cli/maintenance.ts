import { resolve } from "node:path";
import { Command } from "commander";
import { BadDatabaseUrl, DatabaseSetupError, rootCause } from "../db/errors.js";
import {
  type DatabaseLocation,
  describeLocation,
  looksLikeAddress,
  readDatabaseUrl,
} from "../db/location.js";
import { throttled } from "../db/progress.js";
import { EXIT_WRONG_USAGE } from "./exit.js";
import { keepHeapSmall } from "./heap.js";
import { hideSecrets } from "./secrets.js";

const EXIT_INTERRUPTED = 130;

/** Runs with the database of DATABASE_URL, and prints what the work returns. */
async function runOnDatabase(work: (database: DatabaseLocation) => Promise<string>): Promise<void> {
  keepHeapSmall();
  const { SettingError } = await import("./environment.js");
  const { loadSettings } = await import("./settings.js");
  // An unfinished copy is removed on the `exit` event, which an unhandled signal would skip.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.once(signal, () => process.exit(EXIT_INTERRUPTED));
  try {
    const { database, warnings } = loadSettings();
    for (const warning of warnings) console.error(warning);
    console.log(hideSecrets(await work(database)));
  } catch (error) {
    const isOurs = error instanceof SettingError || error instanceof DatabaseSetupError;
    const opening = error instanceof BadDatabaseUrl ? "The target " : "Nothing was written: ";
    console.error(hideSecrets(isOurs ? error.message : opening + rootCause(error)));
    process.exitCode = EXIT_WRONG_USAGE;
  }
}

/** Loaded late, so that the other commands need no SQLite. */
async function loadTransfer(): Promise<typeof import("../db/backup/transfer.js")> {
  (await import("../db/connect.js")).checkSqliteLoads();
  return import("../db/backup/transfer.js");
}

async function copy(source: DatabaseLocation, target: DatabaseLocation): Promise<void> {
  await (await loadTransfer()).copyInto(source, target, throttled(console.log));
}

function backupAt(file: string): DatabaseLocation {
  if (looksLikeAddress(file))
    throw new DatabaseSetupError("A backup is a file. The database's address belongs in DATABASE_URL.");
  return { provider: "sqlite", path: resolve(file) };
}

export function initCommand(): Command {
  return new Command("init")
    .description("Begin anew on an empty database, with an application that Hexasort has run as before")
    .action(() =>
      runOnDatabase(async (location) => {
        const { openDatabase } = await import("../db/database.js");
        const { loadInstallation } = await import("../features/daily/installation.js");
        const { randomText } = await import("../runtime/context.js");
        const db = await openDatabase(location);
        try {
          if ((await db.installation.count()) > 0)
            return `${describeLocation(location)} is set up already, and keeps all its games.`;
          await loadInstallation({ db, now: Date.now, randomText });
          return `Made a new, empty database at ${describeLocation(location)}. Start the bot.`;
        } finally {
          await db.$disconnect();
        }
      }),
    );
}

export function backupCommand(): Command {
  return new Command("backup")
    .description("Write a consistent copy of the database, while the bot runs")
    .argument("<file>", "the copy: a SQLite file that does not exist yet")
    .action((file: string) =>
      runOnDatabase(async (database) => {
        await copy(database, backupAt(file));
        return `Backed up ${describeLocation(database)} to ${file}.`;
      }),
    );
}

export function restoreCommand(): Command {
  return new Command("restore")
    .description("Fill the database of DATABASE_URL, which must be new or empty, from a backup")
    .argument("<file>", "made by hexasort backup, or by the bot itself")
    .action((file: string) =>
      runOnDatabase(async (database) => {
        await copy(backupAt(file), database);
        return `Restored ${file} to ${describeLocation(database)}.`;
      }),
    );
}

export function transferCommand(): Command {
  return new Command("transfer")
    .description("Copy the stopped bot's database to another, such as from SQLite to PostgreSQL")
    .argument("<url>", "a new or empty database: postgresql://USER:PASSWORD@HOST/DATABASE or file:PATH")
    .action((url: string) =>
      runOnDatabase(async (database) => {
        const target = readDatabaseUrl(url.trim());
        await (await loadTransfer()).checkNotInUse(database);
        await copy(database, target);
        return `Copied everything to ${describeLocation(target)}. Set DATABASE_URL to it and start the bot.`;
      }),
    );
}
