import type { APIGatewaySessionStartLimit } from "discord.js";

/** During a long wait Discord is asked again, since the budget may have been renewed. */
const ASK_AGAIN_MS = 600_000;

/**
 * How long a shard must wait before it identifies, having last done so `sinceMs` ago. Discord counts the IDENTIFYs
 * of all shards and processes together, and resets the token when a day's are overdrawn. The first half is free. The
 * second is spread over the rest of the day, as if every shard were failing. None is used unless there is one for
 * each shard, since others may be asking at the same moment. discord.js checks the budget only at the first login:
 * on the stand-in, a reconnect overdrew it and cost the token.
 */
export function identifyWaitMs(
  { total, remaining, reset_after }: APIGatewaySessionStartLimit,
  shardCount: number,
  sinceMs: number,
): number {
  if (remaining < shardCount) return Math.min(reset_after + 1000, ASK_AGAIN_MS);
  if (remaining > total / 2) return 0;
  return Math.max(0, Math.min((reset_after * shardCount) / remaining - sinceMs, ASK_AGAIN_MS));
}
