import {
  ChannelFlags,
  type Guild,
  type GuildBasedChannel,
  OAuth2Scopes,
  PermissionFlagsBits,
  PermissionsBitField,
} from "discord.js";
import { Refusal } from "../runtime/refusal.js";
import { phrase } from "../text/say.js";

/** The bot reads the history to see whether an unconfirmed post has arrived. */
const POSTING_RIGHTS = new Map([
  [PermissionFlagsBits.ViewChannel, phrase("server-right-view")],
  [PermissionFlagsBits.SendMessages, phrase("server-right-send")],
  [PermissionFlagsBits.EmbedLinks, phrase("server-right-embed")],
  [PermissionFlagsBits.AttachFiles, phrase("server-right-attach")],
  [PermissionFlagsBits.ReadMessageHistory, phrase("server-right-history")],
]);

/** Whether Discord has replaced the channel's name and overwrites with dummies, as the bot cannot view it. */
export function isObfuscated({ flags }: GuildBasedChannel): boolean {
  return Boolean(flags.bitfield & ChannelFlags.ChannelObfuscated);
}

export function inviteLink(applicationId: string): string {
  const query = new URLSearchParams({
    client_id: applicationId,
    scope: `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`,
    permissions: String(PermissionsBitField.resolve([...POSTING_RIGHTS.keys()])),
  });
  return `https://discord.com/oauth2/authorize?${query}`;
}

/** Throws a `Refusal` that names whatever would stop the daily post, or its ping. */
export async function checkPostingRights(
  guild: Guild,
  channelId: string,
  roleId: string | null,
): Promise<void> {
  const channel = guild.channels.cache.get(channelId);
  if (!channel?.isTextBased() || isObfuscated(channel)) throw new Refusal(phrase("refusal-setup-channel"));
  const rights = channel.permissionsFor(guild.members.me ?? (await guild.members.fetchMe()));
  const missing = [...POSTING_RIGHTS].flatMap(([right, name]) => (rights.has(right) ? [] : [name]));
  if (missing.length > 0)
    throw new Refusal(phrase("refusal-setup-rights", { channel: channel.name, rights: missing }));
  const role = roleId ? guild.roles.cache.get(roleId) : undefined;
  if (role && !role.mentionable && !rights.has(PermissionFlagsBits.MentionEveryone))
    throw new Refusal(phrase("refusal-setup-ping", { role: role.name, channel: channel.name }));
}
