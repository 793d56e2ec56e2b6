import { PermissionFlagsBits as Right } from "discord.js";
import {
  BOT,
  type Channel,
  EVERYONE_PERMISSIONS,
  type Guild,
  type GuildChannel,
  permissionBits,
  rolesOf,
  type User,
} from "./world.js";

const WITHOUT_THE_BOT = permissionBits(["EmbedLinks", "AttachFiles", "MentionEveryone"]);
const DURING_A_TIMEOUT = permissionBits(["ViewChannel", "ReadMessageHistory"]);

/** The channel whose overwrites apply. A thread has none of its own. */
export function overwritesOf(channel: GuildChannel): GuildChannel {
  return channel.thread?.parent ?? channel;
}

export function memberPermissions(user: User, channel: Channel): bigint {
  const denied = channel.guild && overwritesOf(channel).deniedToMembers?.[user.id];
  return (EVERYONE_PERMISSIONS | (user.admin ? Right.ManageGuild : 0n)) & ~(denied ?? 0n);
}

/** What the bot's roles allow it, before any overwrite or timeout. */
export function botPermissionsInGuild(guild: Guild): bigint {
  return rolesOf(guild, BOT.id).reduce((bits, role) => bits | (role.permissions ?? 0n), EVERYONE_PERMISSIONS);
}

/** What roles and overwrites allow the bot. Interaction responses are held to this, even during a timeout. */
export function grantedToBot(channel: Channel): bigint {
  return channel.guild?.hasBot
    ? botPermissionsInGuild(channel.guild) & ~overwritesOf(channel).deniedToBot
    : WITHOUT_THE_BOT;
}

export function isBotTimedOut(guild: Guild, now: number): boolean {
  const isExempt = botPermissionsInGuild(guild) & Right.Administrator;
  return guild.hasBot && !isExempt && now < (guild.botTimedOutUntil ?? Number.NEGATIVE_INFINITY);
}

/** As in Discord's `app_permissions`, the other bits stay set where View Channel is missing. */
export function botPermissions(channel: Channel, now: number): bigint {
  const granted = grantedToBot(channel);
  return channel.guild && isBotTimedOut(channel.guild, now) ? granted & DURING_A_TIMEOUT : granted;
}

export function botCanView(channel: GuildChannel): boolean {
  const isShutOut = channel.thread?.isPrivate && !channel.thread.hasBot;
  return !isShutOut && Boolean(grantedToBot(channel) & Right.ViewChannel);
}

export function botCanSend(channel: GuildChannel, now: number): boolean {
  const needed = channel.thread ? Right.SendMessagesInThreads : Right.SendMessages;
  return Boolean(botPermissions(channel, now) & needed);
}

/** Use External Apps binds only an app that is not installed on the server. */
export function isForcedEphemeral(user: User, channel: Channel): boolean {
  return channel.guild?.hasBot === false && !(memberPermissions(user, channel) & Right.UseExternalApps);
}
