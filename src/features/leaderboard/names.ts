import { LRUCache } from "lru-cache";
import type { Transaction } from "../../db/database.js";
import { upTo } from "../../runtime/cacheSize.js";
import type { Context } from "../../runtime/context.js";
import { endsWithin } from "../../runtime/pendingWork.js";
import type { Day } from "../daily/calendar.js";
import type { Player } from "../player.js";
import type { Page } from "./leaderboards.js";

export type Named<Row> = Row & { readonly name: string | undefined };

/** Asks Discord what a user is called on a server. It never rejects. */
export type Directory = (guildId: string, userId: string) => Promise<string | undefined>;

const LONGEST_NAME = 32;
const LOOK_UP_MS = 1500;
const REMEMBERED = { ...upTo(20_000), ttl: 3_600_000 };

/** Without what could reorder the rest of its line, or leave it blank. Joiners stay, for emoji and scripts. */
export function tidyName(name: string | undefined): string | undefined {
  const visible = name?.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\s]+/gu, " ").trim() ?? "";
  const isBlank = /^[\p{Default_Ignorable_Code_Point}\u2800\s]*$/u.test(visible);
  return isBlank ? undefined : [...visible].slice(0, LONGEST_NAME).join("");
}

/** Notes that a player is on one of a server's boards, in the transaction that puts them there. */
export async function noteMember(
  tx: Transaction,
  key: { guildId: string; userId: string },
  day: Day | null,
  givenName: string | undefined,
): Promise<void> {
  const name = tidyName(givenName);
  const known = { ...(name && { name }), ...(day !== null && { lastDay: day }) };
  await tx.member.upsert({ where: { guildId_userId: key }, create: { ...key, ...known }, update: known });
}

/** What players are called on each server. A name is stored only for somebody who is on a board there. */
export class Names {
  /** Set once the bot is logged in. */
  directory: Directory | undefined;
  private readonly noted = new LRUCache<string, string>(REMEMBERED);
  private readonly lookUps = new LRUCache<string, Promise<string | undefined>>(REMEMBERED);

  constructor(private readonly context: Context) {}

  /** Keeps a stored name up to date. It seldom reads the database, and never rejects. */
  async note({ guildId, userId, name: given }: Player): Promise<void> {
    const name = tidyName(given);
    const key = `${guildId} ${userId}`;
    if (!guildId || !name || this.noted.get(key) === name) return;
    const { db, log } = this.context;
    try {
      const member = await db.member.findUnique({ where: { guildId_userId: { guildId, userId } } });
      if (member && member.name !== name)
        await db.member.updateMany({ where: { guildId, userId }, data: { name } });
      this.noted.set(key, name);
    } catch (err) {
      log.warn({ err }, "could not store a name");
    }
  }

  /** The same page, with the name of each player whose name is known or can be found out quickly. */
  async on<Row extends { userId: string }, Rest>(
    guildId: string,
    page: Page<Row> & Rest,
  ): Promise<Page<Named<Row>> & Omit<Rest, keyof Page<Row>>> {
    const named = await this.of(guildId, [...page.rows, ...(page.own ? [page.own] : [])]);
    return { ...page, rows: named.slice(0, page.rows.length), own: named[page.rows.length] };
  }

  /** The same for any rows of players. */
  async of<Row extends { userId: string }>(guildId: string, rows: readonly Row[]): Promise<Named<Row>[]> {
    if (rows.length === 0) return [];
    const userIds = rows.map(({ userId }) => userId);
    const members = await this.context.db.member.findMany({ where: { guildId, userId: { in: userIds } } });
    const names = new Map(members.map(({ userId, name }) => [userId, name ?? undefined]));
    const lookingUp = members
      .filter(({ name }) => name === null)
      .map(async ({ userId }) => names.set(userId, await this.lookUp(guildId, userId)));
    await endsWithin(Promise.all(lookingUp), LOOK_UP_MS * (this.context.patience ?? 1));
    return rows.map((row) => ({ ...row, name: names.get(row.userId) }));
  }

  /** For players who were stored before names were. Each is asked about at most once an hour. */
  private lookUp(guildId: string, userId: string): Promise<string | undefined> {
    const key = `${guildId} ${userId}`;
    const lookingUp =
      this.lookUps.get(key) ??
      this.directory?.(guildId, userId).then(async (found) => {
        const name = tidyName(found);
        if (name)
          await this.context.db.member.updateMany({ where: { guildId, userId, name: null }, data: { name } });
        return name;
      });
    if (lookingUp) this.lookUps.set(key, lookingUp);
    return lookingUp ?? Promise.resolve(undefined);
  }
}
