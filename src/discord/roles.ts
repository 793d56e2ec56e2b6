import {
  type Client,
  RESTJSONErrorCodes as Code,
  type Guild,
  type GuildMember,
  PermissionFlagsBits,
  type Role,
  Routes,
} from "discord.js";
import type { RoleChoice, RoleProblem, Roles } from "../features/discordSender.js";
import { Refusal } from "../runtime/refusal.js";
import { phrase } from "../text/say.js";
import { hasCode } from "./answerApi.js";
import { isObfuscated } from "./rights.js";

/** For the server's audit log. */
const REASON = "Hexasort: champion of the month";
const NOT_ALLOWED = [Code.MissingPermissions, Code.MissingAccess, Code.TwoFactorAuthenticationIsRequired];

/** A new role ranks just above everyone, so that is the rank to beat when no role is given. */
function mayGive(member: GuildMember, role: Role = member.guild.roles.everyone): boolean {
  if (member.id === member.guild.ownerId) return true;
  return (
    member.permissions.has(PermissionFlagsBits.ManageRoles) &&
    member.roles.highest.comparePositionTo(role) > 0
  );
}

async function ifMember<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (err) {
    if (hasCode(err, Code.UnknownMember, Code.UnknownUser)) return undefined;
    throw err;
  }
}

/** Why the bot or the admin could not give this role, or without one, a new role. */
export async function rankProblem(
  guild: Guild,
  adminId: string | null,
  role?: Role,
): Promise<RoleProblem | undefined> {
  if (!mayGive(guild.members.me ?? (await guild.members.fetchMe()), role)) return "bot-cannot";
  // Without the members intent, a cached member's roles may be old.
  const admin = adminId && (await ifMember(guild.members.fetch({ user: adminId, force: true })));
  return admin && mayGive(admin, role) ? undefined : "admin-cannot";
}

/** Discord checks only the bot's rank. This also sees to it that winning gives no rights, and the admin no more reach. */
export async function roleProblem(
  guild: Guild,
  { roleId, adminId, madeRoleId }: RoleChoice,
): Promise<RoleProblem | undefined> {
  const role = guild.roles.cache.get(roleId);
  if (!role) return "gone";
  if (role.managed || role.id === guild.id) return "managed";
  if (role.permissions.bitfield !== 0n) return "has-rights";
  const channels = [...guild.channels.cache.values()].filter((channel) => "permissionOverwrites" in channel);
  if (channels.some((channel) => channel.permissionOverwrites.cache.get(roleId)?.allow.bitfield))
    return "opens-channels";
  const problem = await rankProblem(guild, adminId, role);
  // Discord hides the overwrites of a channel that the bot cannot view. The flag alone is not enough to tell,
  // since discord.js clears it when a command names that channel.
  const isAnyHidden = channels.some((channel) => isObfuscated(channel) || !channel.viewable);
  return problem ?? (isAnyHidden && roleId !== madeRoleId ? "hidden-channels" : undefined);
}

/** Returns the new role's id. Throws a `Refusal` if Discord will not make it. */
export async function makeRole(guild: Guild, name: string): Promise<string> {
  try {
    // Unless told otherwise, Discord gives a new role the permissions of everyone.
    return (await guild.roles.create({ name, permissions: [], reason: REASON })).id;
  } catch (err) {
    const isFull = hasCode(err, Code.MaximumNumberOfGuildRolesReached);
    if (!isFull && !hasCode(err, ...NOT_ALLOWED)) throw err;
    const problem = phrase(isFull ? "server-role-no-room" : "server-role-bot-cannot");
    throw new Refusal(phrase("refusal-champion", { problem }));
  }
}

export class DiscordRoles implements Roles {
  constructor(private readonly client: Client<true>) {}

  async problemWith(guildId: string, choice: RoleChoice): Promise<RoleProblem | undefined> {
    const guild = this.client.guilds.cache.get(guildId);
    // In an outage a server seems to have no roles.
    if (!guild?.available) throw new Error("The server is unavailable");
    return roleProblem(guild, choice);
  }

  give(guildId: string, userId: string, roleId: string): Promise<boolean> {
    return this.change("put", Routes.guildMemberRole(guildId, userId, roleId));
  }

  take(guildId: string, userId: string, roleId: string): Promise<boolean> {
    return this.change("delete", Routes.guildMemberRole(guildId, userId, roleId));
  }

  private async change(method: "put" | "delete", route: `/${string}`): Promise<boolean> {
    try {
      await ifMember(this.client.rest[method](route, { reason: REASON }));
      return true;
    } catch (err) {
      // Nobody holds a role that was deleted.
      if (hasCode(err, Code.UnknownRole)) return method === "delete";
      if (hasCode(err, ...NOT_ALLOWED)) return false;
      throw err;
    }
  }
}
