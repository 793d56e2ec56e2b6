import {
  ChannelFlags,
  ChannelType,
  InteractionContextType,
  MessageFlags,
  MessageType,
  OverwriteType,
  PermissionFlagsBits,
} from "discord.js";
import { MAX_ATTACHMENT_BYTES } from "./limits.js";
import type { Attachment, Message } from "./message.js";
import {
  BOT,
  botPermissions,
  type Channel,
  EVERYONE_PERMISSIONS,
  type Guild,
  type GuildChannel,
  memberPermissions,
  type Role,
  rolesOf,
  type User,
  World,
} from "./world.js";

const JOINED_AT = "2024-01-01T00:00:00.000000+00:00";
const OWNER_ID = "1200000000000000002";

export function userPayload({ id, name }: Pick<User, "id" | "name">): object {
  const bot = id === BOT.id;
  const names = bot
    ? { username: name, global_name: null }
    : { username: name.toLowerCase(), global_name: name };
  return { id, ...names, discriminator: "0", avatar: null, public_flags: 0, ...(bot && { bot }) };
}

export function applicationPayload({ application, guilds } = new World()): object {
  return {
    ...BOT,
    icon: null,
    description: "",
    bot: userPayload(BOT),
    approximate_guild_count: [...guilds.values()].filter(({ hasBot }) => hasBot).length,
    ...application,
  };
}

export function memberPayload(user: Pick<User, "id" | "name">, guild: Guild): object {
  return {
    user: userPayload(user),
    roles: rolesOf(guild, user.id).map(({ id }) => id),
    nick: guild.nicknames.get(user.id) ?? null,
    joined_at: JOINED_AT,
    deaf: false,
    mute: false,
    flags: 0,
  };
}

export function rolePayload(role: Role, guild: Guild): object {
  const isEveryone = role.id === guild.id;
  return {
    ...role,
    permissions: String(isEveryone ? EVERYONE_PERMISSIONS : (role.permissions ?? 0n)),
    position: isEveryone ? 0 : (role.position ?? 1),
    color: 0,
    colors: { primary_color: 0, secondary_color: null, tertiary_color: null },
    hoist: false,
    managed: role.managed ?? false,
    flags: 0,
  };
}

export function everyoneRole(guild: Guild): Role {
  return { id: guild.id, name: "@everyone", mentionable: false };
}

export function channelPayload(channel: Channel): object {
  if (!channel.guild && channel.members)
    return {
      id: channel.id,
      type: ChannelType.GroupDM,
      name: null,
      recipients: channel.members.map(userPayload),
    };
  if (!channel.guild)
    return { id: channel.id, type: ChannelType.DM, recipients: [userPayload(channel.recipient)] };
  const overwrite = { id: BOT.id, type: OverwriteType.Member, allow: "0", deny: String(channel.deniedToBot) };
  return {
    id: channel.id,
    type: ChannelType.GuildText,
    name: channel.name,
    guild_id: channel.guild.id,
    position: 0,
    parent_id: null,
    flags: 0,
    permission_overwrites: [
      ...(channel.deniedToBot ? [overwrite] : []),
      ...Object.entries(channel.allowedToRoles ?? {}).map(([id, allow]) => ({
        id,
        type: OverwriteType.Role,
        allow: String(allow),
        deny: "0",
      })),
    ],
  };
}

/** The gateway gives a channel that the bot cannot view a dummy name, and one dummy overwrite. */
export function gatewayChannelPayload(channel: GuildChannel): object {
  const { ViewChannel } = PermissionFlagsBits;
  if (!(channel.deniedToBot & ViewChannel)) return channelPayload(channel);
  return {
    ...channelPayload(channel),
    name: "___hidden___",
    flags: ChannelFlags.ChannelObfuscated,
    permission_overwrites: [
      { id: channel.guild.id, type: OverwriteType.Role, allow: "0", deny: String(ViewChannel) },
    ],
  };
}

/** In an interaction a channel has its real name, and no overwrites. */
export function partialChannelPayload(channel: Channel): object {
  return { ...channelPayload(channel), permission_overwrites: undefined };
}

export function guildPayload(guild: Guild): object {
  return {
    id: guild.id,
    name: guild.name,
    icon: null,
    owner_id: OWNER_ID,
    unavailable: false,
    joined_at: JOINED_AT,
    preferred_locale: "en-US",
    features: [],
    emojis: [],
    stickers: [],
    member_count: 1,
    members: [memberPayload(BOT, guild)],
    roles: [everyoneRole(guild), ...guild.roles].map((role) => rolePayload(role, guild)),
    channels: guild.channels.map(gatewayChannelPayload),
  };
}

export function attachmentPayload({ id, name, data, contentType, description, url }: Attachment): object {
  return {
    id,
    filename: name,
    size: data.length,
    content_type: contentType,
    description,
    url,
    proxy_url: url,
  };
}

export function messagePayload(message: Message): object {
  // A file that an embed shows leaves `attachments`, and the embed gets its address.
  const loose = new Set(message.files);
  const resolve = (media?: { url: string } | null): object | undefined => {
    const file = message.files.find(({ name }) => media?.url === `attachment://${name}`);
    if (file) loose.delete(file);
    return media ? { url: file?.url ?? media.url } : undefined;
  };
  const embeds = message.embeds.map((embed) => ({
    ...embed,
    type: "rich",
    image: resolve(embed.image),
    thumbnail: resolve(embed.thumbnail),
  }));
  const { cause } = message;
  return {
    id: message.id,
    channel_id: message.channelId,
    type: cause?.command ? MessageType.ChatInputCommand : MessageType.Default,
    author: userPayload(BOT),
    content: message.content,
    embeds,
    components: message.components,
    attachments: [...loose].map(attachmentPayload),
    flags: (message.ephemeral ? MessageFlags.Ephemeral : 0) | (message.loading ? MessageFlags.Loading : 0),
    timestamp: new Date(message.createdAt).toISOString(),
    edited_timestamp: message.editedAt ? new Date(message.editedAt).toISOString() : null,
    nonce: message.nonce,
    tts: false,
    pinned: false,
    mention_everyone: false,
    mentions: [],
    mention_roles: [],
    ...(cause && {
      webhook_id: BOT.id,
      application_id: BOT.id,
      interaction_metadata: {
        id: cause.interactionId,
        type: cause.command ? 2 : 3,
        user: userPayload(cause.user),
        authorizing_integration_owners: {},
      },
    }),
  };
}

/** The fields of an interaction that say who acts, and where. */
export function placePayload(user: User, channel: Channel): object {
  const { guild } = channel;
  const common = {
    application_id: BOT.id,
    version: 1,
    locale: user.locale ?? "en-US",
    entitlements: [],
    attachment_size_limit: MAX_ATTACHMENT_BYTES,
    app_permissions: String(botPermissions(channel)),
    channel_id: channel.id,
    channel: partialChannelPayload(channel),
  };
  if (!guild) {
    const [context, owners] = channel.members
      ? [InteractionContextType.PrivateChannel, { 1: user.id }]
      : [InteractionContextType.BotDM, { 0: "0" }];
    return { ...common, context, user: userPayload(user), authorizing_integration_owners: owners };
  }
  return {
    ...common,
    context: InteractionContextType.Guild,
    guild_id: guild.id,
    guild: { id: guild.id, locale: "en-US", features: [] },
    guild_locale: "en-US",
    member: { ...memberPayload(user, guild), permissions: String(memberPermissions(user)) },
    authorizing_integration_owners: guild.hasBot ? { 0: guild.id } : { 1: user.id },
  };
}
