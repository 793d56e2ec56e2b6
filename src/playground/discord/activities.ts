import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import { RestError, restError } from "./restError.js";
import { snowflake } from "./snowflake.js";
import { BOT, type Channel, type User, type World } from "./world.js";

export const CLIENT_SECRET = "stand-in-secret-that-opens-nothing";
const TOKEN_SECONDS = 604_800;
const REMEMBERED = 1000;

/** An Activity that has opened on a user's screen. */
export interface Launch {
  readonly kind: "launch";
  readonly instanceId: string;
  readonly user: User;
  readonly channel: Channel;
}

interface Instance {
  readonly id: string;
  readonly channel: Channel;
  readonly users: Set<User>;
}

/** OAuth2 names its errors, where the rest of the API numbers them. */
function oauthError(status: number, error: string): RestError {
  return new RestError(status, { error }, {}, error);
}

/** Running Activities, and the OAuth2 grants by which their servers learn who is in one. */
export class Activities {
  readonly #instances = new Map<Channel, Instance>();
  readonly #codes = new LRUCache<string, User>({ max: REMEMBERED });
  readonly #tokens = new LRUCache<string, User>({ max: REMEMBERED });

  constructor(private readonly world: World) {}

  /** Everybody in a channel joins the same instance. */
  launch(user: User, channel: Channel): Launch {
    if (!this.world.hasActivity) throw restError("notAnActivity");
    const instance = this.#instances.get(channel) ?? { id: `i-${snowflake()}`, channel, users: new Set() };
    this.#instances.set(channel, instance);
    instance.users.add(user);
    return { kind: "launch", instanceId: instance.id, user, channel };
  }

  /** The instance ends when its last user leaves. */
  leave({ user, channel }: Pick<Launch, "user" | "channel">): void {
    const users = this.#instances.get(channel)?.users;
    users?.delete(user);
    if (users?.size === 0) this.#instances.delete(channel);
  }

  describe(instanceId: string): object {
    const instance = [...this.#instances.values()].find(({ id }) => id === instanceId);
    if (!instance) throw restError("notFound");
    const { id: channel_id, guild } = instance.channel;
    const kind = guild ? "gc" : "pc";
    return {
      application_id: BOT.id,
      instance_id: instanceId,
      launch_id: instanceId.slice(2),
      users: [...instance.users].map(({ id }) => id),
      location: { id: `${kind}-${channel_id}`, kind, channel_id, guild_id: guild?.id ?? null },
    };
  }

  /** The user consents. The code is good for one exchange. */
  authorize(user: User): string {
    const code = randomUUID();
    this.#codes.set(code, user);
    return code;
  }

  /** `POST /oauth2/token`. The client's id and secret come in the form, or as Basic authorization. */
  exchange(form: unknown, authorization = ""): object {
    if (!(form instanceof URLSearchParams)) throw oauthError(400, "unsupported_grant_type");
    const client = authorization.startsWith("Basic ")
      ? Buffer.from(authorization.slice("Basic ".length), "base64").toString()
      : `${form.get("client_id")}:${form.get("client_secret")}`;
    if (client !== `${BOT.id}:${CLIENT_SECRET}`) throw oauthError(401, "invalid_client");

    const access_token = `access-${randomUUID()}`;
    const granted = { access_token, token_type: "Bearer", expires_in: TOKEN_SECONDS, scope: "identify" };
    if (form.get("grant_type") === "client_credentials") return granted;
    if (form.get("grant_type") !== "authorization_code") throw oauthError(400, "unsupported_grant_type");
    const code = form.get("code") ?? "";
    const user = this.#codes.get(code);
    if (!user) throw oauthError(400, "invalid_grant");
    this.#codes.delete(code);
    this.#tokens.set(access_token, user);
    return { ...granted, refresh_token: `refresh-${randomUUID()}` };
  }

  userOf(accessToken: string): User {
    const user = this.#tokens.get(accessToken);
    if (!user) throw restError("unauthorized");
    return user;
  }
}
