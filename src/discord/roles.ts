import {
  type APIGuildMember,
  type Client,
  RESTJSONErrorCodes as Code,
  type Guild,
  type GuildMember,
  PermissionFlagsBits,
  type Role,
  Routes,
} from "discord.js";
import type { RoleProblem, Roles } from "../services/jobs/courier.js";
import { hasCode } from "./answerApi.js";

/** For the server's audit log. */
const REASON = "Hexasort: champion of the month";

function mayGive(member: GuildMember, role: Role): boolean {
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

/** Discord checks only the bot's rank. This also sees to it that winning gives no rights, and the admin no more reach. */
export async function roleProblem(
  guild: Guild,
  roleId: string,
  adminId: string | null,
): Promise<RoleProblem | undefined> {
  const role = guild.roles.cache.get(roleId);
  if (!role) return "gone";
  if (role.managed || role.id === guild.id) return "managed";
  if (role.permissions.bitfield !== 0n) return "has-rights";
  const opens = guild.channels.cache.some(
    (channel) =>
      "permissionOverwrites" in channel &&
      Boolean(channel.permissionOverwrites.cache.get(roleId)?.allow.bitfield),
  );
  if (opens) return "opens-channels";
  if (!mayGive(guild.members.me ?? (await guild.members.fetchMe()), role)) return "bot-cannot";
  // Without the members intent, a cached member's roles may be old.
  const admin = adminId && (await ifMember(guild.members.fetch({ user: adminId, force: true })));
  return admin && mayGive(admin, role) ? undefined : "admin-cannot";
}

export class DiscordRoles implements Roles {
  constructor(private readonly client: Client<true>) {}

  async problemWith(
    guildId: string,
    roleId: string,
    adminId: string | null,
  ): Promise<RoleProblem | undefined> {
    const guild = this.client.guilds.cache.get(guildId);
    // In an outage a server seems to have no roles.
    if (!guild?.available) throw new Error("The server is unavailable");
    return roleProblem(guild, roleId, adminId);
  }

  async holds(guildId: string, userId: string, roleId: string): Promise<boolean | undefined> {
    const member = await ifMember(this.client.rest.get(Routes.guildMember(guildId, userId)));
    return (member as APIGuildMember | undefined)?.roles.includes(roleId);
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
      if (hasCode(err, Code.MissingPermissions, Code.MissingAccess, Code.TwoFactorAuthenticationIsRequired))
        return false;
      throw err;
    }
  }
}
