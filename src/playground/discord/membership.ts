import type { Guild, User, World } from "./world.js";

/** Discord keeps neither the roles nor the nickname of a member who leaves. */
export function removeMember(world: World, guild: Guild, { id }: User): void {
  guild.departed.add(id);
  guild.memberRoles.delete(id);
  guild.nicknames.delete(id);
  world.roleChanges.emit("change");
}

export function addMember(guild: Guild, { id, name }: User): void {
  if (guild.banned.has(id)) throw new Error(`${name} is banned from ${guild.name}.`);
  guild.departed.delete(id);
}

export function rename(guild: Guild, { id, name }: User, nick: string | null): void {
  if (guild.departed.has(id)) throw new Error(`${name} is not a member of ${guild.name}.`);
  if (nick === null) guild.nicknames.delete(id);
  else guild.nicknames.set(id, nick);
}
