import type { Transaction } from "../../db/database.js";
import type { Page } from "./leaderboards.js";

export type Named<Row> = Row & { readonly name: string | undefined };

const LONGEST_NAME = 32;

/** Without what could reorder the rest of its line, or leave it blank. Joiners stay, for emoji and scripts. */
export function tidyName(name: string | undefined): string | undefined {
  const visible = name?.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\s]+/gu, " ").trim() ?? "";
  const isBlank = /^[\p{Default_Ignorable_Code_Point}\u2800\s]*$/u.test(visible);
  return isBlank ? undefined : [...visible].slice(0, LONGEST_NAME).join("");
}

/** The same rows, each with the name that its player has on the server. */
export async function withNames<Row extends { userId: string }>(
  db: Transaction,
  guildId: string,
  rows: readonly Row[],
): Promise<Named<Row>[]> {
  if (rows.length === 0) return [];
  const userId = { in: rows.map((row) => row.userId) };
  const members = await db.member.findMany({ where: { guildId, userId } });
  const names = new Map(members.map((member) => [member.userId, member.name ?? undefined]));
  return rows.map((row) => ({ ...row, name: names.get(row.userId) }));
}

export type NamedPage<Row, Rest> = Page<Named<Row>> & Omit<Rest, keyof Page<Row>>;

export async function pageWithNames<Row extends { userId: string }, Rest>(
  db: Transaction,
  guildId: string,
  page: Page<Row> & Rest,
): Promise<NamedPage<Row, Rest>> {
  const named = await withNames(db, guildId, [...page.rows, ...(page.own ? [page.own] : [])]);
  return { ...page, rows: named.slice(0, page.rows.length), own: named[page.rows.length] };
}
