import {
  type APIChannel,
  type APIMessage,
  type Client,
  RESTJSONErrorCodes as Code,
  ComponentType,
  Events,
  PermissionFlagsBits,
  PermissionsBitField,
  Routes,
  Status,
} from "discord.js";
import type { Logger } from "pino";
import type {
  DailyPost,
  Delivery,
  Destination,
  DiscordSender,
  EditOutcome,
  LiveContent,
  ReminderDelivery,
  ReminderNote,
} from "../features/discordSender.js";
import type { MessageAddress } from "../features/liveMessages/liveMarks.js";
import type { Pictures } from "../features/play/pictures.js";
import { sayIn } from "../text/languages.js";
import type { Say } from "../text/say.js";
import { hasCode } from "./answerApi.js";
import { customId } from "./customId.js";
import { DiscordDirectory } from "./directory.js";
import { fitted } from "./fallback.js";
import { withLaunchButton } from "./launch.js";
import { withFiles } from "./multipart.js";
import type { Reply } from "./reply.js";
import { messageRequest } from "./responder.js";
import { cachedRights } from "./rights.js";
import { DiscordRoles } from "./roles.js";
import { editFailure, postFailure, reminderFailure } from "./sendFailures.js";
import { challengeReply } from "./views/challenge.js";
import { dailyPostReply, reminderReply } from "./views/dailyPost.js";
import { contentWithoutNames, withoutNames } from "./withoutNames.js";

const MESSAGES_A_PAGE = 100;
const MOST_PAGES_SEARCHED = 20;
/** Our clock and Discord's may differ. */
const DISCORD_CLOCK_SLACK_MS = 300_000;

/** Sends the messages that answer no interaction: posts, edits and reminders. */
export class RestSender implements DiscordSender {
  readonly roles: DiscordRoles;
  readonly directory: DiscordDirectory;
  private connections = 0;

  constructor(
    private readonly client: Client<true>,
    private readonly pictures: Pictures,
    private readonly log: Logger,
    private readonly now: () => number,
  ) {
    this.directory = new DiscordDirectory(client, now);
    this.roles = new DiscordRoles(client);
    for (const event of [Events.ShardReady, Events.ShardResume] as const)
      client.on(event, () => this.connections++);
  }

  get session(): number | undefined {
    return this.client.ws.shards.every(({ status }) => status === Status.Ready)
      ? this.connections
      : undefined;
  }

  get share(): number {
    return Math.min(1, Math.max(1, this.client.ws.shards.size) / (this.client.options.shardCount ?? 1));
  }

  async post(post: DailyPost, to: Destination, onPosted: (messageId: string) => void): Promise<Delivery> {
    const delivery = await this.postAsItIs(post, to, onPosted);
    const bare = delivery === "blocked" && withoutNames(post);
    return bare ? this.postAsItIs(bare, to, onPosted) : delivery;
  }

  async edit(message: MessageAddress, content: LiveContent): Promise<EditOutcome> {
    let outcome = await this.editMessage(message, content);
    const bare = outcome === "blocked" && contentWithoutNames(content);
    if (bare) outcome = await this.editMessage(message, bare);
    return outcome === "blocked" ? "failed" : outcome;
  }

  serves(guildId: string): boolean {
    return this.client.guilds.cache.has(guildId);
  }

  async findPost(
    { channelId, day }: { channelId: string; day: number },
    since: number,
    onPosted: (messageId: string) => void,
  ): Promise<Delivery | "absent"> {
    // Without this right Discord lists no messages, which would look like proof of absence.
    const rights = this.rightsIn(channelId);
    if (rights && !rights.has(PermissionFlagsBits.ReadMessageHistory)) return "forbidden";

    return this.attempt(async () => {
      const query = new URLSearchParams({ limit: String(MESSAGES_A_PAGE) });
      for (let page = 0; page < MOST_PAGES_SEARCHED; page++) {
        const messages = (await this.client.rest.get(Routes.channelMessages(channelId), {
          query,
        })) as APIMessage[];
        const found = messages.find((message) => this.isPostOf(message, day));
        if (found) {
          onPosted(found.id);
          return "sent";
        }
        const oldest = messages.at(-1);
        if (!oldest || messages.length < MESSAGES_A_PAGE) return "absent";
        if (Date.parse(oldest.timestamp) < since - DISCORD_CLOCK_SLACK_MS) return "absent";
        query.set("before", oldest.id);
      }
      // Buried too deep to tell. A missing post is the lesser harm.
      return "sent";
    });
  }

