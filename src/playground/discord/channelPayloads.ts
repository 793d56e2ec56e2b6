import { ChannelFlags, ChannelType, OverwriteType, PermissionFlagsBits } from "discord.js";
import { botCanView } from "./permissions.js";
import { JOINED_AT, OWNER_ID, userPayload } from "./userPayloads.js";
import { BOT, type Channel, type GuildChannel, isThread, type Thread } from "./world.js";

export function channelType({ thread, isForum }: GuildChannel): ChannelType {
  if (thread) return thread.isPrivate ? ChannelType.PrivateThread : ChannelType.PublicThread;
  return isForum ? ChannelType.GuildForum : ChannelType.GuildText;
}

function overwritePayloads({ deniedToBot, deniedToMembers, allowedToRoles = {} }: GuildChannel): object[] {
  const members = Object.entries({ [BOT.id]: deniedToBot, ...deniedToMembers })
    .filter(([, deny]) => deny)
    .map(([id, deny]) => ({ id, type: OverwriteType.Member, allow: "0", deny: String(deny) }));
  const roles = Object.entries(allowedToRoles).map(([id, allow]) => ({
    id,
    type: OverwriteType.Role,
    allow: String(allow),
    deny: "0",
  }));
  return [...members, ...roles];
}

/** The bot's own membership of a thread. */
export function threadMemberPayload({ id }: Thread): object {
  return { id, user_id: BOT.id, join_timestamp: JOINED_AT, flags: 0 };
}

function threadFields(channel: Thread): object {
  const { parent, hasBot, archived, locked, changedAt } = channel.thread;
  return {
    parent_id: parent.id,
    owner_id: OWNER_ID,
    message_count: 0,
    total_message_sent: 0,
    member_count: hasBot ? 2 : 1,
    thread_metadata: {
      archived,
      locked,
      archive_timestamp: new Date(changedAt).toISOString(),
      auto_archive_duration: 1440,
    },
    ...(hasBot && { member: threadMemberPayload(channel) }),
  };
}

export function channelPayload(channel: Channel): object {
  const { id } = channel;
  if (!channel.guild && channel.members)
    return { id, type: ChannelType.GroupDM, name: null, recipients: channel.members.map(userPayload) };
  if (!channel.guild) return { id, type: ChannelType.DM, recipients: [userPayload(channel.recipient)] };
  const common = { id, type: channelType(channel), name: channel.name, guild_id: channel.guild.id, flags: 0 };
  if (isThread(channel)) return { ...common, ...threadFields(channel) };
  return { ...common, position: 0, parent_id: null, permission_overwrites: overwritePayloads(channel) };
}

/** The gateway gives a channel that the bot cannot view a dummy name, and one dummy overwrite. */
export function gatewayChannelPayload(channel: GuildChannel): object {
  if (botCanView(channel)) return channelPayload(channel);
  const deny = String(PermissionFlagsBits.ViewChannel);
  return {
    ...channelPayload(channel),
    name: "___hidden___",
    flags: ChannelFlags.ChannelObfuscated,
    permission_overwrites: [{ id: channel.guild.id, type: OverwriteType.Role, allow: "0", deny }],
  };
}

/** In an interaction a channel has its real name, and neither overwrites nor the bot's membership. */
export function partialChannelPayload(channel: Channel): object {
  return { ...channelPayload(channel), permission_overwrites: undefined, member: undefined };
}

/** The gateway lists only these, at a login and when the bot gains access to their parent. */
export function isListed(channel: Thread): boolean {
  return !channel.thread.archived && botCanView(channel);
}
