import type { Transaction } from "../../db/database.js";
import { type Day, monthOf } from "../daily/calendar.js";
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

/** All who rank first in a month and are still on the server: most points, then most wins. */
export async function leadersOf(db: Transaction, guildId: string, month: Day): Promise<Total[]> {
  const where = { guildId, board: boards.month(month), hasLeft: false };
  const best = await db.standing.findFirst({ where, orderBy: [{ points: "desc" }, { wins: "desc" }] });
  if (!best) return [];
  const { points, wins } = best;
  return db.standing.findMany({ where: { ...where, points, wins }, orderBy: { userId: "asc" } });
}
