import { setTimeout as sleep } from "node:timers/promises";
import { type Client, Events, SimpleShardingStrategy } from "discord.js";
import type { Logger } from "pino";

const FIRST_WAIT_MS = 1000;
/** At this pace, a shard cannot reach the 1,000 IDENTIFYs in a day for which Discord resets the token. */
const LONGEST_WAIT_MS = 120_000;
/** A lost session costs two connections: one that tries to resume it, and the new one. */
const PROMPT_TRIES = 2;

/**
 * Left alone, discord.js reconnects twice a second for ever, even after `destroy`. It asks for the shard's session
 * before each connection, so that is where it can be held: longer after each failure, and for good once destroyed.
 */
export function paceReconnects(client: Client, log: Logger): void {
  const failures = new Map<number, number>();
  const waits = new Map<number, Promise<void>>();
  const recovered = (shard: number): void => void failures.delete(shard);

  client.on(Events.ShardReady, recovered).on(Events.ShardResume, recovered);
  client.on(Events.ShardReconnecting, (shard) => {
    if (isDestroyed(client)) return;
    const failed = failures.get(shard) ?? 0;
    const waitMs =
      failed < PROMPT_TRIES ? 0 : Math.min(FIRST_WAIT_MS * 2 ** (failed - PROMPT_TRIES), LONGEST_WAIT_MS);
    failures.set(shard, failed + 1);
    if (waitMs > 0) waits.set(shard, sleep(waitMs, undefined, { ref: false }));
    log.info({ shard, waitMs }, "reconnecting to the gateway");
  });

  client.options.ws = {
    ...client.options.ws,
    buildStrategy(manager) {
      const { retrieveSessionInfo } = manager.options;
      manager.options.retrieveSessionInfo = async (shard) => {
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
