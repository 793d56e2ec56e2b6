import { setTimeout as sleep } from "node:timers/promises";
import {
  Client,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  GatewayIntentBits,
  Options,
} from "discord.js";
import type { Logger } from "pino";
import { endsWithin } from "../runtime/pendingWork.js";

export interface Connection {
  readonly token: string;
  readonly apiUrl?: string | undefined;
  /** Without this, the process serves all the shards that Discord recommends. */
  readonly shards?: { readonly count: number; readonly ids: readonly number[] } | undefined;
}

/** Discord refuses the login until the operator changes a setting. The message says which. */
export class LoginRefused extends Error {}

export const WRONG_TOKEN =
  "Discord does not accept DISCORD_TOKEN. In the Developer Portal, open Bot, press Reset Token, and set the new one.";

const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 300_000;
/** For each shard in turn. */
const READY_MS = 60_000;
const DESTROY_MS = 1000;

export function refusalOf(closeCode: number): LoginRefused {
  if (closeCode === GatewayCloseCodes.AuthenticationFailed) return new LoginRefused(WRONG_TOKEN);
  const reason = GatewayCloseCodes[closeCode] ?? closeCode;
  return new LoginRefused(
    `Discord closed the gateway for good (${reason}). Check SHARD_COUNT and SHARD_IDS.`,
  );
}

/**
 * Repeats the attempt, and doubles the pause each time, until it works or Discord refuses for good. p-retry gives up at any
 * TypeError, and discord.js throws one when a proxy answers with a page of its own.
 */
export async function withBackOff<T>(
  what: string,
  log: Logger,
  signal: AbortSignal,
  attempt: () => Promise<T>,
): Promise<T> {
  for (let waitMs = FIRST_RETRY_MS; ; waitMs = Math.min(2 * waitMs, LONGEST_RETRY_MS)) {
    try {
      return await attempt();
    } catch (err) {
      if (err instanceof LoginRefused || signal.aborted) throw err;
      log.warn({ err, waitMs }, `${what} failed, and will be tried again`);
      await sleep(waitMs, undefined, { signal });
    }
  }
}

function newClient({ apiUrl, shards }: Connection): Client {
  return new Client({
    intents: [GatewayIntentBits.Guilds],
    ...(shards ? { shardCount: shards.count, shards: shards.ids } : { shards: "auto" }),
    rest: {
      // Under half of what Discord allows. Answers to players use another REST client, and do not count.
      globalRequestsPerSecond: 24,
      // An edit that meets its own rate limit is tried again by its job. discord.js would wait, and then send stale content.
      // It calls any 429 global while this second's requests are used up, but only the edit's own limit sets a sublimit.
      rejectOnRateLimit: ({ method, global, sublimitTimeout }) =>
        method === "PATCH" && (!global || sublimitTimeout > 0),
      ...(apiUrl && { api: apiUrl }),
    },
    // Each interaction would otherwise leave its user and message in memory for good.
    makeCache: Options.cacheWithLimits({
      MessageManager: 0,
      GuildMessageManager: 0,
      DMMessageManager: 0,
      GuildEmojiManager: 0,
      GuildStickerManager: 0,
      UserManager: { maxSize: 1, keepOverLimit: (user) => user.id === user.client.user?.id },
      GuildMemberManager: { maxSize: 1, keepOverLimit: (member) => member.id === member.client.user.id },
    }),
  });
}

/** `destroy` never resolves if it is called in the middle of a reconnect. */
export async function logOut(client: Client): Promise<void> {
  await endsWithin(client.destroy(), DESTROY_MS);
}

/** One attempt. `listen` adds its listeners before the first event can come. */
export async function logIn(
  connection: Connection,
  signal: AbortSignal,
  listen: (client: Client) => void,
): Promise<Client<true>> {
  const client = newClient(connection);
  listen(client);
  let timer: NodeJS.Timeout | undefined;
  let abort = (): void => {};
  try {
    return await new Promise<Client<true>>((resolve, reject) => {
      const giveUpIfStuck = (): void => {
        clearTimeout(timer);
        timer = setTimeout(() => reject(new Error("the gateway did not become ready")), READY_MS);
      };
      giveUpIfStuck();
      abort = () => reject(signal.reason);
      signal.addEventListener("abort", abort);
      client.on(Events.ShardReady, () => client.isReady() || giveUpIfStuck());
      client.once(Events.ClientReady, resolve);
      client.once(Events.ShardDisconnect, ({ code }) => reject(refusalOf(code)));
      client.login(connection.token).catch((error) => {
        reject(error.code === DiscordjsErrorCodes.TokenInvalid ? new LoginRefused(WRONG_TOKEN) : error);
      });
    });
  } catch (error) {
    await logOut(client);
    throw error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", abort);
  }
}
