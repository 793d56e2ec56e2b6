import { isUniqueViolation } from "../../store/errors.js";
import type { Context } from "../context.js";

/** True for one caller only, among all processes, until the claim runs out. */
export async function claim({ db, now }: Context, key: string, forMs: number): Promise<boolean> {
  await db.claim.deleteMany({ where: { key, until: { lte: new Date(now()) } } });
  try {
    await db.claim.create({ data: { key, until: new Date(now() + forMs) } });
    return true;
  } catch (error) {
    if (isUniqueViolation(error)) return false;
    throw error;
  }
}

export async function dropExpiredClaims({ db, now }: Context): Promise<void> {
  await db.claim.deleteMany({ where: { until: { lte: new Date(now()) } } });
}
