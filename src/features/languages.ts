import { LRUCache } from "lru-cache";
import type { Transaction } from "../db/database.js";
import { upTo } from "../runtime/cacheSize.js";
import type { Context } from "../runtime/context.js";
import { languageFor } from "../text/languages.js";
import type { Player } from "./player.js";

interface Stored {
  readonly chosen: string | null;
  readonly seen: string | null;
}

const NOTHING_STORED: Stored = { chosen: null, seen: null };

/** How often a process looks whether another has changed a player's choice, and then empties its cache. */
const CHECK_EVERY_MS = 2000;

const languageIn = ({ chosen, seen }: Stored, player: Player): string | undefined =>
  chosen ?? player.language ?? seen ?? undefined;

/**
 * Which language each player reads: their choice with `/language`, or else the one that their request came with,
 * or else the last that Discord showed. English needs no row.
 */
export class Languages {
  private readonly cache = new LRUCache<string, Stored>({ ...upTo(20_000), ttl: 3_600_000 });
  private lastChange: number | undefined;
  private checkedAt = 0;

  constructor(private readonly context: Context) {}

  /** Asks the database. */
  async of(player: Player): Promise<string | undefined> {
    const { userId } = player;
    const stored = (await this.context.db.language.findUnique({ where: { userId } })) ?? NOTHING_STORED;
    this.cache.set(userId, stored);
    return languageIn(stored, player);
  }

  /** For moves. It reads the database only to see, every two seconds, whether any player has changed their language. */
  async cached(player: Player): Promise<string | undefined> {
    await this.checkForChanges();
    return this.cache.has(player.userId) ? this.guess(player) : this.of(player);
  }

  /** For when the database cannot be waited for. */
  guess(player: Player): string | undefined {
    return languageIn(this.cache.get(player.userId) ?? NOTHING_STORED, player);
  }

  /** Keeps Discord's locale, for somebody who has a game or a reminder. Call it after `of` or `cached`. It never rejects. */
  async note(userId: string, locale: string): Promise<void> {
    const { db, log } = this.context;
    const stored = this.cache.get(userId);
    const seen = languageFor(locale) === "en" ? null : locale;
    if (!stored || stored.seen === seen) return;
    const where = { userId };
    try {
      const isKnown =
        stored !== NOTHING_STORED ||
        (await db.game.findFirst({ where, select: { id: true } })) ||
        (await db.reminder.findUnique({ where }));
      if (isKnown)
        this.cache.set(
          userId,
          await db.language.upsert({ where, create: { userId, seen }, update: { seen } }),
        );
    } catch (err) {
      log.warn({ err }, "could not store a language");
    }
  }

  /** Null goes back to Discord's language. */
  async choose(userId: string, chosen: string | null): Promise<void> {
    const stored = await this.context.db.$transaction(async (tx) => {
      await this.markChange(tx);
      return tx.language.upsert({ where: { userId }, create: { userId, chosen }, update: { chosen } });
    });
    this.cache.set(userId, stored);
  }

  async forget(tx: Transaction, userId: string): Promise<void> {
    const { count } = await tx.language.deleteMany({ where: { userId } });
    if (count > 0) await this.markChange(tx);
    this.cache.delete(userId);
  }

  private async markChange(tx: Transaction): Promise<void> {
    await tx.installation.updateMany({ data: { languageChanges: { increment: 1 } } });
  }

  private async checkForChanges(): Promise<void> {
    const { db, now } = this.context;
    if (Math.abs(now() - this.checkedAt) < CHECK_EVERY_MS) return;
    this.checkedAt = now();
    const change = (await db.installation.findUnique({ where: { id: 1 } }))?.languageChanges;
    if (change !== this.lastChange) this.cache.clear();
    this.lastChange = change;
  }
}
