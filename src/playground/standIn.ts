import type { EventEmitter } from "node:events";
import { createServer, type Server } from "node:http";
import { AdminActions } from "./adminActions.js";
import { CLIENT_SECRET } from "./discord/activities.js";
import { type Backend, createBackend } from "./discord/backend.js";
import { isEntryPoint, type RegisteredCommand } from "./discord/commands.js";
import type { Disconnect } from "./discord/gateway.js";
import { DEFAULT_LIMITS, type DiscordLimits } from "./discord/limits.js";
import type { MemberRequest } from "./discord/memberRequests.js";
import type { Message } from "./discord/message.js";
import type { MessageStore } from "./discord/messageStore.js";
import { BOT, type Channel, type Guild, type GuildChannel, type Thread } from "./discord/world.js";
import { closeServer, listenOnLoopback } from "./loopback.js";
import type { ActiveFault, Fault } from "./rest/faults.js";
import { type RecordedRequest, RestApi } from "./rest/restApi.js";
import type { SimulatedUser } from "./simulatedUser.js";

export { type BotReply, InteractionFailed } from "./discord/pendingInteractions.js";
export type { Channel, Guild, GuildChannel, Message, RecordedRequest, SimulatedUser, Thread };

export interface StandInOptions {
  /** The clock by which nonces, interaction tokens and timeouts expire. Deadlines, rates and ids follow the real one. */
  readonly now?: () => number;
  /** Whether `requests` is kept. Default: true. */
  readonly record?: boolean;
  /** The number of shards that the gateway recommends. */
  readonly shards?: number;
  readonly limits?: Partial<DiscordLimits>;
}

const WAIT_MS = 20_000;
/** Shaped like a real one, whose first part is the bot's id. */
const TOKEN = `${Buffer.from(BOT.id).toString("base64url")}.local0.stand-in-token-that-opens-nothing-else`;

/** Discord's gateway and REST API on 127.0.0.1, with the means to act as its users and to make it fail. */
export class StandIn extends AdminActions {
  /** For discord.js's `rest.api`. */
  readonly apiUrl: string;
  readonly token = TOKEN;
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
    const backend = createBackend(server, { origin, token: TOKEN, shards, limits, now });
    super(backend);
    this.apiUrl = `${origin}/api`;
    this.#backend = backend;
    this.#rest = new RestApi(this.#backend, record);
    this.#server = server.on("request", (request, response) => this.#rest.serve(request, response));
  }

  async close(): Promise<void> {
    this.abandonInteractions();
    this.#backend.gateway.close();
    await closeServer(this.#server);
  }

  /** The public messages of a channel or DM, oldest first. */
  messagesIn(channel: Channel): Message[] {
    return this.#backend.messages.inChannel(channel.id);
  }

  /** The store of all messages, which emits "change" and "delete". */
  get messages(): MessageStore {
    return this.#backend.messages;
  }

  /** Emits "change" when a role or its holders change. */
  get roleChanges(): EventEmitter<{ change: [] }> {
    return this.#backend.world.roleChanges;
  }

  get commands(): readonly RegisteredCommand[] {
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

  /** The latest requests for members that came over the gateway. */
  get memberRequests(): readonly MemberRequest[] {
    return this.#backend.gateway.memberRequests.recorded;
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

  /** Calls `probe` after each request and each login, until it returns a truthy value. */
  waitFor<T>(probe: () => T | undefined | false, what = String(probe), timeoutMs = WAIT_MS): Promise<T> {
    const sources: [EventEmitter, string][] = [
      [this.#rest, "served"],
      [this.#backend.gateway, "connected"],
      [this.#backend.gateway, "membersRequested"],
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
    this.dropMemberRequests(0);
    this.#backend.interactions.delays.length = 0;
  }

  /** The next `count` requests for members get no answer. */
  dropMemberRequests(count = 1): void {
    this.#backend.gateway.memberRequests.toDrop = count;
  }

  dropGateway(how: Disconnect = "cut"): void {
    this.#backend.gateway.drop(how);
  }

  /**
   * Cuts the gateway until the returned function is called. The bot then resumes, and gets every event that it missed.
   */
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

  /** Uses up some of the day's IDENTIFYs, which all shards share. */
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
}
