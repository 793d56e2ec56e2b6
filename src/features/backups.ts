import { backUpDaily, deleteOldBackups, lacksDailyBackup } from "../db/backup/automatic.js";
import type { Context } from "../runtime/context.js";
import type { JobResult } from "../runtime/jobs/definition.js";
import { HOUR_MS } from "./daily/calendar.js";

/** On the hour, deletes old backups and takes the day's if it is missing. */
export async function keepBackups({ location, log, now }: Context): Promise<JobResult> {
  const began = now();
  await deleteOldBackups(location, began);
  try {
    if (lacksDailyBackup(location, began))
      log.info({ path: await backUpDaily(location, began) }, "backed up the database");
    return { runAgainAt: began - (began % HOUR_MS) + HOUR_MS };
  } catch (err) {
    log.error({ err }, "could not back up the database, and will try again in an hour");
    return { failed: true };
  }
}

/** A backup of PostgreSQL lies on the machine that migrated it, which may never be the one to run the job. */
export async function deleteOldPostgresBackups({ location, now }: Context): Promise<void> {
  if (location.provider === "postgresql") await deleteOldBackups(location, now());
}
