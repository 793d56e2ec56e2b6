import type { EventEmitter } from "node:events";
import { createServer, type Server } from "node:http";
import { type APIApplication, ApplicationFlags, type PermissionsString } from "discord.js";
import { Activities, CLIENT_SECRET } from "./discord/activities.js";
import type { Backend } from "./discord/backend.js";
import { ChannelPosts } from "./discord/channelPosts.js";
import { type Command, defaultEntryPoint, isEntryPoint } from "./discord/commands.js";
import { type Drop, Gateway } from "./discord/gateway.js";
import { Interactions } from "./discord/interactions.js";
import { DEFAULT_LIMITS, type Limits } from "./discord/limits.js";
import type { Message } from "./discord/message.js";
import { MessageStore } from "./discord/messageStore.js";
import { channelPayload, guildPayload, rolePayload } from "./discord/payloads.js";
import { snowflake } from "./discord/snowflake.js";
import {
  BOT,
  type Channel,
  type Guild,
  type GuildChannel,
  permissionBits,
  type Role,
  type User,
  World,
} from "./discord/world.js";
import { closeServer, listenOnLoopback } from "./loopback.js";
import { Player } from "./player.js";
import type { ActiveFault, Fault } from "./rest/faults.js";
import { type RecordedRequest, RestApi } from "./rest/restApi.js";

export { InteractionFailed, type Reply } from "./discord/interactions.js";
export type { Channel, Guild, GuildChannel, Message, Player, RecordedRequest };

export interface StandInOptions {
  /** The clock by which nonces and interaction tokens expire. Deadlines, rates and ids follow the real one. */
  readonly now?: () => number;
  /** Whether `requests` is kept. Default: true. */
  readonly record?: boolean;
  /** The number of shards that the gateway recommends. */
  readonly shards?: number;
  readonly limits?: Partial<Limits>;
}

const WAIT_MS = 20_000;

/** Discord's gateway and REST API on 127.0.0.1, with the means to act as its users and to make it fail. */
export class StandIn {
  /** For discord.js's `rest.api`. */
  readonly apiUrl: string;
  /** Shaped like a real one, whose first part is the bot's id. */
  readonly token =
    `${Buffer.from(BOT.id).toString("base64url")}.local0.stand-in-token-that-opens-nothing-else`;
  readonly clientSecret = CLIENT_SECRET;
  readonly #server: Server;
  readonly #backend: Backend;
  readonly #rest: RestApi;

  static async start(options: StandInOptions = {}): Promise<StandIn> {
    // Longer than a client keeps an idle connection, so that it never sends on one that is being closed.
    const server = createServer({ keepAliveTimeout: 65_000 });
    return new StandIn(server, await listenOnLoopback(server, 0), options);
  }

