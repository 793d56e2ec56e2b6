import {
  type APIEmbed,
  type ChatInputCommandInteraction,
  DiscordAPIError,
  InteractionResponseType,
  type MessageComponentInteraction,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
  Routes,
} from "discord.js";
import { endsWithin } from "../services/pendingWork.js";
import { withFiles } from "./multipart.js";
import type { Audience, Reply, ReplyFile, Row } from "./reply.js";
import { shortened } from "./text.js";

/** Discord allows 3 s. A quicker answer goes out in one request; a slower one is announced first. */
const DEFER_AFTER_MS = 1000;

export interface MessageRequest {
  readonly body: {
    content: string;
    embeds: readonly APIEmbed[];
    components: readonly Row[];
    allowed_mentions: { parse: []; roles?: string[] };
    attachments?: { id: string; filename: string; description: string }[];
  };
  readonly files: readonly ReplyFile[];
}

/** Sets every part, so that an update leaves nothing of the old message behind. It pings nobody. */
export function messageRequest({ content = "", embeds = [], rows = [], files = [] }: Reply): MessageRequest {
  const body = {
    content: shortened(content, 2000),
    embeds,
    components: rows,
    allowed_mentions: { parse: [] as [] },
  };
  if (files === "keep") return { body, files: [] };
  const attachments = files.map(({ name, alt }, id) => ({
    id: String(id),
    filename: name,
    description: shortened(alt, 1024),
  }));
  return { body: { ...body, attachments }, files };
}

/** Answers one interaction within Discord's deadline, however long the work takes. */
export class Responder {
  private acknowledged = false;

  constructor(
    private readonly rest: REST,
    private readonly interaction: ChatInputCommandInteraction | MessageComponentInteraction,
    private readonly audience: Audience,
  ) {}

  async acknowledgeIfSlow(work: Promise<unknown>): Promise<void> {
    if (await endsWithin(work, DEFER_AFTER_MS)) return;
    await this.callback(
      this.audience === "update"
        ? { type: InteractionResponseType.DeferredMessageUpdate }
        : { type: InteractionResponseType.DeferredChannelMessageWithSource, data: flagsFor(this.audience) },
    );
  }

  /** A private answer to a button leaves the button's message as it is. */
  async send(reply: Reply, audience: Audience = this.audience): Promise<void> {
    const { body, files } = messageRequest(reply);
    const { applicationId, token } = this.interaction;
    const flagged = { ...body, ...flagsFor(audience) };
    if (!this.acknowledged) {
      const { UpdateMessage, ChannelMessageWithSource } = InteractionResponseType;
      await this.callback(
        { type: audience === "update" ? UpdateMessage : ChannelMessageWithSource, data: flagged },
        files,
      );
    } else if (this.audience === "update" && audience !== "update") {
      await this.rest.post(Routes.webhook(applicationId, token), {
        ...withFiles(flagged, files),
        auth: false,
      });
    } else {
      await this.rest.patch(Routes.webhookMessage(applicationId, token), {
        ...withFiles(body, files),
        auth: false,
      });
    }
  }

  private async callback(body: object, files: readonly ReplyFile[] = []): Promise<void> {
    const { id, token } = this.interaction;
    try {
      await this.rest.post(Routes.interactionCallback(id, token), { ...withFiles(body, files), auth: false });
    } catch (error) {
      // discord.js repeats a request after a 500, though the first may have been taken.
      if (!hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error;
    }
    this.acknowledged = true;
  }
}

function flagsFor(audience: Audience): { flags?: MessageFlags } {
  return audience === "private" ? { flags: MessageFlags.Ephemeral } : {};
}

export function hasCode(error: unknown, ...codes: number[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}
