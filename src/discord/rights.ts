import { type Guild, OAuth2Scopes, PermissionFlagsBits, PermissionsBitField } from "discord.js";
import { Refusal } from "../services/refusal.js";
import { listed } from "./text.js";

/** By the names that Discord's settings show. History is read to find a post whose fate is in doubt. */
const POSTING_RIGHTS = {
  "View Channel": PermissionFlagsBits.ViewChannel,
  "Send Messages": PermissionFlagsBits.SendMessages,
  "Embed Links": PermissionFlagsBits.EmbedLinks,
  "Attach Files": PermissionFlagsBits.AttachFiles,
  "Read Message History": PermissionFlagsBits.ReadMessageHistory,
};

export function inviteLink(applicationId: string): string {
  const query = new URLSearchParams({
    client_id: applicationId,
    scope: `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`,
    permissions: String(PermissionsBitField.resolve(Object.values(POSTING_RIGHTS))),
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
  if (!channel?.isTextBased())
    throw new Refusal("Nothing was saved: choose a text channel of this server that I can see.");
  const rights = channel.permissionsFor(guild.members.me ?? (await guild.members.fetchMe()));
  const missing = Object.entries(POSTING_RIGHTS).flatMap(([name, right]) =>
    rights.has(right) ? [] : [name],
  );
  if (missing.length > 0) {
    throw new Refusal(
      `Nothing was saved: in #${channel.name} I lack ${listed(missing)}. Allow that in the channel's permissions, and run /setup again.`,
    );
  }
  const role = roleId ? guild.roles.cache.get(roleId) : undefined;
  if (role && !role.mentionable && !rights.has(PermissionFlagsBits.MentionEveryone)) {
    throw new Refusal(
      `Nothing was saved: I cannot ping ${role.name}. Let anyone mention that role, or give me Mention Everyone in #${channel.name}.`,
    );
  }
}
