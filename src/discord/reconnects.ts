import { setTimeout as sleep } from "node:timers/promises";
import {
  type APIGatewayBotInfo,
  type Client,
  DiscordAPIError,
  Events,
  Routes,
  SimpleShardingStrategy,
} from "discord.js";
import type { Logger } from "pino";
import { identifyWaitMs } from "./identifyBudget.js";

const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 120_000;
/** A lost session costs two connections: one that tries to resume it, and the new one. */
const PROMPT_TRIES = 2;

/**
 * Left alone, discord.js reconnects twice a second for ever, even after `destroy`. It asks for the shard's session
 * before each connection, so that is where it can be held: longer after each failure, until the day's IDENTIFYs
 * allow a new session, and for good once destroyed.
 */
export function paceReconnects(client: Client, log: Logger): void {
  const failures = new Map<number, number>();
  const waits = new Map<number, Promise<void>>();
  const reconnecting = new Set<number>();
  const lastIdentified = new Map<number, number>();
  const recovered = (shard: number): void => {
    failures.delete(shard);
    reconnecting.delete(shard);
  };

  async function waitForBudget(shard: number): Promise<void> {
    for (let failed = 0; !isDestroyed(client); ) {
      let waitMs: number;
      try {
        // After a 401, `rest` has forgotten the token and would not even ask.
        const request = { auth: false, headers: { Authorization: `Bot ${client.token}` } };
        const { session_start_limit } = (await client.rest.get(
          Routes.gatewayBot(),
          request,
        )) as APIGatewayBotInfo;
        const sinceMs = performance.now() - (lastIdentified.get(shard) ?? Number.NEGATIVE_INFINITY);
        waitMs = identifyWaitMs(session_start_limit, client.options.shardCount ?? 1, sinceMs);
        if (waitMs === 0) break;
        log.warn(
          { shard, waitMs, ...session_start_limit },
          "few of today's logins are left, so this one waits",
        );
      } catch (error) {
        // A token that is no good any more is for the gateway to refuse.
        if (error instanceof DiscordAPIError && error.status === 401) break;
        waitMs = Math.min(FIRST_WAIT_MS * 2 ** failed++, LONGEST_WAIT_MS);
        log.info({ shard, waitMs }, "reconnecting to the gateway");
      }
      await sleep(waitMs, undefined, { ref: false });
    }
    lastIdentified.set(shard, performance.now());
  }

  client.on(Events.ShardReady, recovered).on(Events.ShardResume, recovered);
  client.on(Events.ShardReconnecting, (shard) => {
    if (isDestroyed(client)) return;
    const failed = failures.get(shard) ?? 0;
    const waitMs =
      failed < PROMPT_TRIES ? 0 : Math.min(FIRST_WAIT_MS * 2 ** (failed - PROMPT_TRIES), LONGEST_WAIT_MS);
    failures.set(shard, failed + 1);
    reconnecting.add(shard);
    if (waitMs > 0) waits.set(shard, sleep(waitMs, undefined, { ref: false }));
    log.info({ shard, waitMs }, "reconnecting to the gateway");
  });

  client.options.ws = {
    ...client.options.ws,
    buildStrategy(manager) {
      const { retrieveSessionInfo } = manager.options;
      manager.options.retrieveSessionInfo = async (shard) => {
        await waits.get(shard);
        if (!(await retrieveSessionInfo(shard)) && reconnecting.delete(shard))
          waits.set(shard, waitForBudget(shard));
        await waits.get(shard);
        if (isDestroyed(client)) await new Promise(() => {});
        return retrieveSessionInfo(shard);
      };
      return new SimpleShardingStrategy(manager);
    },
  };
}

function isDestroyed(client: Client): boolean {
  return Reflect.get(client.ws, "destroyed") === true;
}
