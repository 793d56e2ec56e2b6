import type { Transaction } from "../../db/database.js";
import { scheduleJob } from "../../runtime/jobs/queue.js";
import { type Day, monthOf } from "../daily/calendar.js";
import { jobs } from "../jobs/ids.js";
import { boards } from "../leaderboard/boards.js";
import type { Total } from "../leaderboard/leaderboards.js";
import type { Named } from "../leaderboard/names.js";

export interface Crowning {
  /** Its first day. */
  readonly month: Day;
  /** The first few of those who share the crown. */
  readonly named: readonly Named<Total>[];
  readonly champions: number;
}

export function monthBefore(day: Day): Day {
  return monthOf(monthOf(day) - 1);
}

/** All who rank first in a month: most points, then most wins. */
export async function leadersOf(db: Transaction, guildId: string, month: Day): Promise<Total[]> {
  const where = { guildId, board: boards.month(month) };
  const best = await db.standing.findFirst({ where, orderBy: [{ points: "desc" }, { wins: "desc" }] });
  if (!best) return [];
  const { points, wins } = best;
  return db.standing.findMany({ where: { ...where, points, wins }, orderBy: { userId: "asc" } });
}

/** Those who were crowned for a month. A daily that is finished after the crowning moves no crown. */
export async function crownedFor(db: Transaction, guildId: string, month: Day): Promise<Total[]> {
  const crowns = await db.crown.findMany({ where: { guildId, month } });
  return db.standing.findMany({
    where: { guildId, board: boards.month(month), userId: { in: crowns.map(({ userId }) => userId) } },
    orderBy: { userId: "asc" },
  });
}

/** Passes the crown to a month's leaders, and the role with it. The server's row must be locked. */
export async function crown(tx: Transaction, guildId: string, month: Day): Promise<void> {
  const leaders = await leadersOf(tx, guildId, month);
  await tx.crown.deleteMany({ where: { guildId } });
  await tx.crown.createMany({ data: leaders.map(({ userId }) => ({ guildId, userId, month })) });
  if (await tx.championRole.findUnique({ where: { guildId } }))
    await scheduleJob(tx, jobs.championRole(guildId));
}

/** After an admin has changed a day's results, the crown follows if it is for that day's month. */
export async function crownAnew(tx: Transaction, guildId: string, day: Day): Promise<void> {
  const { postedDay } = await tx.server.update({ where: { id: guildId }, data: { id: guildId } });
  if (monthBefore(postedDay) === monthOf(day)) await crown(tx, guildId, monthOf(day));
}
