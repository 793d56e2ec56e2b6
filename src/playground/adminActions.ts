import { type APIApplication, ApplicationFlags, type PermissionsString } from "discord.js";
import type { Activities } from "./discord/activities.js";
import type { Backend } from "./discord/backend.js";
import { gatewayChannelPayload } from "./discord/channelPayloads.js";
import { defaultEntryPoint, isEntryPoint } from "./discord/commands.js";
import { addRole, changeRole, deleteRole, setMemberRole } from "./discord/memberRoles.js";
import { addMember, removeMember, rename } from "./discord/membership.js";
import type { Message } from "./discord/message.js";
import { guildPayload } from "./discord/payloads.js";
import { botCanView, overwritesOf } from "./discord/permissions.js";
import { snowflake } from "./discord/snowflake.js";
import type { ThreadOptions } from "./discord/threads.js";
import { memberPayload } from "./discord/userPayloads.js";
import {
  BOT,
  type Channel,
  type Guild,
  type GuildChannel,
  isThread,
  permissionBits,
  type Role,
  rolesOf,
  type Thread,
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
      threads: [],
      roles: [],
      memberRoles: new Map(),
      nicknames: new Map(),
      departed: new Set(),
      banned: new Set(),
    };
    this.#backend.world.guilds.set(id, guild);
    const general = this.addChannel(guild, "general", channelId);
    if (hasBot) this.addBot(guild);
    return Object.assign(guild, { general });
  }

  addChannel(guild: Guild, name: string, id = snowflake()): GuildChannel {
    return this.#addChannel({ id, name, guild, deniedToBot: 0n });
  }

  addForum(guild: Guild, name: string): GuildChannel {
    return this.#addChannel({ id: snowflake(), name, guild, deniedToBot: 0n, isForum: true });
  }

  /** In a forum, this makes a post. */
  addThread(parent: GuildChannel, name: string, options: ThreadOptions = {}): Thread {
    return this.#backend.threads.add(parent, name, options);
  }

  archiveThread(thread: Thread, { locked = false }: { locked?: boolean } = {}): void {
    this.#backend.threads.setState(thread, { archived: true, locked });
  }

  /** Unlocks it too. */
  unarchiveThread(thread: Thread): void {
    this.#backend.threads.setState(thread, { archived: false, locked: false });
  }

  addRole(
    guild: Guild,
    name: string,
    { id = snowflake(), mentionable = true, ...rest }: Partial<Role> = {},
  ): Role {
    const role = { ...rest, id, name, mentionable };
    addRole(this.#backend, guild, role);
    return role;
  }

  changeRole(guild: Guild, role: Role, changes: Partial<Role>): void {
    changeRole(this.#backend, guild, role, changes);
  }

  deleteRole(guild: Guild, role: Role): void {
    deleteRole(this.#backend, guild, role);
  }

  /** Gives a role to a user or to the bot, or takes it. Without the members intent, the bot hears only of its own. */
  setRole(guild: Guild, member: User | "bot", role: Role, holds = true): void {
    setMemberRole(this.#backend.world, guild, member === "bot" ? BOT.id : member.id, role.id, holds);
    if (member === "bot") this.#botChanged(guild);
  }

  holdersOf(guild: Guild, role: Role): User[] {
    return [...this.#backend.world.users.values()].filter(({ id }) => rolesOf(guild, id).includes(role));
  }

  /** Sets what a channel's overwrite allows a role. */
  allowRole(channel: GuildChannel, role: Role, rights: readonly PermissionsString[]): void {
    this.#changeOverwrites(channel, ({ allowedToRoles }) => ({
      allowedToRoles: { ...allowedToRoles, [role.id]: permissionBits(rights) },
    }));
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

  /** The user leaves or is kicked. Without the members intent, the bot hears of no change among the members. */
  removeMember(guild: Guild, user: User): void {
    removeMember(this.#backend.world, guild, user);
  }

  /** The user comes back. Throws if they are banned. */
  addMember(guild: Guild, user: User): void {
    addMember(guild, user);
  }

  ban(guild: Guild, user: User): void {
    this.removeMember(guild, user);
    guild.banned.add(user.id);
  }

  /** The user may come back, but has not yet. */
  unban(guild: Guild, user: User): void {
    guild.banned.delete(user.id);
  }

  /** Sets a member's nickname, or clears it. Throws if they have left. */
  rename(guild: Guild, user: User, nick: string | null): void {
    rename(guild, user, nick);
  }

  /** A moderator deletes it. Without the messages intent, the bot hears nothing. */
  deleteMessage(message: Message): void {
    this.#backend.messages.delete(message);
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

  /** Deletes a thread, or a channel with its threads. */
  deleteChannel(channel: GuildChannel): void {
    const { world, threads } = this.#backend;
    if (!world.channels.delete(channel.id)) return;
    if (isThread(channel)) {
      threads.delete(channel);
      return;
    }
    threads.deleteUnder(channel);
    channel.guild.channels.splice(channel.guild.channels.indexOf(channel), 1);
    this.#dispatch(channel.guild, "CHANNEL_DELETE", gatewayChannelPayload(channel));
  }

  /** Sets which rights the bot lacks in a channel; an empty list gives all back. */
  denyBot(channel: GuildChannel, rights: readonly PermissionsString[]): void {
    this.#changeOverwrites(channel, () => ({ deniedToBot: permissionBits(rights) }));
  }

  /** Sets which rights a member lacks in a channel; an empty list gives all back. */
  denyMember(channel: GuildChannel, user: User, rights: readonly PermissionsString[]): void {
    this.#changeOverwrites(channel, ({ deniedToMembers }) => ({
      deniedToMembers: { ...deniedToMembers, [user.id]: permissionBits(rights) },
    }));
  }

  /** Times the bot out until this time on the stand-in's clock, or with null, lifts its timeout. */
  timeOutBot(guild: Guild, untilMs: number | null): void {
    guild.botTimedOutUntil = untilMs ?? undefined;
    this.#botChanged(guild);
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

  #addChannel(channel: GuildChannel): GuildChannel {
    channel.guild.channels.push(channel);
    this.#backend.world.channels.set(channel.id, channel);
    this.#dispatch(channel.guild, "CHANNEL_CREATE", gatewayChannelPayload(channel));
    return channel;
  }

  /** For a thread, this changes its parent. */
  #changeOverwrites(place: GuildChannel, change: (old: GuildChannel) => Partial<GuildChannel>): void {
    const channel = overwritesOf(place);
    // An update would put a deleted channel back into the bot's cache.
    if (!this.#backend.world.channels.has(channel.id)) return;
    const wasHidden = !botCanView(channel);
    Object.assign(channel, change(channel));
    this.#dispatch(channel.guild, "CHANNEL_UPDATE", gatewayChannelPayload(channel));
    if (wasHidden) this.#backend.threads.sync(channel);
  }

  #botChanged(guild: Guild): void {
    this.#dispatch(guild, "GUILD_MEMBER_UPDATE", { guild_id: guild.id, ...memberPayload(BOT, guild) });
  }

  #dispatch(guild: Guild, event: string, data: object): void {
    this.#backend.gateway.dispatchIn(guild, event, data);
  }
}
