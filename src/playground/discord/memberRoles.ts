import { PermissionFlagsBits } from "discord.js";
import { apiError } from "./apiError.js";
import { BOT, type Guild, rolesOf, type World } from "./world.js";

export function setMemberRole(guild: Guild, userId: string, roleId: string, holds: boolean): void {
  const others = (guild.memberRoles.get(userId) ?? []).filter((id) => id !== roleId);
  guild.memberRoles.set(userId, holds ? [...others, roleId] : others);
}

/** The bot gives or takes a role. Discord checks the bot's rights and rank, and nobody else's. Throws `ApiError`. */
export function setRoleAsBot(
  world: World,
  [guildId, userId, roleId]: readonly [string, string, string],
  holds: boolean,
): void {
  const guild = world.guilds.get(guildId);
  if (!guild?.hasBot) throw apiError("unknownGuild");
  const role = guild.roles.find(({ id }) => id === roleId);
  if (!role) throw apiError("unknownRole");
  if (!world.users.has(userId) || guild.departed.has(userId)) throw apiError("unknownMember");
  const own = rolesOf(guild, BOT.id);
  const { ManageRoles, Administrator } = PermissionFlagsBits;
  const mayManage = own.some(({ permissions = 0n }) => permissions & (ManageRoles | Administrator));
  const isBelow = own.some(({ position = 1 }) => position > (role.position ?? 1));
  if (!mayManage || !isBelow || role.managed) throw apiError("missingPermissions");
  setMemberRole(guild, userId, roleId, holds);
}
