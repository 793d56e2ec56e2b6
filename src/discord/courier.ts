import {
  type APIChannel,
  type APIMessage,
  type Client,
  RESTJSONErrorCodes as Code,
  ComponentType,
  DiscordAPIError,
  PermissionFlagsBits,
  Routes,
} from "discord.js";
import type { Logger } from "pino";
import type { Courier, DailyPost, Delivery, ReminderNote } from "../services/jobs/courier.js";
import type { Pictures } from "../services/pictures.js";
import { customId } from "./customId.js";
import { withFiles } from "./multipart.js";
import type { Reply } from "./reply.js";
import { hasCode, messageRequest } from "./responder.js";
import { dailyPostReply, reminderReply } from "./views/dailyPost.js";

const MESSAGES_A_PAGE = 100;
const MOST_PAGES_SEARCHED = 20;
/** Our clock and Discord's may differ. */
const CLOCK_SLACK_MS = 300_000;

/** Sends through REST alone, so any process can post for any server, whichever shards it serves. */
export class DiscordCourier implements Courier {
  constructor(
    private readonly client: Client<true>,
    private readonly pictures: Pictures,
    private readonly log: Logger,
  ) {}

  async post(post: DailyPost): Promise<Delivery> {
    const reply = await dailyPostReply(this.pictures, post);
    return this.attempt(() => this.send(post.channelId, reply, nonce(post.guildId, post.day), post.roleId));
  }

  serves(guildId: string): boolean {
    return this.client.guilds.cache.has(guildId);
  }

  async findPost({ channelId, day }: DailyPost, since: number): Promise<Delivery | "absent"> {
    // Without this right Discord lists no messages, which would look like proof of absence.
    const channel = this.client.channels.cache.get(channelId);
    const rights = channel && !channel.isDMBased() ? channel.permissionsFor(this.client.user) : null;
    if (rights && !rights.has(PermissionFlagsBits.ReadMessageHistory)) return "forbidden";

    return this.attempt(async () => {
      const query = new URLSearchParams({ limit: String(MESSAGES_A_PAGE) });
      for (let page = 0; page < MOST_PAGES_SEARCHED; page++) {
        const messages = (await this.client.rest.get(Routes.channelMessages(channelId), {
          query,
        })) as APIMessage[];
        if (messages.some((message) => this.isPostOf(message, day))) return "sent";
        const oldest = messages.at(-1);
        if (!oldest || messages.length < MESSAGES_A_PAGE) return "absent";
        if (Date.parse(oldest.timestamp) < since - CLOCK_SLACK_MS) return "absent";
        query.set("before", oldest.id);
      }
      // Buried too deep to tell. A missing post is the lesser harm.
      return "sent";
    });
  }

  remind(note: ReminderNote): Promise<Delivery> {
    return this.attempt(async () => {
      const body = { recipient_id: note.userId };
      const channel = (await this.client.rest.post(Routes.userChannels(), { body })) as APIChannel;
      return this.send(channel.id, reminderReply(note), nonce(note.userId, note.day), null);
    });
  }

  private isPostOf({ author, components = [], webhook_id }: APIMessage, day: number): boolean {
    const buttons = components.flatMap((part) =>
      part.type === ComponentType.ActionRow ? part.components : [],
    );
    const id = customId("play", day);
    return (
      author.id === this.client.user.id &&
      !webhook_id &&
      buttons.some((part) => "custom_id" in part && part.custom_id === id)
    );
  }

  private async send(channelId: string, reply: Reply, nonce: string, roleId: string | null): Promise<"sent"> {
    const { body, files } = messageRequest(reply);
    const allowed_mentions = { parse: [], roles: roleId ? [roleId] : [] };
    await this.client.rest.post(
      Routes.channelMessages(channelId),
      withFiles({ ...body, allowed_mentions, nonce, enforce_nonce: true }, files),
    );
    return "sent";
  }

  private async attempt<T>(request: () => Promise<T>): Promise<T | Delivery> {
    try {
      return await request();
    } catch (err) {
      this.log.warn({ err }, "Discord did not take a message");
      if (hasCode(err, Code.UnknownChannel, Code.UnknownGuild, Code.UnknownUser)) return "gone";
      const refused = err instanceof DiscordAPIError && err.status === 403;
      return refused || hasCode(err, Code.CannotSendMessagesToThisUser) ? "forbidden" : "unsure";
    }
  }
}

/** discord.js repeats a request after a 500; with this, Discord drops the repeat. At most 25 characters. */
function nonce(recipientId: string, day: number): string {
  return `${BigInt(recipientId).toString(36)}-${day}`;
}
