import { type Client, RESTJSONErrorCodes as Code, PermissionFlagsBits, Routes } from "discord.js";
import type { Directory, MemberInfo } from "../features/discordSender.js";
import type { MessageAddress } from "../features/liveMessages/liveMarks.js";
import { hasCode } from "./answerApi.js";
import { cachedRights } from "./rights.js";

const ANSWER_MS = 10_000;

export class DiscordDirectory implements Directory {
  constructor(
    private readonly client: Client<true>,
    private readonly now: () => number,
  ) {}

  /** Asking the gateway for members by their ids needs no privileged intent, unlike asking for all of them. */
  async find(guildId: string, userIds: string[]): Promise<ReadonlyMap<string, MemberInfo>> {
    const guild = this.client.guilds.cache.get(guildId);
    if (!guild?.available) throw new Error("The server is unavailable, or on another process's shard");
    const members = await guild.members.fetch({ user: userIds, time: ANSWER_MS });
    return members.mapValues(({ displayName, roles }) => ({
      name: displayName,
      roleIds: [...roles.cache.keys()],
    }));
  }

  async hasMessage({ channelId, messageId }: MessageAddress): Promise<boolean | undefined> {
    const { ViewChannel, ReadMessageHistory } = PermissionFlagsBits;
    if (cachedRights(this.client, channelId, this.now())?.has([ViewChannel, ReadMessageHistory]) === false)
      return undefined;
    return this.client.rest.get(Routes.channelMessage(channelId, messageId)).then(
      () => true,
      (err: unknown) => (hasCode(err, Code.UnknownMessage, Code.UnknownChannel) ? false : undefined),
    );
  }
}
