import { type APIApplication, ApplicationFlags, type PermissionsString } from "discord.js";
import type { Activities } from "./discord/activities.js";
import type { Backend } from "./discord/backend.js";
import { defaultEntryPoint, isEntryPoint } from "./discord/commands.js";
import { setMemberRole } from "./discord/memberRoles.js";
import { gatewayChannelPayload, guildPayload, memberPayload, rolePayload } from "./discord/payloads.js";
import { snowflake } from "./discord/snowflake.js";
import {
  BOT,
  type Channel,
  type Guild,
  type GuildChannel,
  permissionBits,
  type Role,
  rolesOf,
  type User,
} from "./discord/world.js";
import { SimulatedUser } from "./simulatedUser.js";

/** What server admins and the app's owner can do: manage servers, channels, roles and members, and portal settings. */
export class AdminActions {
  readonly #backend: Backend;

  constructor(backend: Backend) {
    this.#backend = backend;
  }

  /** Adds a server with one channel, `general`. */
  addGuild(options: { name?: string; id?: string; channelId?: string; hasBot?: boolean } = {}): Guild & {
    readonly general: GuildChannel;
  } {
    const { name = "Server", id = snowflake(), channelId, hasBot = true } = options;
    const guild: Guild = {
      id,
      name,
      hasBot: false,
      available: true,
      channels: [],
      roles: [],
      memberRoles: new Map(),
      nicknames: new Map(),
      departed: new Set(),
    };
    this.#backend.world.guilds.set(id, guild);
    const general = this.addChannel(guild, "general", channelId);
    if (hasBot) this.addBot(guild);
    return Object.assign(guild, { general });
  }

  addChannel(guild: Guild, name: string, id = snowflake()): GuildChannel {
    const channel = { id, name, guild, deniedToBot: 0n };
    guild.channels.push(channel);
    this.#backend.world.channels.set(id, channel);
    this.#dispatch(guild, "CHANNEL_CREATE", gatewayChannelPayload(channel));
    return channel;
  }

  addRole(
    guild: Guild,
    name: string,
    { id = snowflake(), mentionable = true, ...rest }: Partial<Role> = {},
  ): Role {
    const role = { ...rest, id, name, mentionable };
    guild.roles.push(role);
    this.#dispatch(guild, "GUILD_ROLE_CREATE", { guild_id: guild.id, role: rolePayload(role, guild) });
    return role;
  }

  changeRole(guild: Guild, role: Role, changes: Partial<Role>): void {
    Object.assign(role, changes);
    this.#dispatch(guild, "GUILD_ROLE_UPDATE", { guild_id: guild.id, role: rolePayload(role, guild) });
  }

  /** Gives a role to a user or to the bot, or takes it. Without the members intent, the bot hears only of its own. */
  setRole(guild: Guild, member: User | "bot", role: Role, holds = true): void {
    setMemberRole(guild, member === "bot" ? BOT.id : member.id, role.id, holds);
    if (member === "bot")
      this.#dispatch(guild, "GUILD_MEMBER_UPDATE", { guild_id: guild.id, ...memberPayload(BOT, guild) });
  }

  holdersOf(guild: Guild, role: Role): User[] {
    return [...this.#backend.world.users.values()].filter(({ id }) => rolesOf(guild, id).includes(role));
  }

  /** Sets what a channel's overwrite allows a role. */
  allowRole(channel: GuildChannel, role: Role, rights: readonly PermissionsString[]): void {
    channel.allowedToRoles = { ...channel.allowedToRoles, [role.id]: permissionBits(rights) };
    this.#dispatch(channel.guild, "CHANNEL_UPDATE", gatewayChannelPayload(channel));
  }

  /** Adds a user and puts them in a channel, or with "dm", in their DM with the bot. */
  addPlayer(
    place: GuildChannel | "dm",
    { nick, ...fields }: Partial<User> & { nick?: string } = {},
  ): SimulatedUser {
    const { world } = this.#backend;
    const user = {
      id: snowflake(),
      name: `Player${world.users.size + 1}`,
      admin: false,
      dmsOpen: true,
      ...fields,
    };
    world.users.set(user.id, user);
    if (nick && place !== "dm") place.guild.nicknames.set(user.id, nick);
    return new SimulatedUser(this.#backend, user, place === "dm" ? world.dmWith(user) : place);
  }

  /** A DM among these players, without the bot. */
  addGroupDm(first: SimulatedUser, ...others: SimulatedUser[]): Channel {
    const channel = {
      id: snowflake(),
      recipient: first.user,
      members: [first, ...others].map(({ user }) => user),
    };
    this.#backend.world.channels.set(channel.id, channel);
    return channel;
  }

  deleteChannel(channel: GuildChannel): void {
    if (!this.#backend.world.channels.delete(channel.id)) return;
    channel.guild.channels.splice(channel.guild.channels.indexOf(channel), 1);
    this.#dispatch(channel.guild, "CHANNEL_DELETE", gatewayChannelPayload(channel));
  }

  /** Sets which rights the bot lacks in a channel; an empty list gives all back. */
  denyBot(channel: GuildChannel, rights: readonly PermissionsString[]): void {
    channel.deniedToBot = permissionBits(rights);
    this.#dispatch(channel.guild, "CHANNEL_UPDATE", gatewayChannelPayload(channel));
  }

  addBot(guild: Guild): void {
    guild.hasBot = true;
    this.#dispatch(guild, "GUILD_CREATE", guildPayload(guild));
  }

  removeBot(guild: Guild): void {
    this.#dispatch(guild, "GUILD_DELETE", { id: guild.id });
    guild.hasBot = false;
  }

  /** Begins or ends an outage of one server. */
  setAvailable(guild: Guild, available: boolean): void {
    guild.available = available;
    if (available) this.#dispatch(guild, "GUILD_CREATE", guildPayload(guild));
    else this.#dispatch(guild, "GUILD_DELETE", { id: guild.id, unavailable: true });
  }

  /** What the owner has set in the Developer Portal. It can be changed at any time. */
  get application(): Partial<APIApplication> {
    return this.#backend.world.application;
  }

  get activities(): Activities {
    return this.#backend.activities;
  }

  /** Sets the app's `EMBEDDED` flag and makes its Entry Point command, as the portal's switch does. */
  enableActivities(entryPoint: object = {}): void {
    this.application.flags = (this.application.flags ?? 0) | ApplicationFlags.Embedded;
    const others = this.#backend.commands.filter((command) => !isEntryPoint(command));
    this.#backend.commands = [...others, ...defaultEntryPoint(entryPoint)];
  }

  #dispatch(guild: Guild, event: string, data: object): void {
    if (guild.hasBot) this.#backend.gateway.dispatch(guild.id, event, data);
  }
}
