import { z } from "zod";
import { channelPayload, channelType, isListed, threadMemberPayload } from "./channelPayloads.js";
import type { Gateway } from "./gateway.js";
import { botCanSend, botCanView } from "./permissions.js";
import { parseBody, restError } from "./restError.js";
import { snowflake } from "./snowflake.js";
import { type Channel, type GuildChannel, isThread, type Thread, type World } from "./world.js";

export interface ThreadOptions {
  readonly private?: boolean;
  /** Whether the bot was added to it, without which it cannot see a private thread. Default: false. */
  readonly hasBot?: boolean;
}

const reopening = z.object({ archived: z.literal(false, "The stand-in can only reopen a thread.") });

/** Makes, archives, reopens and deletes threads, and tells the bot of those that it can view. */
export class Threads {
  constructor(
    private readonly world: World,
    private readonly gateway: Gateway,
  ) {}

  add(parent: GuildChannel, name: string, options: ThreadOptions): Thread {
    const { private: isPrivate = false, hasBot = false } = options;
    if (parent.thread) throw new Error("A thread cannot hold threads.");
    if (parent.isForum && isPrivate) throw new Error("A forum post cannot be private.");
    const thread = { parent, isPrivate, hasBot, archived: false, locked: false, changedAt: this.world.now() };
    const channel = { id: snowflake(), name, guild: parent.guild, deniedToBot: 0n, thread };
    parent.guild.threads.push(channel);
    this.world.channels.set(channel.id, channel);
    this.#tell(channel, "THREAD_CREATE", { ...channelPayload(channel), newly_created: true });
    return channel;
  }

  setState(channel: Thread, state: { archived: boolean; locked: boolean }): void {
    if (!this.world.channels.has(channel.id)) return;
    Object.assign(channel.thread, state, { changedAt: this.world.now() });
    this.#tell(channel, "THREAD_UPDATE", channelPayload(channel));
  }

  delete(channel: Thread): void {
    const { id, guild, thread } = channel;
    this.#forget(channel);
    const data = { id, guild_id: guild.id, parent_id: thread.parent.id, type: channelType(channel) };
    this.#tell(channel, "THREAD_DELETE", data);
  }

  /** The bot hears only of the parent's deletion. */
  deleteUnder(parent: GuildChannel): void {
    for (const channel of threadsUnder(parent)) this.#forget(channel);
  }

  /** Tells a bot that has gained access to a channel of the threads in it. */
  sync(parent: GuildChannel): void {
    const listed = threadsUnder(parent).filter(isListed);
    this.#tell(parent, "THREAD_LIST_SYNC", {
      guild_id: parent.guild.id,
      channel_ids: [parent.id],
      threads: listed.map(channelPayload),
      members: listed.filter(({ thread }) => thread.hasBot).map(threadMemberPayload),
    });
  }

  /** A new public message does this. Any other channel is left as it is. */
  reopen(channel: Channel): void {
    if (isThread(channel) && channel.thread.archived)
      this.setState(channel, { archived: false, locked: false });
  }

  /** `PATCH /channels/:id`. Any other change would need a right that the bot lacks. Throws `RestError`. */
  reopenAsBot(channel: Channel, body: unknown): Thread {
    if (!isThread(channel) || !botCanSend(channel, this.world.now())) throw restError("missingPermissions");
    parseBody(reopening, body);
    checkUnlocked(channel);
    this.reopen(channel);
    return channel;
  }

  #forget(channel: Thread): void {
    const { threads } = channel.guild;
    threads.splice(threads.indexOf(channel), 1);
    this.world.channels.delete(channel.id);
  }

  #tell(channel: GuildChannel, event: string, data: object): void {
    if (botCanView(channel)) this.gateway.dispatchIn(channel.guild, event, data);
  }
}

function threadsUnder(parent: GuildChannel): Thread[] {
  return parent.guild.threads.filter(({ thread }) => thread.parent === parent);
}

/** A locked thread takes no new message. Throws `RestError`. */
export function checkUnlocked(channel: Channel): void {
  if (isThread(channel) && channel.thread.locked) throw restError("threadLocked");
}

/** An archived thread takes no edit. Throws `RestError`. */
export function checkActive(channel: Channel): void {
  if (isThread(channel) && channel.thread.archived) throw restError("threadArchived");
}
