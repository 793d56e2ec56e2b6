import { backUpDaily, lacksDailyBackup, tidyBackups } from "../db/backup/automatic.js";
import type { Context } from "../runtime/context.js";
import { claim } from "../runtime/jobs/claims.js";
import { HOUR_MS, utcDay } from "./daily/calendar.js";

/** Takes the day's backup if it is missing, and deletes old ones. One that failed is tried again after an hour. */
export async function keepBackups(context: Context): Promise<void> {
  const { location, log, now } = context;
  await tidyBackups(location, now());
  if (!lacksDailyBackup(location, now()) || !(await claim(context, `backup:${utcDay(now())}`, HOUR_MS)))
    return;
  try {
    log.info({ path: await backUpDaily(location, now()) }, "backed up the database");
  } catch (err) {
    log.error({ err }, "could not back up the database, and will try again in an hour");
  }
}
