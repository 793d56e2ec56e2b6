import {
  type APIEmbed,
  type BaseInteraction,
  InteractionResponseType,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
  type RequestData,
} from "discord.js";
import { endsWithin } from "../runtime/pendingWork.js";
import { Refusal } from "../runtime/refusal.js";
import { phrase } from "../text/say.js";
import { AnswerApi, hasCode } from "./answerApi.js";
import { pieces } from "./fallback.js";
import { withFiles } from "./multipart.js";
import type { Audience, Reply, ReplyFile, Row } from "./reply.js";
import { shortened } from "./text.js";

/** Discord allows 3 s. A quicker answer goes out in one request; a slower one is announced first. */
const DEFER_AFTER_MS = 1000;
const LONGEST_CONTENT = 2000;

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
    content: shortened(content, LONGEST_CONTENT),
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

/** The interaction has expired, or another copy of the bot has answered it. */
function isPastAnswering(error: unknown): boolean {
  return hasCode(
    error,
    RESTJSONErrorCodes.UnknownInteraction,
    RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged,
  );
}

/** Gives one interaction its first response, once, and its answer. */
export class Responder {
  private readonly api: AnswerApi;
  private deferral: Promise<void> | undefined;
  private acknowledged = false;
  private isThinking = false;
  /** The message that filled a public deferral, if the channel can see it. */
  publicMessageId: string | undefined;
  /** Why nothing can be sent any more. */
  private closedBy: unknown;

  constructor(
    rest: REST,
    interaction: Pick<BaseInteraction, "id" | "token" | "applicationId">,
    /** Who sees the message that a deferral has promised. */
    public audience: Audience = "private",
  ) {
    this.api = new AnswerApi(rest, interaction);
  }

  /** Tells Discord that an answer will follow. Rejects with a `Refusal` if Discord does not accept that. */
  acknowledge(): Promise<void> {
    const { DeferredMessageUpdate, DeferredChannelMessageWithSource } = InteractionResponseType;
    const isUpdate = this.audience === "update";
    const body = isUpdate
      ? { type: DeferredMessageUpdate }
      : { type: DeferredChannelMessageWithSource, data: flagsFor(this.audience) };
    this.deferral ??= this.callback({ body }).then(
      () => {
        this.isThinking = !isUpdate;
      },
      () => {
        throw new Refusal(phrase("refusal-not-acknowledged"));
      },
    );
    return this.deferral;
  }

  /** Acknowledges unless the work ends in time. If Discord does not accept that, `send` reports it. */
  async acknowledgeIfSlow(work: Promise<unknown>, ageMs = 0, patience = 1): Promise<void> {
    if (!(await endsWithin(work, (DEFER_AFTER_MS - ageMs) * patience)))
      await this.acknowledge().catch(() => {});
  }

  /** Rejects if a deferral has been sent and was not taken. */
  async stillWaiting(): Promise<void> {
    await this.deferral;
  }

  get canAnswer(): boolean {
    return this.closedBy === undefined;
  }

  /** Text that is too long for one message goes on in further ones. */
  async send(reply: Reply, audience: Audience = this.audience): Promise<void> {
    await this.deferral?.catch(() => {});
    if (!this.canAnswer) throw this.closedBy;
    const [content = "", ...rest] = pieces(reply.content ?? "", LONGEST_CONTENT);
    await this.sendFirst(messageRequest({ ...reply, content }), audience);
    for (const content of rest) {
      const { body } = messageRequest({ content });
      await this.api.followUp({
        body: { ...body, ...flagsFor(audience === "public" ? audience : "private") },
      });
    }
  }

  /** A private answer to a button leaves the button's message as it is. */
  private async sendFirst({ body, files }: MessageRequest, audience: Audience): Promise<void> {
    const flagged = { ...body, ...flagsFor(audience) };
    if (!this.acknowledged) {
      const { UpdateMessage, ChannelMessageWithSource } = InteractionResponseType;
      const type = audience === "update" ? UpdateMessage : ChannelMessageWithSource;
      return this.callback(withFiles({ type, data: flagged }, files));
    }
    if (audience === "update" || (this.isThinking && audience === this.audience)) {
      const { id, flags = 0 } = await this.api.edit(withFiles(body, files)).catch((error: unknown) => {
        if (hasCode(error, RESTJSONErrorCodes.UnknownMessage)) this.isThinking = false;
        throw error;
      });
      this.isThinking = false;
      if (audience === "public" && !(flags & MessageFlags.Ephemeral)) this.publicMessageId = id;
      return;
    }
    // A follow-up would fill the public placeholder, for all to see.
    if (this.isThinking) await this.api.delete();
    this.isThinking = false;
    await this.api.followUp(withFiles(flagged, files));
  }

  private async callback(request: RequestData): Promise<void> {
    try {
      await this.api.callback(request);
      this.acknowledged = true;
    } catch (error) {
      if (isPastAnswering(error)) this.closedBy = error;
      throw error;
    }
  }
}

function flagsFor(audience: Audience): { flags?: MessageFlags } {
  return audience === "private" ? { flags: MessageFlags.Ephemeral } : {};
}
