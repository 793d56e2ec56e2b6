import { PermissionFlagsBits, type PermissionsString } from "discord.js";
import { snowflake } from "./snowflake.js";

export interface User {
  readonly id: string;
  readonly name: string;
  /** Holds Manage Server, in every guild. */
  admin: boolean;
  dmsOpen: boolean;
}

export interface Role {
  readonly id: string;
  readonly name: string;
  readonly mentionable: boolean;
}

export interface Guild {
  readonly id: string;
  readonly name: string;
  /** Without the bot, members reach it only as an app installed on the user. */
  hasBot: boolean;
  available: boolean;
  readonly channels: GuildChannel[];
  readonly roles: Role[];
}

export interface GuildChannel {
  readonly id: string;
  readonly name: string;
  readonly guild: Guild;
  /** The channel's overwrite for the bot. */
  deniedToBot: bigint;
}

export interface DmChannel {
  readonly id: string;
  readonly guild?: undefined;
  readonly recipient: User;
}

export type Channel = GuildChannel | DmChannel;

/** The bot's user. As on Discord, its application has the same id. */
export const BOT = { id: "1200000000000000001", name: "Hexasort" };

export function permissionBits(names: readonly PermissionsString[]): bigint {
  return names.reduce((bits, name) => bits | PermissionFlagsBits[name], 0n);
}

export const EVERYONE_PERMISSIONS = permissionBits([
  "ViewChannel",
  "SendMessages",
  "EmbedLinks",
  "AttachFiles",
  "ReadMessageHistory",
  "UseApplicationCommands",
  "UseExternalApps",
]);

export function memberPermissions(user: User): bigint {
  return EVERYONE_PERMISSIONS | (user.admin ? PermissionFlagsBits.ManageGuild : 0n);
}

export function botPermissions(channel: Channel): bigint {
  return channel.guild?.hasBot
    ? EVERYONE_PERMISSIONS & ~channel.deniedToBot
    : permissionBits(["EmbedLinks", "AttachFiles", "MentionEveryone"]);
}

/** Who and what exists. */
export class World {
  readonly users = new Map<string, User>();
  readonly guilds = new Map<string, Guild>();
  readonly channels = new Map<string, Channel>();
  readonly #dms = new Map<User, DmChannel>();

  dmWith(recipient: User): DmChannel {
    const channel = this.#dms.get(recipient) ?? { id: snowflake(), recipient };
    this.#dms.set(recipient, channel);
    this.channels.set(channel.id, channel);
    return channel;
  }
}
