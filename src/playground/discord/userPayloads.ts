import { BOT, type Guild, rolesOf, type User } from "./world.js";

/** When everybody joined. */
export const JOINED_AT = "2024-01-01T00:00:00.000000+00:00";
/** The owner of every server and thread, who is none of the players. */
export const OWNER_ID = "1200000000000000002";

export function userPayload({ id, name }: Pick<User, "id" | "name">): object {
  const bot = id === BOT.id;
  const names = bot
    ? { username: name, global_name: null }
    : { username: name.toLowerCase(), global_name: name };
  return { id, ...names, discriminator: "0", avatar: null, public_flags: 0, ...(bot && { bot }) };
}

export function memberPayload(user: Pick<User, "id" | "name">, guild: Guild): object {
  // The date stays after the timeout has run out.
  const until = user.id === BOT.id ? guild.botTimedOutUntil : undefined;
  return {
    user: userPayload(user),
    roles: rolesOf(guild, user.id).map(({ id }) => id),
    nick: guild.nicknames.get(user.id) ?? null,
    joined_at: JOINED_AT,
    communication_disabled_until: until === undefined ? null : new Date(until).toISOString(),
    deaf: false,
    mute: false,
    flags: 0,
  };
}
