import { LRUCache } from "lru-cache";
import { z } from "zod";
import { apiError, parseBody } from "./apiError.js";
import type { Message, Uploads } from "./message.js";
import { messageBody } from "./messageRules.js";
import type { MessageStore } from "./messageStore.js";
import { botPermissions, type Channel, permissionBits, type World } from "./world.js";

const REMEMBERED_NONCES = 20_000;

const historyQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(100).default(50),
  before: z.coerce.bigint().optional(),
});

/** What the bot does in channels under its own token, where, unlike in an interaction, its rights count. */
export class ChannelPosts {
  readonly #nonces = new LRUCache<string, string>({ max: REMEMBERED_NONCES });

  constructor(
    private readonly world: World,
    private readonly messages: MessageStore,
    private readonly nonceMs: number,
    private readonly now: () => number,
  ) {}

  channel(id: string): Channel {
    const channel = this.world.channels.get(id);
    if (!channel) throw apiError("unknownChannel");
    if (!channel.guild) return channel;
    if (!channel.guild.hasBot || channel.deniedToBot & permissionBits(["ViewChannel"]))
      throw apiError("missingAccess");
    if (!channel.guild.available) throw apiError("unavailable");
    return channel;
  }

  message(channelId: string, id: string): Message {
    const message = this.messages.get(id);
    if (this.channel(channelId).id !== message?.channelId || message.ephemeral)
      throw apiError("unknownMessage");
    return message;
  }

  /** Newest first. */
  history(channelId: string, query: unknown): Message[] {
    const { limit, before } = parseBody(historyQuery, query);
    const channel = this.channel(channelId);
    if (channel.guild && channel.deniedToBot & permissionBits(["ReadMessageHistory"])) return [];
    const older = this.messages.inChannel(channelId).filter(({ id }) => !before || BigInt(id) < before);
    return older.slice(-limit).reverse();
  }

  post(channelId: string, json: unknown, uploads: Uploads): Message {
    const channel = this.channel(channelId);
    const body = parseBody(messageBody, json);
    if (channel.guild) {
      const needed =
        permissionBits(["SendMessages"]) |
        permissionBits(body.embeds?.length ? ["EmbedLinks"] : []) |
        permissionBits(uploads.size > 0 ? ["AttachFiles"] : []);
      if (needed & ~botPermissions(channel)) throw apiError("missingPermissions");
    } else if (!channel.recipient.dmsOpen) throw apiError("dmsClosed");

    // Discord compares a nonce with all of the author's recent messages, whatever their channel.
    const nonce = body.nonce?.toString();
    const earlier =
      nonce && body.enforce_nonce ? this.messages.get(this.#nonces.get(nonce) ?? "") : undefined;
    if (earlier && this.now() - earlier.createdAt < this.nonceMs) return earlier;

    const message = this.messages.create({ channelId, ephemeral: false, nonce }, body, uploads);
    if (nonce) this.#nonces.set(nonce, message.id);
    return message;
  }

  edit(channelId: string, id: string, json: unknown, uploads: Uploads): Message {
    return this.messages.edit(this.message(channelId, id), parseBody(messageBody, json), uploads);
  }
}
