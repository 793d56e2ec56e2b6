import { EventEmitter } from "node:events";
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
  /** Has installed the app on their account. Where the bot is absent, everybody is taken to have done so. */
  hasApp?: boolean;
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
  /** Without the threads. */
  readonly channels: GuildChannel[];
  readonly threads: Thread[];
  readonly roles: Role[];
  /** The ids of each member's roles, by user id. */
  readonly memberRoles: Map<string, string[]>;
  /** By user id. */
  readonly nicknames: Map<string, string>;
  /** The ids of users who have left. All others count as members. */
  readonly departed: Set<string>;
  /** The ids of users who cannot come back. */
  readonly banned: Set<string>;
  /** On the stand-in's clock. */
  botTimedOutUntil?: number;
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
  /** Its overwrites for members, by user id. */
  deniedToMembers?: Record<string, bigint>;
  /** A forum holds only threads, and no messages. */
  readonly isForum?: boolean;
  readonly thread?: ThreadState;
}

interface ThreadState {
  readonly parent: GuildChannel;
  readonly isPrivate: boolean;
  /** Whether the bot is one of its members. */
  readonly hasBot: boolean;
  archived: boolean;
  locked: boolean;
  /** When it was made, archived or reopened. */
  changedAt: number;
}

/** A thread or a forum post. */
export interface Thread extends GuildChannel {
  readonly thread: ThreadState;
}

interface DmChannel {
  readonly id: string;
  readonly guild?: undefined;
  readonly recipient: User;
  /** Set in a group DM, which the bot is not in. Users reach it there as an app installed on themselves. */
  readonly members?: readonly User[];
}

export type Channel = GuildChannel | DmChannel;

export function isThread(channel: Channel): channel is Thread {
  return Boolean(channel.guild && channel.thread);
}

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
  permissionBits([
    "SendMessagesInThreads",
    "UseApplicationCommands",
    "UseExternalApps",
    "UseEmbeddedActivities",
  ]);

export function rolesOf(guild: Guild, userId: string): Role[] {
  return guild.roles.filter(({ id }) => guild.memberRoles.get(userId)?.includes(id));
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
  /** Emits when a role is made, changed or deleted, or its holders change. */
  readonly roleChanges = new EventEmitter<{ change: [] }>().setMaxListeners(0);
  readonly #dms = new Map<User, DmChannel>();

  constructor(readonly now: () => number = Date.now) {}

  get hasActivity(): boolean {
    return Boolean((this.application.flags ?? 0) & ApplicationFlags.Embedded);
  }

  /** Whether the user has left every server that has the bot. */
  isStranger({ id }: User): boolean {
    const withBot = [...this.guilds.values()].filter(({ hasBot }) => hasBot);
    return withBot.length > 0 && withBot.every(({ departed }) => departed.has(id));
  }

  /** The user or the bot with this id, unless they have left the server. */
  member(guild: Guild, id: string): Pick<User, "id" | "name"> | undefined {
    if (guild.departed.has(id)) return undefined;
    return id === BOT.id ? BOT : this.users.get(id);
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