  async remind(note: ReminderNote): Promise<ReminderDelivery> {
    let { channelId } = note;
    try {
      const body = { recipient_id: note.userId };
      channelId ??= ((await this.client.rest.post(Routes.userChannels(), { body })) as APIChannel).id;
      return {
        delivery: await this.send(channelId, reminderReply(note), nonce(note.userId, note.day), null),
        channelId,
      };
    } catch (err) {
      if (note.channelId && hasCode(err, Code.UnknownChannel, Code.MissingAccess))
        return this.remind({ ...note, channelId: null });
      this.log.warn({ err }, "Discord did not take a reminder");
      // Without a channel nothing was sent, so that much is certain.
      const delivery = reminderFailure(err);
      return { delivery: delivery === "unsure" && !channelId ? "refused" : delivery, channelId };
    }
  }

  private async render(content: LiveContent): Promise<{ reply: Reply; say: Say; roleId: string | null }> {
    if (content.kind === "challenge")
      return {
        reply: challengeReply(content.race),
        say: sayIn(content.race.challenge.language),
        roleId: null,
      };
    if (content.kind === "moved") {
      const say = sayIn(content.language);
      return { reply: { content: say("chat-post-moved") }, say, roleId: null };
    }
    const { guildId, language } = content.post;
    const say = sayIn(language);
    // A role that was deleted would be shown as "@deleted-role".
    const guild = this.client.guilds.cache.get(guildId);
    const isDeleted = guild?.available && !guild.roles.cache.has(content.post.roleId ?? "");
    const roleId = isDeleted ? null : content.post.roleId;
    const reply = await dailyPostReply(this.pictures, { ...content.post, roleId });
    return { reply: withLaunchButton(reply, this.client, say), say, roleId };
  }

  private async editMessage(
    { channelId, messageId }: MessageAddress,
    content: LiveContent,
  ): Promise<EditOutcome | "blocked"> {
    const { rest } = this.client;
    const rights = this.rightsIn(channelId);
    // Refused requests count toward a ban of our address.
    if (rights && !rights.has(PermissionFlagsBits.ViewChannel)) return "failed";
    const { reply, say, roleId } = await this.render(content);
    const { body, files } = messageRequest(rights ? fitted(reply, rights, say) : reply);
    // An edit notifies nobody, but would erase a mention that it does not allow.
    const request = withFiles({ ...body, allowed_mentions: mentioning(roleId) }, files);
    const patch = (): Promise<unknown> => rest.patch(Routes.channelMessage(channelId, messageId), request);
    try {
      await patch().catch(async (err: unknown) => {
        if (!hasCode(err, Code.InvalidActionOnArchivedThread)) throw err;
        await rest.patch(Routes.channel(channelId), { body: { archived: false } });
        await patch();
      });
      return "edited";
    } catch (err) {
      this.log.warn({ err }, "Discord did not take an edit");
      return editFailure(err);
    }
  }

  private async postAsItIs(
    post: DailyPost,
    { channelId, version }: Destination,
    onPosted: (messageId: string) => void,
  ): Promise<Delivery> {
    const { reply: whole, say, roleId } = await this.render({ kind: "post", post });
    const send = async (reply: Reply): Promise<Delivery> => {
      const delivery = await this.attempt(() =>
        this.send(channelId, reply, nonce(post.guildId, post.day, version), roleId, onPosted),
      );
      return delivery === "sent" && reply !== whole ? "plain" : delivery;
    };
    const rights = this.rightsIn(channelId);
    if (rights) return send(fitted(whole, rights, say));
    const delivery = await send(whole);
    return delivery === "forbidden" ? send(fitted(whole, new PermissionsBitField(), say)) : delivery;
  }

  private rightsIn(channelId: string): Readonly<PermissionsBitField> | null {
    return cachedRights(this.client, channelId, this.now());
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

  private async send(
    channelId: string,
    reply: Reply,
    nonce: string,
    roleId: string | null,
    onPosted?: (messageId: string) => void,
  ): Promise<"sent"> {
    const { body, files } = messageRequest(reply);
    const allowed_mentions = mentioning(roleId);
    const request = withFiles({ ...body, allowed_mentions, nonce, enforce_nonce: true }, files);
    const message = (await this.client.rest.post(Routes.channelMessages(channelId), request)) as APIMessage;
    onPosted?.(message.id);
    return "sent";
  }

  private async attempt<T>(request: () => Promise<T>): Promise<T | Delivery> {
    try {
      return await request();
    } catch (err) {
      this.log.warn({ err }, "Discord did not take a message");
      return postFailure(err);
    }
  }
}

function mentioning(roleId: string | null): { parse: []; roles: string[] } {
  return { parse: [], roles: roleId ? [roleId] : [] };
}

/** discord.js repeats a request after a 500; with this, Discord drops the repeat. At most 25 characters. */
function nonce(recipientId: string, day: number, version = 0): string {
  return `${BigInt(recipientId).toString(36)}-${day}-${version % 10_000}`;
}
