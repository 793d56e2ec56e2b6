const DISCORD_EPOCH = 1_420_070_400_000;
const TIMESTAMP_SHIFT = 22n;

let last = 0n;

/** A rising id that holds the real time, from which a bot can tell how much of its 3 s is left. */
export function snowflake(): string {
  const first = BigInt(Date.now() - DISCORD_EPOCH) << TIMESTAMP_SHIFT;
  last = first > last ? first : last + 1n;
  return String(last);
}

/** The same id, as if it had been made this much later. */
export function shifted(id: string, ms: number): string {
  return String(BigInt(id) + (BigInt(Math.round(ms)) << TIMESTAMP_SHIFT));
}

/** Discord's rule for which shard hears of a guild. DMs go to shard 0. */
export function shardOf(guildId: string | undefined, shardCount: number): number {
  return guildId ? Number((BigInt(guildId) >> TIMESTAMP_SHIFT) % BigInt(shardCount)) : 0;
}
