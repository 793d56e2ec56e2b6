import {
  type APIApplication,
  type APIApplicationInstallParams,
  ApplicationFlags,
  type OAuth2Scopes,
  PermissionFlagsBits,
  type PermissionsString,
} from "discord.js";
import { restError } from "./restError.js";
import { snowflake } from "./snowflake.js";

export interface User {
  readonly id: string;
  /** The display name. */
  name: string;
  /** Holds Manage Server, in every guild. */
  admin: boolean;
  dmsOpen: boolean;
  /** What their Discord is set to. Default: "en-US". */
  locale?: string | undefined;
}

export interface Role {
  readonly id: string;
  readonly name: string;
  readonly mentionable: boolean;
  /** Default: none. */
  readonly permissions?: bigint;
  /** A higher one ranks above. Default: 1. */
  readonly position?: number;
  /** It belongs to an app, and nobody can give it. */
  readonly managed?: boolean;
}

export interface Guild {
  readonly id: string;
  readonly name: string;
  /** Without the bot, members reach it only as an app installed on the user. */
  hasBot: boolean;
  available: boolean;
  readonly channels: GuildChannel[];
  readonly roles: Role[];
  /** The ids of each member's roles, by user id. */
  readonly memberRoles: Map<string, string[]>;
  /** By user id. */
  readonly nicknames: Map<string, string>;
  /** The ids of users who have left. All others count as members. */
  readonly departed: Set<string>;
  /** AutoMod blocks a public message whose text matches. */
  blocked?: RegExp;
}

export interface GuildChannel {
  readonly id: string;
  readonly name: string;
  readonly guild: Guild;
  /** The channel's overwrite for the bot. */
  deniedToBot: bigint;
  /** Its overwrites for roles, by role id. */
  allowedToRoles?: Record<string, bigint>;
}

interface DmChannel {
  readonly id: string;
  readonly guild?: undefined;
  readonly recipient: User;
  /** Set in a group DM, which the bot is not in. Users reach it there as an app installed on themselves. */
  readonly members?: readonly User[];
}

export type Channel = GuildChannel | DmChannel;

/** The bot's user. As on Discord, its application has the same id. */
export const BOT = { id: "1200000000000000001", name: "Hexasort" };

export function permissionBits(names: readonly PermissionsString[]): bigint {
  return names.reduce((bits, name) => bits | PermissionFlagsBits[name], 0n);
}

const POSTING_PERMISSIONS = permissionBits([
  "ViewChannel",
  "SendMessages",
  "EmbedLinks",
  "AttachFiles",
  "ReadMessageHistory",
]);

export const EVERYONE_PERMISSIONS =
  POSTING_PERMISSIONS |
  permissionBits(["UseApplicationCommands", "UseExternalApps", "UseEmbeddedActivities"]);

export function rolesOf(guild: Guild, userId: string): Role[] {
  return guild.roles.filter(({ id }) => guild.memberRoles.get(userId)?.includes(id));
}

export function memberPermissions(user: User): bigint {
  return EVERYONE_PERMISSIONS | (user.admin ? PermissionFlagsBits.ManageGuild : 0n);
}

export function botPermissions(channel: Channel): bigint {
  return channel.guild?.hasBot
    ? EVERYONE_PERMISSIONS & ~channel.deniedToBot
    : permissionBits(["EmbedLinks", "AttachFiles", "MentionEveryone"]);
}

function installParams(scopes: string[], permissions: bigint): APIApplicationInstallParams {
  return { scopes: scopes as OAuth2Scopes[], permissions: String(permissions) };
}

/** The users, servers and channels of the stand-in, and the app's settings. */
export class World {
  readonly users = new Map<string, User>();
  readonly guilds = new Map<string, Guild>();
  readonly channels = new Map<string, Channel>();
  /** What the owner has set in the Developer Portal. */
  readonly application: Partial<APIApplication> = {
    flags: 0 as ApplicationFlags,
    bot_public: true,
    redirect_uris: [],
    bot_require_code_grant: false,
    integration_types_config: {
      0: { oauth2_install_params: installParams(["applications.commands", "bot"], POSTING_PERMISSIONS) },
      1: { oauth2_install_params: installParams(["applications.commands"], 0n) },
    },
  };
  /** How far Discord's clock, as ids and `Date` headers show it, is ahead of this machine's. */
  clockAheadMs = 0;
  readonly #dms = new Map<User, DmChannel>();

  get hasActivity(): boolean {
    return Boolean((this.application.flags ?? 0) & ApplicationFlags.Embedded);
  }

  /** Whether the user has left every server that has the bot. */
  isStranger({ id }: User): boolean {
    const withBot = [...this.guilds.values()].filter(({ hasBot }) => hasBot);
    return withBot.length > 0 && withBot.every(({ departed }) => departed.has(id));
  }

  /** To the bot, a server that it is not in does not exist. Throws `RestError`. */
  guildWithBot(id: string): Guild {
    const guild = this.guilds.get(id);
    if (!guild?.hasBot) throw restError("unknownGuild");
    return guild;
  }

  dmWith(recipient: User): DmChannel {
    const channel = this.#dms.get(recipient) ?? { id: snowflake(), recipient };
    this.#dms.set(recipient, channel);
    this.channels.set(channel.id, channel);
    return channel;
  }
}