  private constructor(server: Server, origin: string, options: StandInOptions) {
    const { now = Date.now, record = true, shards = 1 } = options;
    const limits = { ...DEFAULT_LIMITS, ...options.limits };
    const world = new World();
    const url = origin.replace("http", "ws");
    const gateway = new Gateway(server, world, { url, token: this.token, shards, limits });
    const messages = new MessageStore(origin, now);
    const posts = new ChannelPosts(world, messages, limits, now);
    const activities = new Activities(world);
    const interactions = new Interactions(world, gateway, messages, activities, limits, now);
    this.apiUrl = `${origin}/api`;
    this.#backend = {
      limits,
      world,
      gateway,
      messages,
      posts,
      interactions,
      activities,
      commands: [],
      commandPuts: 0,
    };
    this.#rest = new RestApi(this.#backend, record);
    this.#server = server.on("request", (request, response) => this.#rest.serve(request, response));
  }

  async close(): Promise<void> {
    this.abandonInteractions();
    this.#backend.gateway.close();
    await closeServer(this.#server);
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
    this.#tellBot(guild, "CHANNEL_CREATE", channelPayload(channel));
    return channel;
  }

  addRole(guild: Guild, name: string, { id = snowflake(), mentionable = true }: Partial<Role> = {}): Role {
    const role = { id, name, mentionable };
    guild.roles.push(role);
    this.#tellBot(guild, "GUILD_ROLE_CREATE", { guild_id: guild.id, role: rolePayload(role, guild) });
    return role;
  }

  /** Adds a user and puts them in a channel, or with "dm", in their DM with the bot. */
  addPlayer(place: GuildChannel | "dm", { nick, ...fields }: Partial<User> & { nick?: string } = {}): Player {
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
    return new Player(this.#backend, user, place === "dm" ? world.dmWith(user) : place);
  }

  deleteChannel(channel: GuildChannel): void {
    if (!this.#backend.world.channels.delete(channel.id)) return;
    channel.guild.channels.splice(channel.guild.channels.indexOf(channel), 1);
    this.#tellBot(channel.guild, "CHANNEL_DELETE", channelPayload(channel));
  }

  /** Sets which rights the bot lacks in a channel; an empty list gives all back. */
  denyBot(channel: GuildChannel, rights: readonly PermissionsString[]): void {
    channel.deniedToBot = permissionBits(rights);
    this.#tellBot(channel.guild, "CHANNEL_UPDATE", channelPayload(channel));
  }

  addBot(guild: Guild): void {
    guild.hasBot = true;
    this.#tellBot(guild, "GUILD_CREATE", guildPayload(guild));
  }

  removeBot(guild: Guild): void {
    this.#tellBot(guild, "GUILD_DELETE", { id: guild.id });
    guild.hasBot = false;
  }

  /** Begins or ends an outage of one server. */
  setAvailable(guild: Guild, available: boolean): void {
    guild.available = available;
    if (available) this.#tellBot(guild, "GUILD_CREATE", guildPayload(guild));
    else this.#tellBot(guild, "GUILD_DELETE", { id: guild.id, unavailable: true });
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
    const others = this.commands.filter((command) => !isEntryPoint(command));
    this.#backend.commands = [...others, ...defaultEntryPoint(entryPoint)];
  }

  /** The public messages of a channel or DM, oldest first. */
  messagesIn(channel: Channel): Message[] {
    return this.#backend.messages.inChannel(channel.id);
  }

  /** The store of all messages, which emits "change" and "delete". */
  get messages(): MessageStore {
    return this.#backend.messages;
  }

  get commands(): readonly Command[] {
    return this.#backend.commands;
  }

  /** The latest requests. */
  get requests(): readonly RecordedRequest[] {
    return this.#rest.requests;
  }

  /** The latest requests that were refused for a cause other than an injected fault. Kept even without `record`. */
  get refusals(): readonly RecordedRequest[] {
    return this.#rest.refusals;
  }

  get counts(): { identifies: number; resumes: number; commandPuts: number } {
    const { gateway, commandPuts } = this.#backend;
    return { identifies: gateway.identifies, resumes: gateway.resumes, commandPuts };
  }

  /** Whether every shard is connected and commands are registered. */
  get botReady(): boolean {
    return this.#backend.gateway.connected && !this.commands.every(isEntryPoint);
  }

  async waitForBot(timeoutMs = WAIT_MS): Promise<void> {
    await this.waitFor(() => this.botReady, "a connected bot with registered commands", timeoutMs);
  }

  /** Asks `probe` after each request and each login, until it gives something. */
  waitFor<T>(probe: () => T | undefined | false, what = String(probe), timeoutMs = WAIT_MS): Promise<T> {
    const sources: [EventEmitter, string][] = [
      [this.#rest, "served"],
      [this.#backend.gateway, "connected"],
    ];
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        clearTimeout(timer);
        for (const [source, event] of sources) source.off(event, check);
      };
      const check = (): void => {
        const result = probe();
        if (!result) return;
        stop();
        resolve(result);
      };
      const timer = setTimeout(() => {
        stop();
        const refused = this.refusals.at(-1)?.error?.message ?? "none";
        reject(new Error(`Waited ${timeoutMs} ms in vain for ${what}. The last refusal: ${refused}`));
      }, timeoutMs);
      for (const [source, event] of sources) source.setMaxListeners(0).on(event, check);
      check();
    });
  }

  injectFault(fault: Fault): ActiveFault {
    return this.#rest.faults.add(fault);
  }

  clearFaults(): void {
    this.#rest.faults.clear();
    this.deliverTwice(0);
    this.#backend.interactions.delays.length = 0;
  }

  dropGateway(how: Drop = "cut"): void {
    this.#backend.gateway.drop(how);
  }

  /** Cuts the gateway until the result is called. The bot then resumes, and gets all that it missed, however old. */
  holdGateway(): () => void {
    return this.#backend.gateway.hold();
  }

  /** The next interaction is this old when it arrives. By default it has expired. */
  deliverLate(ageMs = this.#backend.limits.acknowledgeMs + 1000): void {
    this.#backend.interactions.delays.push(ageMs);
  }

  /** As the owner does in the Developer Portal. A running bot finds out at its next request or login. */
  resetToken(): void {
    this.#backend.gateway.resetToken();
  }

  /** Takes from the day's IDENTIFYs, which all shards share. */
  spendIdentifies(count: number): void {
    this.#backend.gateway.spendIdentifies(count);
  }

  /** Makes the host's clock wrong, by setting Discord's ahead of it, or behind. */
  setClockAhead(ms: number): void {
    this.#backend.world.clockAheadMs = ms;
  }

  /** The next `times` interactions each arrive twice. */
  deliverTwice(times = 1): void {
    this.#backend.interactions.duplicates = times;
  }

  /** Rejects every action that still waits, so that a test that has killed the bot need not sit out the deadlines. */
  abandonInteractions(): void {
    this.#backend.interactions.abandon();
  }

  #tellBot(guild: Guild, event: string, data: object): void {
    if (guild.hasBot) this.#backend.gateway.dispatch(guild.id, event, data);
  }
}
