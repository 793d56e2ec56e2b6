import { LRUCache } from "lru-cache";
import { DateTime } from "luxon";
import { upTo } from "../../runtime/cacheSize.js";

/** A calendar date, counted from 1970-01-01. */
export type Day = number;

/** When a server's day turns. */
export interface DayClock {
  readonly timeZone: string;
  readonly hour: number;
  /** The clock never shows an earlier day, so that changing it cannot bring back a past one. */
  readonly floorDay: Day;
  /** From `endsAtChange`, if the clock has been set. */
  readonly earlierEnds?: string | null;
}

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** A day is over in every zone, at every hour, less than this long after it began in UTC. */
export const DAYS_A_DAILY_LASTS = 3;

/** A daily that is finished this long after its day has ended still counts. */
export const GRACE_MS = 30 * MINUTE_MS;

export function utcDay(time: number): Day {
  return Math.floor(time / DAY_MS);
}

export function dateOf(day: Day): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

export function parseDate(text: string): Day | undefined {
  const date = DateTime.fromFormat(text.normalize("NFKC").trim(), "yyyy-M-d", { zone: "utc" });
  return date.isValid ? utcDay(date.toMillis()) : undefined;
}

export function mondayOf(day: Day): Day {
  // Day 0 was a Thursday.
  return day - ((day + 3) % 7);
}

/** The first day of the month that this day is in. */
export function monthOf(day: Day): Day {
  return day - new Date(day * DAY_MS).getUTCDate() + 1;
}

const starts = new LRUCache<string, number>(upTo(10_000));

/** If daylight saving skips the hour, the day starts just after; if it repeats the hour, at the first. */
export function dayStart({ timeZone, hour }: Omit<DayClock, "floorDay">, day: Day): number {
  const key = `${timeZone} ${hour} ${day}`;
  let start = starts.get(key);
  if (start === undefined) {
    const local = DateTime.fromISO(`${dateOf(day)}T${String(hour).padStart(2, "0")}`, { zone: timeZone });
    start = Math.min(...local.getPossibleOffsets().map((time) => time.toMillis()));
    starts.set(key, start);
  }
  return start;
}

export function dayAt(clock: DayClock, time: number): Day {
  // No zone is more than a day ahead of UTC.
  let day = utcDay(time) + 1;
  while (dayStart(clock, day) > time) day--;
  return Math.max(day, clock.floorDay);
}

/** A change of the clock neither reopens a day that has ended, nor ends one in the past. */
function dayEnd(clock: DayClock, day: Day): number {
  if (day >= clock.floorDay || !clock.earlierEnds) return dayStart(clock, day + 1);
  const ends: number[] = JSON.parse(clock.earlierEnds);
  // A day that is not in the list ended long ago.
  return ends[clock.floorDay - 1 - day] ?? 0;
}

/** When the last few days ended, latest first, for a new clock that begins at `newDay`. Those that it cuts short end now. */
export function endsAtChange(old: DayClock, newDay: Day, now: number): string {
  const days = Array.from({ length: 2 * DAYS_A_DAILY_LASTS }, (_, back) => newDay - 1 - back);
  return JSON.stringify(days.map((day) => Math.min(dayEnd(old, day), now)));
}

/** After this, a finished daily is on none of the server's boards. */
export function closingTime(clock: DayClock, day: Day): number {
  return dayEnd(clock, day) + GRACE_MS;
}
