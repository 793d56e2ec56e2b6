import type { LiveMessage } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import { CLOCK_SLACK_MS } from "../../runtime/jobs/claims.js";
import { HOUR_MS } from "../daily/calendar.js";
import type { Courier, LiveContent } from "../discordSender.js";
import type { LiveKind } from "./liveMarks.js";

export const EDIT_EVERY_MS = 60_000;
/** Longer than discord.js can spend on one request and its retries. */
const EDIT_CLAIM_MS = 120_000;
const LONGEST_WAIT_MS = HOUR_MS;
const ROWS_AT_A_TIME = 100;

/** What the message should show now, or undefined if it is to be edited no more. */
export type LiveSource = (id: string, message: LiveMessage) => Promise<LiveContent | undefined>;

/** Gathers the changes to channel messages into at most one edit a minute for each, across processes. */
export class LiveMessages {
  private readonly sources = new Map<string, LiveSource>();

  constructor(private readonly context: Context) {}

  addSource(kind: LiveKind, source: LiveSource): void {
    this.sources.set(kind, source);
  }

  /** The keys of some on this process's servers, the longest waiting first. */
  async due(courier: Courier, most: number): Promise<string[]> {
    const keys: string[] = [];
    for (let skip = 0; keys.length < most; skip += ROWS_AT_A_TIME) {
      const rows = await this.context.db.liveMessage.findMany({
        where: this.whereDue(),
        select: { key: true, guildId: true },
        orderBy: { nextEditAt: "asc" },
        skip,
        take: ROWS_AT_A_TIME,
      });
      keys.push(...rows.filter(({ guildId }) => courier.serves(guildId)).map(({ key }) => key));
      if (rows.length < ROWS_AT_A_TIME) break;
    }
    return keys.slice(0, most);
  }

  /** Returns whether it asked Discord. */
  async edit(key: string, courier: Courier): Promise<boolean> {
    const { db, now } = this.context;
    // It counts as failed until it is known to have worked, so a process that dies leaves it due.
    const [message] = await db.liveMessage.updateManyAndReturn({
      where: { key, ...this.whereDue() },
      data: { stale: false, failures: { increment: 1 }, nextEditAt: new Date(now() + EDIT_CLAIM_MS) },
    });
    if (!message) return false;
    const [kind = "", id = ""] = key.split(":");
    const content = await this.sources.get(kind)?.(id, message);
    const outcome = (content && (await courier.edit(message, content))) ?? "ended";
    const where = { key, messageId: message.messageId };
    if (outcome === "ended") {
      await db.liveMessage.deleteMany({ where });
    } else {
      const failures = outcome === "edited" ? 0 : message.failures;
      const nextEditAt = new Date(now() + Math.min(EDIT_EVERY_MS * 2 ** failures, LONGEST_WAIT_MS));
      await db.liveMessage.updateMany({ where, data: { failures, nextEditAt } });
    }
    return content !== undefined;
  }

  async dropEnded(): Promise<void> {
    const { db, now } = this.context;
    await db.liveMessage.deleteMany({ where: { until: { lte: new Date(now()) } } });
  }

  /** With those that wait longer than a right clock would have them wait. */
  private whereDue() {
    const now = new Date(this.context.now());
    const tooLate = new Date(now.getTime() + LONGEST_WAIT_MS + CLOCK_SLACK_MS);
    return {
      until: { gt: now },
      AND: [
        { OR: [{ stale: true }, { failures: { gt: 0 } }] },
        { OR: [{ nextEditAt: { lte: now } }, { nextEditAt: { gt: tooLate } }] },
      ],
    };
  }
}
