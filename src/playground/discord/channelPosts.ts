import { PermissionFlagsBits } from "discord.js";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { checkChannelRules } from "./channelRules.js";
import { type DiscordLimits, RateWindow } from "./limits.js";
import { mentionedRoles } from "./mentions.js";
import type { Message, UploadedFiles } from "./message.js";
import { messageBody } from "./messageRules.js";
import type { MessageStore } from "./messageStore.js";
import { botCanSend, botCanView, grantedToBot, isBotTimedOut } from "./permissions.js";
import { parseBody, restError } from "./restError.js";
import { checkActive, checkUnlocked, type Threads } from "./threads.js";
import type { Channel, User, World } from "./world.js";

const REMEMBERED_NONCES = 20_000;

const historyQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(100).default(50),
  before: z.coerce.bigint().optional(),
});

function mayReadHistory(channel: Channel): boolean {
  return !channel.guild || Boolean(grantedToBot(channel) & PermissionFlagsBits.ReadMessageHistory);
}

/** The bot's requests to channels with its own token. Unlike interaction responses, they need channel permissions. */
export class ChannelPosts {
  readonly #nonces = new LRUCache<string, string>({ max: REMEMBERED_NONCES });
  readonly #recipients = new Set<User>();
  readonly #newDms = new RateWindow(1000);

  constructor(
    private readonly world: World,
    private readonly messages: MessageStore,
    private readonly threads: Threads,
    private readonly limits: DiscordLimits,
  ) {}

  /** A DM channel opens even if the user has closed their DMs. Only the message is refused. */
  openDm(recipient: User): Channel {
    if (!this.#recipients.has(recipient) && this.#newDms.add() > this.limits.newDmsPerSecond)
      throw restError("dmsTooFast");
    this.#recipients.add(recipient);
    return this.world.dmWith(recipient);
  }

  channel(id: string): Channel {
    const channel = this.world.channels.get(id);
    if (!channel) throw restError("unknownChannel");
    if (!channel.guild && channel.members) throw restError("missingAccess");
    if (!channel.guild) return channel;
    if (!botCanView(channel)) throw restError("missingAccess");
    if (!channel.guild.available) throw restError("unavailable");
    return channel;
  }

  message(channelId: string, id: string): Message {
    const message = this.messages.get(id);
    if (this.channel(channelId).id !== message?.channelId || message.ephemeral)
      throw restError("unknownMessage");
    return message;
  }

  /** Unlike an edit or a deletion, reading a message needs Read Message History. */
  read(channelId: string, id: string): Message {
    if (!mayReadHistory(this.channel(channelId))) throw restError("missingAccess");
    return this.message(channelId, id);
  }

  /** Newest first. */
  history(channelId: string, query: unknown): Message[] {
    const { limit, before } = parseBody(historyQuery, query);
    if (!mayReadHistory(this.channel(channelId))) return [];
    const older = this.messages.inChannel(channelId).filter(({ id }) => !before || BigInt(id) < before);
    return older.slice(-limit).reverse();
  }

  post(channelId: string, json: unknown, uploads: UploadedFiles): Message {
    const channel = this.channel(channelId);
    const body = parseBody(messageBody, json);
    if (channel.guild) {
      if (channel.isForum) throw restError("notATextChannel");
      if (!botCanSend(channel, this.world.now())) throw restError("missingPermissions");
      checkUnlocked(channel);
    } else if (!channel.recipient.dmsOpen) throw restError("dmsClosed");
    else if (this.world.isStranger(channel.recipient)) throw restError("noMutualServer");
    checkChannelRules(channel, body, uploads, false);

    // Discord compares a nonce with all of the author's recent messages, whatever their channel.
    const nonce = body.nonce?.toString();
    const earlier =
      nonce && body.enforce_nonce ? this.messages.get(this.#nonces.get(nonce) ?? "") : undefined;
    if (earlier && this.world.now() - earlier.createdAt < this.limits.nonceMs) return earlier;

    const change = { ...body, uploads, mentionRoles: mentionedRoles(channel, body, "post") };
    const message = this.messages.create({ channelId, ephemeral: false, nonce }, change);
    this.threads.reopen(channel);
    if (nonce) this.#nonces.set(nonce, message.id);
    return message;
  }

  edit(channelId: string, id: string, json: unknown, uploads: UploadedFiles): Message {
    const [message, body] = [this.message(channelId, id), parseBody(messageBody, json)];
    const channel = this.channel(channelId);
    if (channel.guild && isBotTimedOut(channel.guild, this.world.now()))
      throw restError("missingPermissions");
    checkActive(channel);
    checkChannelRules(channel, body, uploads, false);
    return this.messages.edit(message, {
      ...body,
      uploads,
      mentionRoles: mentionedRoles(channel, body, "post"),
    });
  }
}
