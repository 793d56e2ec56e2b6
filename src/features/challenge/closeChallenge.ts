import type { Context } from "../../runtime/context.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import { DAY_MS } from "../daily/calendar.js";
import { liveKeys, markStale } from "../liveMessages/liveMarks.js";
import { challengeAttempt } from "./challengeGames.js";

/** How long a closed challenge is kept. It is gone before the data of a server that removed the bot must be. */
export const DAYS_KEPT = 28;

/** At closing time, schedules the edit that names the winners. Weeks later, deletes the challenge but not its games. */
export async function closeChallenge({ db, now }: Context, id: string): Promise<JobResult> {
  const challenge = await db.challenge.findUnique({ where: { id } });
  if (!challenge) return {};
  const closesAt = challenge.closesAt.getTime();
  if (now() < closesAt) return { runAgainAt: closesAt };

  const keptUntil = closesAt + DAYS_KEPT * DAY_MS;
  if (now() < keptUntil) {
    // Its maker was stored only to limit their open challenges.
    await db.challenge.updateMany({ where: { id }, data: { creatorId: null } });
    await markStale(db, liveKeys.challenge(id));
    return { runAgainAt: keptUntil };
  }
  const games = { puzzleId: challenge.puzzleId, attempt: challengeAttempt(id) };
  await db.game.updateMany({ where: games, data: { name: null } });
  await db.challenge.deleteMany({ where: { id } });
  return {};
}
