import { permissionBits } from "../../src/playground/discord/world.js";

/** Gives a server a role for champions, and an admin and a bot who may both give it. */
export function addChampionRole(world, guild) {
  const { discord } = world;
  const admin = world.admin(guild);
  const manager = (name) =>
    discord.addRole(guild, name, { position: 5, permissions: permissionBits(["ManageRoles"]) });
  const [champion, botRole, adminRole] = [
    discord.addRole(guild, "Champion"),
    manager("Bot"),
    manager("Admins"),
  ];
  discord.setRole(guild, "bot", botRole);
  discord.setRole(guild, admin.user, adminRole);
  const holders = () =>
    discord
      .holdersOf(guild, champion)
      .map(({ name }) => name)
      .sort();
  return { admin, champion, botRole, adminRole, holders };
}
