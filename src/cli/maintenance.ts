import { resolve } from "node:path";
import { Command } from "commander";
import { DatabaseSetupError, rootCause } from "../store/errors.js";
import { type DatabaseLocation, describeLocation, parseDatabaseUrl } from "../store/location.js";

type Store = typeof import("../store/backup.js");

/** Runs with the database of DATABASE_URL, and prints what the work returns. */
async function onDatabase(
  work: (store: Store, database: DatabaseLocation) => Promise<string>,
): Promise<void> {
  const { loadSettings, SettingError } = await import("./settings.js");
  try {
    console.log(await work(await import("../store/backup.js"), loadSettings().database));
  } catch (error) {
    const isOurs = error instanceof SettingError || error instanceof DatabaseSetupError;
    console.error(isOurs ? error.message : `Nothing was written: ${rootCause(error)}`);
    process.exitCode = 2;
  }
}

export function backupCommand(): Command {
  return new Command("backup")
    .description("Write a consistent copy of the database, while the bot runs")
    .argument("<file>", "the copy: a SQLite file that does not exist yet")
    .action((file: string) =>
      onDatabase(async ({ snapshot }, database) => {
        await snapshot(database, resolve(file));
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
        await copyInto({ provider: "sqlite", path: resolve(file) }, database);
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
        const target = parseDatabaseUrl(url);
        if (!target) throw new DatabaseSetupError("The target must begin with postgresql:// or file:.");
        await checkNotInUse(database);
        await copyInto(database, target);
        return `Copied everything to ${describeLocation(target)}. Set DATABASE_URL to it and start the bot.`;
      }),
    );
}
