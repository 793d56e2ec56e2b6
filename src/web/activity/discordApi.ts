import {
  type APIGuildMember,
  type APIUser,
  DefaultRestOptions,
  DiscordAPIError,
  REST,
  RESTJSONErrorCodes,
  Routes,
} from "discord.js";
import { Busy, Refusal } from "../../services/refusal.js";

export interface ActivitySettings {
  readonly token: string;
  readonly clientSecret: string;
  readonly apiUrl?: string | undefined;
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
  private readonly rest: REST;
  private readonly api: string;

  constructor(private readonly settings: ActivitySettings) {
    const { token, apiUrl: api = DefaultRestOptions.api } = settings;
    this.clientId = Buffer.from(token.split(".")[0] ?? "", "base64url").toString();
    this.api = `${api}/v${DefaultRestOptions.version}`;
    this.rest = new REST({
      api,
      timeout: TIMEOUT_MS,
      retries: 1,
      globalRequestsPerSecond: REQUESTS_A_SECOND,
      rejectOnRateLimit: ({ retryAfter }) => retryAfter > TIMEOUT_MS,
    }).setToken(token);
  }

  /** Gives the user's access token. Only a code that Discord made for this app is good, and only once. */
  async exchange(code: string): Promise<string> {
    const body = new URLSearchParams({
      client_id: this.clientId,
      client_secret: this.settings.clientSecret,
      grant_type: "authorization_code",
      code,
    });
    const response = await this.asUser(Routes.oauth2TokenExchange(), { method: "POST", body });
    const { access_token, error } = (await response.json()) as { access_token?: string; error?: string };
    if (error === "invalid_client" || response.status === 401) throw new WrongClientSecret();
    if (!access_token)
      throw new Refusal("Discord did not accept the sign-in. Close the Activity and open it again.");
    return access_token;
  }

  async user(accessToken: string): Promise<APIUser> {
    const response = await this.asUser(Routes.user(), {
      headers: { authorization: `Bearer ${accessToken}` },
    });
    if (!response.ok)
      throw new Refusal("Discord did not say who you are. Close the Activity and open it again.");
    return (await response.json()) as APIUser;
  }

  instance(id: string): Promise<Instance | undefined> {
    return this.found(`/applications/${this.clientId}/activity-instances/${encodeURIComponent(id)}`);
  }

  /** Nothing if the bot is not in that server. */
  member(guildId: string, userId: string): Promise<APIGuildMember | undefined> {
    return this.found(Routes.guildMember(guildId, userId));
  }

  /** Not through `rest`, which would put all users in one queue, and whose errors carry the request's secrets. */
  private async asUser(route: string, request: RequestInit): Promise<Response> {
    const response = await fetch(this.api + route, { ...request, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.status !== 429 && response.status < 500) return response;
    await response.body?.cancel();
    throw new Busy();
  }

  private async found<T>(route: `/${string}`): Promise<T | undefined> {
    try {
      return (await this.rest.get(route)) as T;
    } catch (error) {
      const isAbsent =
        error instanceof DiscordAPIError &&
        (error.status === 404 || error.code === RESTJSONErrorCodes.MissingAccess);
      if (isAbsent) return undefined;
      throw error;
    }
  }
}
