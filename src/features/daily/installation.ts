import { isUniqueViolation } from "../../db/errors.js";
import type { Context } from "../../runtime/context.js";
import { type Day, utcDay } from "./calendar.js";

export interface Installation {
  readonly secret: string;
  /** The day of daily #1. It moves only when the host's clock turns out to have been wrong: see `HostClock`. */
  firstDay: Day;
}

/** Reads the installation's row, which the first process to start makes. */
export async function loadInstallation({
  db,
  now,
  randomText,
}: Pick<Context, "db" | "now" | "randomText">): Promise<Installation> {
  const existing = await db.installation.findUnique({ where: { id: 1 } });
  if (existing) return existing;
  try {
    const secret = randomText() + randomText();
    const today = utcDay(now());
    return await db.installation.create({ data: { id: 1, secret, firstDay: today, lastDay: today } });
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    return db.installation.findUniqueOrThrow({ where: { id: 1 } });
  }
}

export function dailyNumber({ firstDay }: Installation, day: Day): number {
  return day - firstDay + 1;
}
