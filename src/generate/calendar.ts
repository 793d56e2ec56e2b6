import { DateTime } from "luxon";

function parseDate(date: string): DateTime<true> | undefined {
  const day = DateTime.fromISO(date, { zone: "utc" });
  return day.isValid && day.toISODate() === date ? day : undefined;
}

/** Consecutive dates written YYYY-MM-DD; undefined if the first is not one. */
export function datesFrom(first: string, count: number): string[] | undefined {
  const start = parseDate(first);
  return start && Array.from({ length: count }, (_, days) => start.plus({ days }).toISODate());
}

/** From 0 for Monday. */
export function weekdayOf(date: string): number {
  const day = parseDate(date);
  if (!day) throw new RangeError(`"${date}" is not a date written YYYY-MM-DD`);
  return day.weekday - 1;
}
