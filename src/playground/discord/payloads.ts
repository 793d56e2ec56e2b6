import { InteractionContextType, MessageFlags, MessageType } from "discord.js";
import { channelPayload, gatewayChannelPayload, isListed, partialChannelPayload } from "./channelPayloads.js";
import { MAX_ATTACHMENT_BYTES } from "./limits.js";
import type { Attachment, Message } from "./message.js";
import { botPermissions, memberPermissions } from "./permissions.js";
import { JOINED_AT, memberPayload, OWNER_ID, userPayload } from "./userPayloads.js";
import { BOT, type Channel, EVERYONE_PERMISSIONS, type Guild, type Role, type User, World } from "./world.js";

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
    threads: guild.threads.filter(isListed).map(channelPayload),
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
    mention_roles: message.mentionRoles,
    ...(cause && {
      webhook_id: BOT.id,
      application_id: BOT.id,
      interaction_metadata: {
        id: cause.interactionId,
        type: cause.command ? 2 : 3,
        user: userPayload(cause.user),
        authorizing_integration_owners: cause.owners,
      },
    }),
  };
}

/** The fields of an interaction that say who acts, and where. */
export function placePayload(user: User, channel: Channel, now: number): object {
  const { guild } = channel;
  const common = {
    application_id: BOT.id,
    version: 1,
    locale: user.locale ?? "en-US",
    entitlements: [],
    attachment_size_limit: MAX_ATTACHMENT_BYTES,
    app_permissions: String(botPermissions(channel, now)),
    channel_id: channel.id,
    channel: partialChannelPayload(channel),
  };
  if (!guild) {
    const context = channel.members ? InteractionContextType.PrivateChannel : InteractionContextType.BotDM;
    return { ...common, context, user: userPayload(user) };
  }
  return {
    ...common,
    context: InteractionContextType.Guild,
    guild_id: guild.id,
    guild: { id: guild.id, locale: "en-US", features: [] },
    guild_locale: "en-US",
    member: { ...memberPayload(user, guild), permissions: String(memberPermissions(user, channel)) },
  };
}
