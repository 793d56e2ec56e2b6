import { randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import type { Server } from "node:http";
import { GatewayCloseCodes as Close, GatewayIntentBits as Intent, GatewayOpcodes as Op } from "discord.js";
import { type WebSocket, WebSocketServer } from "ws";
import { z } from "zod";
import { isForeign } from "../loopback.js";
import { type DiscordLimits, RateWindow } from "./limits.js";
import { MemberRequests } from "./memberRequests.js";
import { guildPayload } from "./payloads.js";
import { shardOf } from "./snowflake.js";
import { userPayload } from "./userPayloads.js";
import { BOT, type Guild, type World } from "./world.js";

const DAY_MS = 86_400_000;
const REPLAYABLE_EVENTS = 500;
const PRIVILEGED_INTENTS = Intent.GuildMembers | Intent.GuildPresences | Intent.MessageContent;

interface Session {
  readonly id: string;
  readonly shard: number;
  readonly shardCount: number;
  socket?: WebSocket;
  sequence: number;
  /** The latest frames, of which the last has the number `sequence`. */
  readonly sent: string[];
}

const frame = z.object({ op: z.int(), d: z.unknown() });
const identify = z.object({
  token: z.string(),
  intents: z.int().default(0),
  shard: z.tuple([z.int(), z.int()]).default([0, 1]),
});
const resume = z.object({ token: z.string(), session_id: z.string(), seq: z.int() });

/** Ends a connection with one of Discord's close codes. */
class Rejection extends Error {
  constructor(
    readonly code: Close,
    message: string,
  ) {
    super(message);
  }
}

/** `cut` drops the socket, `reconnect` sends op 7, and `invalidate` ends the session, which forces an IDENTIFY. */
export type Disconnect = "cut" | "reconnect" | "invalidate";

export class Gateway extends EventEmitter<{ connected: []; membersRequested: [] }> {
  readonly memberRequests: MemberRequests;
  identifies = 0;
  resumes = 0;
  #sessions: Session[] = [];
  #tokenReset = false;
  /** While the gateway is held, the HELLOs that are yet to be sent. */
  #held: (() => void)[] | undefined;
  readonly #identifiesToday = new RateWindow(DAY_MS);
  readonly #sockets: WebSocketServer;

  constructor(
    server: Server,
    private readonly world: World,
    private readonly settings: { url: string; token: string; shards: number; limits: DiscordLimits },
  ) {
    super();
    this.memberRequests = new MemberRequests(world);
    this.#sockets = new WebSocketServer({ noServer: true, maxPayload: 4096 });
    server.on("upgrade", (request, socket, head) => {
      socket.on("error", () => socket.destroy());
      if (isForeign(request)) socket.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n");
      else this.#sockets.handleUpgrade(request, socket, head, (opened) => this.#greet(opened));
    });
  }

  /** Whether each shard has a live connection. */
  get connected(): boolean {
    const live = this.#sessions.filter(({ socket }) => socket);
    return live.length > 0 && live.length === live[0]?.shardCount;
  }

  accepts(token: string | undefined): boolean {
    return token === this.settings.token && !this.#tokenReset;
  }

  /** The body of GET /gateway/bot. */
  describe(): object {
    const { url, shards, limits } = this.settings;
    const total = limits.identifiesPerDay;
    const remaining = Math.max(0, total - this.#identifiesToday.count);
    const reset_after = Math.ceil(this.#identifiesToday.remainingMs) || DAY_MS;
    return { url, shards, session_start_limit: { total, remaining, reset_after, max_concurrency: 16 } };
  }

  /** False if no session serves the guild's shard. A session that is cut off gets the event when it resumes. */
  dispatch(guildId: string | undefined, event: string, data: object): boolean {
    const session = this.#sessions.find(({ shard, shardCount }) => shard === shardOf(guildId, shardCount));
    if (session) this.#send(session, event, data);
    return session !== undefined;
  }

  /** The bot hears of a server only while it is in it. */
  dispatchIn(guild: Guild, event: string, data: object): void {
    if (guild.hasBot) this.dispatch(guild.id, event, data);
  }

  drop(how: Disconnect): void {
    for (const session of this.#sessions) {
      if (how === "cut") session.socket?.terminate();
      else if (how === "reconnect") session.socket?.send(JSON.stringify({ op: Op.Reconnect, d: null }));
      else session.socket?.close(Close.SessionTimedOut, "Session timed out.");
      session.socket = undefined;
    }
    if (how === "invalidate") this.#sessions = [];
  }

  /** Cuts every connection, and sends no HELLO until the returned function is called. */
  hold(): () => void {
    const held = this.#held ?? [];
    this.#held = held;
    this.drop("cut");
    return () => {
      this.#held = undefined;
      for (const greet of held.splice(0)) greet();
    };
  }

  resetToken(): void {
    this.#tokenReset = true;
  }

  /** As if other processes, or earlier starts, had identified this often today. */
  spendIdentifies(count: number): void {
    this.#identifiesToday.add(count);
  }

  close(): void {
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#sockets.close();
  }

  #greet(socket: WebSocket): void {
    socket.on("error", () => socket.terminate());
    const sends = new RateWindow(60_000);
    socket.on("message", (data) => {
      try {
        if (sends.add() > this.settings.limits.gatewaySendsPerMinute)
          throw new Rejection(Close.RateLimited, "Rate limited.");
        this.#receive(socket, frame.parse(JSON.parse(String(data))));
      } catch (error) {
        if (error instanceof Rejection) socket.close(error.code, error.message);
        else socket.close(Close.DecodeError, "Error while decoding payload.");
      }
    });
    socket.on("close", (code) => {
      const session = this.#sessions.find((one) => one.socket === socket);
      if (session) session.socket = undefined;
      // A clean close ends the session; any other leaves it to be resumed.
      if (code === 1000 || code === 1001) this.#sessions = this.#sessions.filter((one) => one !== session);
    });
    const hello = JSON.stringify({
      op: Op.Hello,
      d: { heartbeat_interval: this.settings.limits.heartbeatMs },
    });
    if (this.#held) this.#held.push(() => socket.send(hello));
    else socket.send(hello);
  }

  #receive(socket: WebSocket, { op, d }: z.infer<typeof frame>): void {
    if (op === Op.Heartbeat) socket.send(JSON.stringify({ op: Op.HeartbeatAck }));
    else if (op === Op.Identify) this.#identify(socket, identify.parse(d));
    else if (op === Op.Resume) this.#resume(socket, resume.parse(d));
    else if (op === Op.RequestGuildMembers) this.#requestMembers(socket, d);
    else if (op !== Op.PresenceUpdate) throw new Rejection(Close.UnknownOpcode, "Unknown opcode.");
  }

  #requestMembers(socket: WebSocket, request: unknown): void {
    const session = this.#sessions.find((one) => one.socket === socket);
    if (!session) throw new Rejection(Close.NotAuthenticated, "Not authenticated.");
    const isOnShard = (guildId: string): boolean => shardOf(guildId, session.shardCount) === session.shard;
    const chunk = this.memberRequests.answer(request, isOnShard);
    if (chunk) this.#send(session, "GUILD_MEMBERS_CHUNK", chunk);
    this.emit("membersRequested");
  }

  #identify(
    socket: WebSocket,
    { token, intents, shard: [shard, shardCount] }: z.infer<typeof identify>,
  ): void {
    const { limits, url } = this.settings;
    this.identifies++;
    if (this.accepts(token) && this.#identifiesToday.add() > limits.identifiesPerDay) this.#tokenReset = true;
    if (!this.accepts(token)) throw new Rejection(Close.AuthenticationFailed, "Authentication failed.");
    if (intents & PRIVILEGED_INTENTS) throw new Rejection(Close.DisallowedIntents, "Disallowed intent(s).");
    if (shard < 0 || shard >= shardCount) throw new Rejection(Close.InvalidShard, "Invalid shard.");
    const guilds = [...this.world.guilds.values()].filter(
      ({ id, hasBot }) => hasBot && shardOf(id, shardCount) === shard,
    );
    if (guilds.length >= limits.guildsPerShard)
      throw new Rejection(Close.ShardingRequired, "Sharding required.");

    const session: Session = { id: randomUUID(), shard, shardCount, socket, sequence: 0, sent: [] };
    const others = this.#sessions.filter((other) => other.shardCount === shardCount && other.shard !== shard);
    this.#sessions = [...others, session];
    this.#send(session, "READY", {
      v: 10,
      user: userPayload(BOT),
      application: { id: BOT.id, flags: this.world.application.flags },
      guilds: guilds.map(({ id }) => ({ id, unavailable: true })),
      session_id: session.id,
      resume_gateway_url: url,
      shard: [shard, shardCount],
    });
    for (const guild of guilds) {
      if (guild.available) this.#send(session, "GUILD_CREATE", guildPayload(guild));
      else this.#send(session, "GUILD_DELETE", { id: guild.id, unavailable: true });
    }
    this.emit("connected");
  }

  #resume(socket: WebSocket, { token, session_id, seq }: z.infer<typeof resume>): void {
    if (!this.accepts(token)) throw new Rejection(Close.AuthenticationFailed, "Authentication failed.");
    const session = this.#sessions.find(({ id }) => id === session_id);
    const missed = (session?.sequence ?? 0) - seq;
    if (!session || missed < 0 || missed > session.sent.length) {
      socket.send(JSON.stringify({ op: Op.InvalidSession, d: false }));
      return;
    }
    this.resumes++;
    session.socket = socket;
    for (const text of session.sent.slice(session.sent.length - missed)) socket.send(text);
    this.#send(session, "RESUMED", {});
    this.emit("connected");
  }

  #send(session: Session, event: string, data: object): void {
    const text = JSON.stringify({ op: Op.Dispatch, t: event, s: ++session.sequence, d: data });
    if (session.sent.push(text) > REPLAYABLE_EVENTS) session.sent.shift();
    session.socket?.send(text);
  }
}
