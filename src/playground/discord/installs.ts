import { InteractionContextType as Context, ApplicationIntegrationType as Install } from "discord.js";
import type { RegisteredCommand } from "./commands.js";
import type { Channel, User } from "./world.js";

/** Discord's `authorizing_integration_owners`: who installed the app, by the kind of install. */
export type InstallOwners = Readonly<Partial<Record<Install, string>>>;

export function isInstalled(
  { contexts, integration_types, dm_permission }: RegisteredCommand,
  channel: Channel,
): boolean {
  const { guild } = channel;
  const isUsers = integration_types.includes(Install.UserInstall);
  if (!channel.guild && channel.members)
    return isUsers && (contexts?.includes(Context.PrivateChannel) ?? true);
  if (!guild) return contexts?.includes(Context.BotDM) ?? dm_permission;
  if (contexts?.includes(Context.Guild) === false) return false;
  return guild.hasBot || isUsers;
}

/** The server that has the bot, or in the bot's DMs, "0". */
function guildOwner(channel: Channel): string | undefined {
  if (channel.guild) return channel.guild.hasBot ? channel.guild.id : undefined;
  return channel.members ? undefined : "0";
}

function owners(user: User, channel: Channel, installer: string | undefined): InstallOwners {
  const guildId = guildOwner(channel);
  // Where the bot is absent, only a user's install can have reached it.
  const userId = installer ?? (guildId ? undefined : user.id);
  return {
    ...(guildId && { [Install.GuildInstall]: guildId }),
    ...(userId && { [Install.UserInstall]: userId }),
  };
}

export function commandOwners(user: User, channel: Channel, command: RegisteredCommand): InstallOwners {
  const isUsers = user.hasApp && command.integration_types.includes(Install.UserInstall);
  return owners(user, channel, isUsers ? user.id : undefined);
}

/** A press names the user whose install made the message, and not the one who pressed. */
export function componentOwners(user: User, channel: Channel, ofMessage?: InstallOwners): InstallOwners {
  return owners(user, channel, ofMessage?.[Install.UserInstall]);
}
