import { ApplicationIntegrationType, type Guild, type Interaction, PermissionFlagsBits } from "discord.js";
import type { Player } from "../features/player.js";
import type { Services } from "../features/services.js";
import { Refusal } from "../runtime/refusal.js";
import { sayIn } from "../text/languages.js";
import { phrase, type Say } from "../text/say.js";

/** What a handler knows of an interaction. A view names the services that it uses in `Used`. */
export interface Request<Used extends keyof Services = keyof Services> {
  readonly services: Pick<Services, Used>;
  readonly player: Player;
  /** In the language of whoever will read the answer. */
  readonly say: Say;
  /** What the player's Discord is set to, whatever they chose with `/language`. */
  readonly locale: string;
  readonly channelId: string | undefined;
  readonly guild: Guild | undefined;
  readonly isAdmin: boolean;
  /** Whether the bot could edit a message of this channel by itself. */
  readonly canViewChannel: boolean;
  /** Discord makes every answer private if the app is not on the server and the member may not use external apps. */
  readonly isForcedPrivate: boolean;
}

export function playerOf({ user, member, guildId, client, locale }: Interaction): Player {
  // With a user install, a server that the bot is not in is like a DM.
  const hasBot = guildId !== null && client.guilds.cache.has(guildId);
  const nickname = hasBot && member && "nickname" in member ? member.nickname : null;
  const name = nickname ?? user.displayName;
  return { userId: user.id, guildId: hasBot ? guildId : undefined, name, language: locale };
}

export function isAdmin({ memberPermissions }: Interaction): boolean {
  return memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false;
}

/** Reads no database. The player's language is the one that `languages` last loaded for them, or else Discord's. */
export function requestOf(services: Services, interaction: Interaction): Request {
  const fromDiscord = playerOf(interaction);
  const player = { ...fromDiscord, language: services.languages.guess(fromDiscord) };
  return {
    services,
    player,
    say: sayIn(player.language),
    locale: interaction.locale,
    channelId: interaction.channelId ?? undefined,
    guild: interaction.guild ?? undefined,
    isAdmin: isAdmin(interaction),
    canViewChannel:
      player.guildId !== undefined && interaction.appPermissions.has(PermissionFlagsBits.ViewChannel),
    isForcedPrivate:
      !interaction.authorizingIntegrationOwners[ApplicationIntegrationType.GuildInstall] &&
      interaction.memberPermissions?.has(PermissionFlagsBits.UseExternalApps) === false,
  };
}

export function serverOf({ guildId }: Player): string {
  if (!guildId) throw new Refusal(phrase("refusal-servers-only"));
  return guildId;
}
