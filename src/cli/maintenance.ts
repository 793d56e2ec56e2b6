import { resolve } from "node:path";
import { Command } from "commander";
import { BadAddress, DatabaseSetupError, rootCause } from "../store/errors.js";
import {
  type DatabaseLocation,
  describeLocation,
  looksLikeAddress,
  readDatabaseUrl,
} from "../store/location.js";
import { hideSecrets } from "./secrets.js";
import { bareValue } from "./settingValue.js";

type Store = typeof import("../store/backup.js");

/** Runs with the database of DATABASE_URL, and prints what the work returns. */
async function onDatabase(
  work: (store: Store, database: DatabaseLocation) => Promise<string>,
): Promise<void> {
  const { loadSettings, SettingError } = await import("./settings.js");
  try {
    const { database, warnings } = loadSettings();
    for (const warning of warnings) console.error(warning);
    console.log(hideSecrets(await work(await import("../store/backup.js"), database)));
  } catch (error) {
    const isOurs = error instanceof SettingError || error instanceof DatabaseSetupError;
    const opening = error instanceof BadAddress ? "The target " : "Nothing was written: ";
    console.error(hideSecrets(isOurs ? error.message : opening + rootCause(error)));
    process.exitCode = 2;
  }
}

function backupPath(file: string): string {
  if (looksLikeAddress(file))
    throw new DatabaseSetupError("A backup is a file. The database's address belongs in DATABASE_URL.");
  return resolve(file);
}

export function backupCommand(): Command {
  return new Command("backup")
    .description("Write a consistent copy of the database, while the bot runs")
    .argument("<file>", "the copy: a SQLite file that does not exist yet")
    .action((file: string) =>
      onDatabase(async ({ snapshot }, database) => {
        await snapshot(database, backupPath(file));
        return `Backed up ${describeLocation(database)} to ${file}.`;
      }),
    );
}

export function restoreCommand(): Command {
  return new Command("restore")
    .description("Fill the database of DATABASE_URL, which must be new or empty, from a backup")
    .argument("<file>", "made by hexasort backup")
    .action((file: string) =>
      onDatabase(async ({ copyInto }, database) => {
        await copyInto({ provider: "sqlite", path: backupPath(file) }, database);
        return `Restored ${file} to ${describeLocation(database)}.`;
      }),
    );
}

export function transferCommand(): Command {
  return new Command("transfer")
    .description("Copy the stopped bot's database to another, such as from SQLite to PostgreSQL")
    .argument("<url>", "a new or empty database: postgresql://USER:PASSWORD@HOST/DATABASE or file:PATH")
    .action((url: string) =>
      onDatabase(async ({ checkNotInUse, copyInto }, database) => {
        const target = readDatabaseUrl(bareValue("DATABASE_URL", url));
        await checkNotInUse(database);
        await copyInto(database, target);
        return `Copied everything to ${describeLocation(target)}. Set DATABASE_URL to it and start the bot.`;
      }),
    );
}
