import { type APIGuildMember, type APIUser, DefaultRestOptions, DefaultUserAgent, Routes } from "discord.js";
import { LRUCache } from "lru-cache";
import { Refusal } from "../../services/refusal.js";
import { phrase } from "../../text/say.js";
import { Pace, RateLimits } from "./rateLimits.js";

export interface ActivitySettings {
  readonly token: string;
  readonly clientSecret: string;
  readonly apiUrl?: string | undefined;
  /** Whether the bot is in a server, where the gateway has told this process. */
  hasBot?(guildId: string): boolean | undefined;
}

/** A running Activity: who is in it, and where. */
export interface Instance {
  readonly users: readonly string[];
  readonly location: { readonly guild_id?: string | null };
}

/** Only the operator can mend it. */
export class WrongClientSecret extends Error {}

const TIMEOUT_MS = 10_000;
/** Half of Discord's limit for a bot. The rest is for the daily posts. */
const REQUESTS_A_SECOND = 25;

/** What Discord knows of somebody who has opened the Activity. */
export class DiscordApi {
  /** A bot has its application's id, and its token begins with that. */
  readonly clientId: string;
  private readonly api: string;
  private readonly limits = new RateLimits();
  private readonly pace = new Pace(REQUESTS_A_SECOND);
  private readonly refusedCodes = new LRUCache<string, true>({ max: 5000 });
  /** Players who join one Activity together share a request. */
  private readonly askedInstances = new Map<string, Promise<Instance | undefined>>();
  /** Each try with a wrong secret is a 401, which counts towards a ban. */
  private secretIsWrongUntil = 0;

  constructor(private readonly settings: ActivitySettings) {
    const { token, apiUrl = DefaultRestOptions.api } = settings;
    this.clientId = Buffer.from(token.split(".")[0] ?? "", "base64url").toString();
    this.api = `${apiUrl}/v${DefaultRestOptions.version}`;
  }

  /** Whether a request with the bot's token would have to queue. */
  get isCrowded(): boolean {
    return this.pace.waitMs > 200;
  }

  /** Gives the user's access token. Only a code that Discord made for this app is good, and only once. */
  async exchange(code: string): Promise<string> {
    if (performance.now() < this.secretIsWrongUntil) throw new WrongClientSecret();
    if (!this.refusedCodes.has(code)) {
      const body = new URLSearchParams({
        client_id: this.clientId,
        client_secret: this.settings.clientSecret,
        grant_type: "authorization_code",
        code,
      });
      const response = await this.limits.send("token", () =>
        this.fetch(Routes.oauth2TokenExchange(), { method: "POST", body }),
      );
      const { access_token, error } = (await response.json()) as { access_token?: string; error?: string };
      if (access_token) return access_token;
      if (error === "invalid_client" || response.status === 401) {
        this.secretIsWrongUntil = performance.now() + 60_000;
        throw new WrongClientSecret();
      }
      this.refusedCodes.set(code, true);
    }
    throw new Refusal(phrase("refusal-sign-in-refused"));
  }

  async user(accessToken: string): Promise<APIUser> {
    const response = await this.limits.send(`user ${accessToken}`, () =>
      this.fetch(Routes.user(), {}, `Bearer ${accessToken}`),
    );
    const user = await response.json();
    if (!response.ok) throw new Refusal(phrase("refusal-sign-in-refused"));
    return user as APIUser;
  }

  instance(id: string): Promise<Instance | undefined> {
    const path = `/applications/${this.clientId}/activity-instances/${encodeURIComponent(id)}`;
    const asked =
      this.askedInstances.get(id) ??
      this.found<Instance>("instances", path).finally(() => this.askedInstances.delete(id));
    this.askedInstances.set(id, asked);
    return asked;
  }

  /** Nothing if the bot is not in that server. */
  member(guildId: string, userId: string): Promise<APIGuildMember | undefined> {
    return this.found(`members ${guildId}`, Routes.guildMember(guildId, userId));
  }

  private async found<T>(route: string, path: string): Promise<T | undefined> {
    const response = await this.limits.send(route, async () => {
      await this.pace.turn();
      return this.fetch(path, {}, `Bot ${this.settings.token}`);
    });
    const answer = await response.json();
    if (response.ok) return answer as T;
    if (response.status === 404 || response.status === 403) return undefined;
    throw new Error(`Discord answered ${response.status} for ${route}`);
  }

  private fetch(path: string, request: RequestInit, authorization?: string): Promise<Response> {
    const headers = { "user-agent": DefaultUserAgent, ...(authorization && { authorization }) };
    return fetch(this.api + path, { ...request, headers, signal: AbortSignal.timeout(TIMEOUT_MS) });
  }
}
