import { type Client, DiscordAPIError, Events, REST, ShardClientUtil, Status } from "discord.js";
import type { DiscordSender } from "../features/discordSender.js";
import type { Services } from "../features/services.js";
import { endsWithin } from "../runtime/pendingWork.js";
import type { Command } from "./command.js";
import { serveActivity } from "./launch.js";
import { type Connection, type LoginRefused, logIn, logOut, refusalOf, withBackOff } from "./login.js";
import { paceReconnects } from "./reconnects.js";
import { registerCommands } from "./registration.js";
import { RestSender } from "./restSender.js";
import { type RequestOutcome, Router } from "./router.js";

export interface BotOptions {
  readonly connection: Connection;
  readonly commands: readonly Command[];
  /** Whether the web server lets players sign in from the Activity. */
  readonly activity?: boolean | undefined;
  observe(outcome: RequestOutcome, seconds: number): void;
  /** Discord has closed the gateway for good, while the bot was running. */
  onRefused(error: LoginRefused): void;
}

/** discord.js sits out a rate limit, and the one on commands can last a day. */
const REGISTRATION_MS = 10_000;
const REGISTRATION_REFUSED =
  "Discord refused the commands, so players may see old ones or none. Check the app's Installation page with `hexasort doctor`";

/** The services, as Discord sees them. */
export class Bot {
  readonly router: Router;
  private readonly stopping = new AbortController();
  private client: Client<true> | undefined;
  private registered = false;
  private catchingUp: Promise<void> | undefined;

  constructor(
    private readonly services: Services,
    private readonly options: BotOptions,
  ) {
    const { apiUrl } = options.connection;
    // Answers are exempt from the global rate limit, which the client's own REST manager would hold them to.
    const rest = new REST({
      globalRequestsPerSecond: Number.POSITIVE_INFINITY,
      retries: 0,
      // Each deferred answer leaves a queue of its own behind, by default for an hour.
      handlerSweepInterval: 10_000,
      ...(apiUrl && { api: apiUrl }),
    });
    this.router = new Router(services, rest, options.commands, options.observe);
  }

  get isConnected(): boolean {
    return this.client?.ws.shards.every(({ status }) => status === Status.Ready) ?? false;
  }

  /** Also true in a process that leaves them to the one with shard 0. */
  get commandsRegistered(): boolean {
    return this.registered;
  }

  /** Undefined for a server on another process's shard, and before the login. */
  isIn(guildId: string, client: Client | undefined = this.client): boolean | undefined {
    if (!client?.readyTimestamp) return undefined;
    const shard = ShardClientUtil.shardIdForGuildId(guildId, client.options.shardCount ?? 1);
    return client.ws.shards.has(shard) ? client.guilds.cache.has(guildId) : undefined;
  }

  /** Resolves once the bot is logged in and has tried to register its commands. Throws `LoginRefused`. */
  async start(): Promise<DiscordSender> {
    const { connection, onRefused } = this.options;
    const { log } = this.services.context;
    const { signal } = this.stopping;
    const client = await withBackOff("logging in", log, signal, () =>
      logIn(connection, signal, (fresh) => this.listen(fresh)),
    );
    this.client = client;
    client.on(Events.ShardDisconnect, ({ code }) => onRefused(refusalOf(code)));
    log.info(
      { user: client.user.tag, shards: [...client.ws.shards.keys()], servers: client.guilds.cache.size },
      "logged in",
    );

    await this.note(client, this.reconcileServers(client));
    // A new session, unlike a resumed one, does not replay what happened in between.
    client.on(Events.ShardReady, () => void this.note(client, this.reconcileServers(client)));
    if (client.ws.shards.has(0)) await this.register(client);
    else this.registered = true;
    return new RestSender(client, this.services.pictures, log, this.services.context.now);
  }

  /** Takes no more work. `router.inHand` tells when what it has is done. */
  beginStopping(): void {
    this.stopping.abort();
    this.router.close();
  }

  async disconnect(): Promise<void> {
    if (this.client) await logOut(this.client);
  }

  /** Waits for the first attempt alone: the commands of an earlier start still work, and the jobs need none. */
  private register(client: Client<true>): Promise<unknown> {
    const { log } = this.services.context;
    const tried = new Promise<void>((resolve) => {
      const attempt = async (): Promise<void> => {
        try {
          if (await registerCommands(client, this.options.commands)) log.info("registered the commands");
          this.registered = true;
        } catch (err) {
          if (err instanceof DiscordAPIError) log.error({ err }, REGISTRATION_REFUSED);
          throw err;
        } finally {
          resolve();
        }
      };
      withBackOff("registering commands", log, this.stopping.signal, attempt).catch(() => {});
    });
    return endsWithin(tried, REGISTRATION_MS);
  }

  private listen(client: Client): void {
    const { servers, context } = this.services;
    if (this.options.activity) serveActivity(client);
    paceReconnects(client, context.log);
    client.on(Events.InteractionCreate, (interaction) => this.router.receive(interaction));
    client.on(Events.GuildCreate, ({ id }) => void this.note(client, servers.botAdded(id)));
    // A server that is merely unavailable has an event of its own.
    client.on(Events.GuildDelete, ({ id }) => void this.note(client, servers.botRemoved(id)));
    client.on(Events.Raw, (packet: { t?: string; d?: { guilds: { id: string }[] } }, shard: number) => {
      if (packet.t === "READY") forgetServersNotIn(client, shard, packet.d?.guilds ?? []);
    });
    client.on(Events.ShardError, (err, shard) => context.log.warn({ err, shard }, "gateway error"));
    client.on(Events.Error, (err) => context.log.error({ err }, "client error"));
  }

  /** Discord does not repeat the news, so if the write fails, all servers are gone through until that works. */
  private note(client: Client, writing: Promise<void>): Promise<void> {
    const { log } = this.services.context;
    const catchUp = (): void => {
      this.catchingUp ??= withBackOff("noting which servers have the bot", log, this.stopping.signal, () =>
        this.reconcileServers(client),
      )
        .catch(() => {})
        .finally(() => {
          this.catchingUp = undefined;
        });
    };
    return this.router.inHand.add(writing.catch(catchUp));
  }

  private reconcileServers(client: Client): Promise<void> {
    return this.services.servers.reconcile((id) => this.isIn(id, client));
  }
}

/** discord.js keeps a server that removed the bot between two sessions. */
function forgetServersNotIn(client: Client, shard: number, present: readonly { id: string }[]): void {
  const ids = new Set(present.map(({ id }) => id));
  client.guilds.cache.sweep((guild) => guild.shardId === shard && !ids.has(guild.id));
}
