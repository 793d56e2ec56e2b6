import { createHash } from "node:crypto";
import type { Context } from "../../runtime/context.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import type { DiscordSender, LiveContent } from "../discordSender.js";
import type { LiveKind } from "./liveMarks.js";

/** A message's changes are gathered into at most one edit in this time. */
export const EDIT_EVERY_MS = 60_000;

export interface CurrentContent {
  /** Absent if the message is to stay as it is for now. */
  readonly content?: LiveContent;
  /** When it changes by the passing of time alone. */
  readonly changesAt?: number | undefined;
}

/** What a message should show now, or undefined if it is to be edited no more. `ids` are the parts of its key. */
type LiveSource = (ids: string[], guildId: string) => Promise<CurrentContent | undefined>;

/** Equal for two contents that look the same. A stored puzzle never changes, so its id stands for it. */
export function fingerprint(content: LiveContent): string {
  const facts = JSON.stringify(content, (name, value) => (name === "stored" ? value.id : value));
  return createHash("sha256").update(facts).digest("base64url");
}

/** Edits channel messages until they show the stored state. */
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
    const where = { key, messageId: message.messageId };
    const [kind = "", ...ids] = key.split(":");
    const current = await this.sources.get(kind)?.(ids, message.guildId);
    if (!current) {
      await db.liveMessage.deleteMany({ where });
      return {};
    }
    const { content } = current;
    const shown = content && fingerprint(content);
    if (!content || !shown || shown === message.shown) return { runAgainAt: current.changesAt };

    // If the answer is lost, the message may show either version.
    await db.liveMessage.updateMany({ where, data: { shown: null } });
    const outcome = await sender.edit(message, content);
    if (outcome === "failed") return { usedTurn: true, failed: true };
    if (outcome === "ended") await db.liveMessage.deleteMany({ where });
    else await db.liveMessage.updateMany({ where, data: { shown } });
    return { usedTurn: true, runAgainAt: current.changesAt };
  }
}
