import { setTimeout as sleep } from "node:timers/promises";
import {
  type APIGuildMember,
  type APIUser,
  DiscordAPIError,
  type RESTPostOAuth2AccessTokenResult,
  type RouteLike,
  Routes,
} from "discord.js";
import { LRUCache } from "lru-cache";
import { Busy, Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { LONGEST_WAIT_MS, RouteQueue, type RouteSettings } from "./routeQueue.js";

export interface ActivitySettings extends RouteSettings {
  readonly token: string;
  readonly clientSecret: string;
  /** Whether the bot is in a server, where the gateway has told this process. */
  hasBot?(guildId: string): boolean | undefined;
}

/** A running Activity: who is in it, and where. */
export interface Instance {
  readonly users: readonly string[];
  readonly location: { readonly guild_id?: string | null };
}

/** Only the operator can fix this. */
export class WrongClientSecret extends Error {}

/**
 * The least time between requests with the bot's token. This uses half of Discord's limit, and leaves half for posts.
 */
const GAP_MS = 40;
/** With more waiting requests than this, optional lookups are skipped. */
const MAX_WAITING = 5;

/** Asks Discord about a user who has opened the Activity. */
export class DiscordApi {
  /** The application's id, which is also the bot's id and the first part of its token. */
  readonly clientId: string;
  private readonly exchanges: RouteQueue;
  private readonly instances: RouteQueue;
  /** Each server has a limit of its own. */
  private readonly members = new LRUCache<string, RouteQueue>({
    max: 1000,
    memoMethod: () => new RouteQueue(this.settings),
  });
  private readonly refusedCodes = new LRUCache<string, true>({ max: 5000 });
  /** Players who join one Activity together share a request. */
  private readonly pendingInstances = new Map<string, Promise<Instance | undefined>>();
  /** Each try with a wrong secret is a 401, which counts towards a ban. */
  private secretIsWrongUntil = 0;
  private nextBotRequestAt = 0;

  constructor(private readonly settings: ActivitySettings) {
    this.clientId = Buffer.from(settings.token.split(".")[0] ?? "", "base64url").toString();
    this.exchanges = new RouteQueue(settings);
    this.instances = new RouteQueue(settings);
  }

  /** Whether a request for a member of this server would have to queue. */
  isCrowded(guildId: string): boolean {
    const spaced = (this.nextBotRequestAt - performance.now()) / GAP_MS;
    return spaced > MAX_WAITING || this.members.memo(guildId).waiting > MAX_WAITING;
  }

  /** Exchanges an OAuth2 code for the user's access token. A code works once, and only for this app. */
  async exchange(code: string): Promise<string> {
    if (this.refusedCodes.has(code)) throw new Refusal(phrase("refusal-sign-in-refused"));
    const body = new URLSearchParams({
      client_id: this.clientId,
      client_secret: this.settings.clientSecret,
      grant_type: "authorization_code",
      code,
    });
    const headers = { "Content-Type": "application/x-www-form-urlencoded" };
    const granted = await this.exchanges.run(async (rest) => {
      if (performance.now() < this.secretIsWrongUntil) throw new WrongClientSecret();
      return rest
        .post(Routes.oauth2TokenExchange(), { auth: false, body, headers, passThroughBody: true })
        .catch((error: unknown) => Promise.reject(this.rememberRefusal(code, error)));
    });
    return (granted as RESTPostOAuth2AccessTokenResult).access_token;
  }

  /** Each access token has a limit of its own, so this waits for no other user. */
  async user(accessToken: string): Promise<APIUser> {
    try {
      return (await new RouteQueue(this.settings).run((rest) =>
        rest.setToken(accessToken).get(Routes.user(), { authPrefix: "Bearer" }),
      )) as APIUser;
    } catch (error) {
      throw error instanceof DiscordAPIError ? new Refusal(phrase("refusal-sign-in-refused")) : error;
    }
  }

  instance(id: string): Promise<Instance | undefined> {
    const path = `/applications/${this.clientId}/activity-instances/${encodeURIComponent(id)}` as const;
    const pending =
      this.pendingInstances.get(id) ??
      this.getIfFound<Instance>(this.instances, path).finally(() => this.pendingInstances.delete(id));
    this.pendingInstances.set(id, pending);
    return pending;
  }

  /** Returns undefined if the bot is not in that server. */
  member(guildId: string, userId: string): Promise<APIGuildMember | undefined> {
    return this.getIfFound(this.members.memo(guildId), Routes.guildMember(guildId, userId));
  }

  /** Remembers what Discord has refused, so that it is not sent again. Returns the error to throw. */
  private rememberRefusal(code: string, error: unknown): unknown {
    if (!(error instanceof DiscordAPIError)) return error;
    if (error.code === "invalid_client" || error.status === 401) {
      this.secretIsWrongUntil = performance.now() + 60_000;
      return new WrongClientSecret();
    }
    this.refusedCodes.set(code, true);
    return new Refusal(phrase("refusal-sign-in-refused"));
  }

  /** p-queue's `interval` would do this, but it stands still after the host's clock is set back. Throws `Busy`. */
  private async waitForGap(): Promise<void> {
    const waitMs = Math.max(0, this.nextBotRequestAt - performance.now());
    if (waitMs > LONGEST_WAIT_MS) throw new Busy();
    this.nextBotRequestAt = performance.now() + waitMs + GAP_MS;
    await sleep(waitMs);
  }

  private async getIfFound<T>(queue: RouteQueue, path: RouteLike): Promise<T | undefined> {
    try {
      return (await queue.run(async (rest) => {
        await this.waitForGap();
        return rest.setToken(this.settings.token).get(path);
      })) as T;
    } catch (error) {
      if (error instanceof DiscordAPIError && [403, 404].includes(error.status)) return undefined;
      throw error;
    }
  }
}
