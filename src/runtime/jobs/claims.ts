import type { Transaction } from "../../db/database.js";
import { isUniqueViolation } from "../../db/errors.js";
import { DAY_MS } from "../../features/daily/calendar.js";
import type { Context } from "../context.js";

/** The clocks of two processes may differ by this much. */
export const CLOCK_SLACK_MS = 60_000;

/** Begins the key of a ranked attempt that its player has deleted. */
export const SPENT_MARK = "spent:";

/** A day is over in every zone, at every hour, less than this long after it began in UTC. */
export const DAYS_A_DAILY_LASTS = 3;

/** These leases run by the database's clock, and their holders tidy them. */
const COPY_LEASE = "copy:";

const HOLD_MS = 30_000;

/** True for one caller only, among all processes, until the claim runs out. */
export async function claim({ db, now }: Context, key: string, forMs: number): Promise<boolean> {
  // One that ends later than a new one would was made by a wrong clock.
  const tooLate = new Date(now() + forMs + CLOCK_SLACK_MS);
  await db.claim.deleteMany({
    where: { key, OR: [{ until: { lte: new Date(now()) } }, { until: { gt: tooLate } }] },
  });
  try {
    await db.claim.create({ data: { key, until: new Date(now() + forMs) } });
    return true;
  } catch (error) {
    if (isUniqueViolation(error)) return false;
    throw error;
  }
}

/**
 * Does long work unless another process is doing it, and returns whether it did. The claim is short and is renewed
 * meanwhile, so that a process that dies holds nothing up.
 */
export async function whileClaimed(
  context: Context,
  key: string,
  work: () => Promise<void>,
): Promise<boolean> {
  const { db, log, now } = context;
  if (!(await claim(context, key, HOLD_MS))) return false;
  const renewal = setInterval(() => {
    db.claim
      .updateMany({ where: { key }, data: { until: new Date(now() + HOLD_MS) } })
      .catch((err) => log.debug({ err }, "could not renew a claim"));
  }, HOLD_MS / 3).unref();
  try {
    await work();
  } finally {
    clearInterval(renewal);
  }
  await db.claim.deleteMany({ where: { key } });
  return true;
}

export async function dropExpiredClaims({ db, now }: Context): Promise<void> {
  await db.claim.deleteMany({
    where: { until: { lte: new Date(now()) }, NOT: { key: { startsWith: COPY_LEASE } } },
  });
}

/** After a leap of the clock, no mark can be trusted to have run out, or ever to. */
export async function renewMarks(tx: Transaction, now: number): Promise<void> {
  await tx.claim.updateMany({
    where: { key: { startsWith: SPENT_MARK } },
    data: { until: new Date(now + DAYS_A_DAILY_LASTS * DAY_MS) },
  });
}
