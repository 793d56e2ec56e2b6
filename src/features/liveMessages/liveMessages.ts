import type { LiveMessage } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import type { DiscordSender, LiveContent } from "../discordSender.js";
import type { LiveKind } from "./liveMarks.js";

/** A message's changes are gathered into at most one edit in this time. */
export const EDIT_EVERY_MS = 60_000;

/** What the message should show now, or undefined if it is to be edited no more. */
type LiveSource = (id: string, message: LiveMessage) => Promise<LiveContent | undefined>;

/** Edits channel messages to show the stored state. */
export class LiveMessages {
  private readonly sources = new Map<string, LiveSource>();

  constructor(private readonly context: Context) {}

  addSource(kind: LiveKind, source: LiveSource): void {
    this.sources.set(kind, source);
  }

  async edit(key: string, sender: DiscordSender): Promise<JobResult> {
    const { db, now } = this.context;
    const message = await db.liveMessage.findUnique({ where: { key } });
    if (!message || message.until.getTime() <= now()) return {};
    const [kind = "", id = ""] = key.split(":");
    const content = await this.sources.get(kind)?.(id, message);
    const outcome = content ? await sender.edit(message, content) : "ended";
    if (outcome === "ended")
      await db.liveMessage.deleteMany({ where: { key, messageId: message.messageId } });
    return { failed: outcome === "failed", usedTurn: content !== undefined };
  }
}
