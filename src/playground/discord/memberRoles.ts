import { PermissionFlagsBits } from "discord.js";
import { z } from "zod";
import type { Backend } from "./backend.js";
import { rolePayload } from "./payloads.js";
import { botPermissionsInGuild, isBotTimedOut } from "./permissions.js";
import { parseBody, restError } from "./restError.js";
import { snowflake } from "./snowflake.js";
import { BOT, EVERYONE_PERMISSIONS, type Guild, type Role, rolesOf, type World } from "./world.js";

const MOST_ROLES = 250;
const newRole = z.object({
  name: z.string().max(100).default("new role"),
  permissions: z.string().nullish(),
});

function mayManageRoles(guild: Guild, now: number): boolean {
  const { ManageRoles, Administrator } = PermissionFlagsBits;
  return !isBotTimedOut(guild, now) && Boolean(botPermissionsInGuild(guild) & (ManageRoles | Administrator));
}

/** Returns the role's payload. By default it has the permissions of everyone. Throws `RestError`. */
export function createRoleAsBot(backend: Backend, guildId: string, body: unknown): object {
  const { world } = backend;
  const guild = world.guildWithBot(guildId);
  const { name, permissions } = parseBody(newRole, body);
  if (!mayManageRoles(guild, world.now())) throw restError("missingPermissions");
  if (guild.roles.length + 1 >= MOST_ROLES) throw restError("tooManyRoles");
  const role = {
    id: snowflake(),
    name,
    mentionable: false,
    permissions: BigInt(permissions ?? EVERYONE_PERMISSIONS),
  };
  addRole(backend, guild, role);
  return rolePayload(role, guild);
}

export function addRole({ world, gateway }: Backend, guild: Guild, role: Role): void {
  guild.roles.push(role);
  gateway.dispatchIn(guild, "GUILD_ROLE_CREATE", { guild_id: guild.id, role: rolePayload(role, guild) });
  world.roleChanges.emit("change");
}

export function changeRole(
  { world, gateway }: Backend,
  guild: Guild,
  role: Role,
  changes: Partial<Role>,
): void {
  Object.assign(role, changes);
  gateway.dispatchIn(guild, "GUILD_ROLE_UPDATE", { guild_id: guild.id, role: rolePayload(role, guild) });
  world.roleChanges.emit("change");
}

/** Its holders and the channels' overwrites lose it too. */
export function deleteRole({ world, gateway }: Backend, guild: Guild, { id }: Role): void {
  const index = guild.roles.findIndex((role) => role.id === id);
  if (index < 0) return;
  guild.roles.splice(index, 1);
  for (const [userId, held] of guild.memberRoles)
    guild.memberRoles.set(
      userId,
      held.filter((one) => one !== id),
    );
  for (const { allowedToRoles } of guild.channels) delete allowedToRoles?.[id];
  gateway.dispatchIn(guild, "GUILD_ROLE_DELETE", { guild_id: guild.id, role_id: id });
  world.roleChanges.emit("change");
}

export function setMemberRole(
  world: World,
  guild: Guild,
  userId: string,
  roleId: string,
  holds: boolean,
): void {
  const others = (guild.memberRoles.get(userId) ?? []).filter((id) => id !== roleId);
  guild.memberRoles.set(userId, holds ? [...others, roleId] : others);
  world.roleChanges.emit("change");
}

/** The bot gives or takes a role. Discord checks the bot's rights and rank, and nobody else's. Throws `RestError`. */
export function setRoleAsBot(
  world: World,
  [guildId, userId, roleId]: readonly [string, string, string],
  holds: boolean,
): void {
  const guild = world.guildWithBot(guildId);
  const role = guild.roles.find(({ id }) => id === roleId);
  if (!role) throw restError("unknownRole");
  if (!world.users.has(userId) || guild.departed.has(userId)) throw restError("unknownMember");
  const isBelow = rolesOf(guild, BOT.id).some(({ position = 1 }) => position > (role.position ?? 1));
  if (!mayManageRoles(guild, world.now()) || !isBelow || role.managed) throw restError("missingPermissions");
  setMemberRole(world, guild, userId, roleId, holds);
}
