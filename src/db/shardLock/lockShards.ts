import { createHash } from "node:crypto";
import type { Database } from "../client.js";
import { setupError } from "../connect.js";
import { DatabaseSetupError } from "../errors.js";
import type { DatabaseLocation } from "../location.js";
import { lockWithLease } from "./leases.js";
import type { ShardLock, ShardSet } from "./shardSet.js";

/** Without `shards`, a process does all of its bot's work. */
export function shardSetOf(token: string, shards?: Omit<ShardSet, "bot">): ShardSet {
  // A token begins with its bot's id, which stays when the token is reset.
  const bot = createHash("sha256").update(token.replace(/\..*/s, "")).digest("hex").slice(0, 12);
  return shards && shards.ids.length < shards.count ? { bot, ...shards } : { bot, count: 1, ids: [0] };
}

/**
 * Makes this process the only one that serves its shards. Throws `DatabaseSetupError`. SQLite uses file locks, which end
 * with their process and need no clock. PostgreSQL's processes may be on several machines, so they need leases.
 */
export async function lockShards(
  location: DatabaseLocation,
  db: Database,
  shards: ShardSet,
  onLost: (error: Error) => void,
): Promise<ShardLock> {
  try {
    if (location.provider === "postgresql") return await lockWithLease(db, shards, onLost);
    // It loads SQLite, which a bot on PostgreSQL can do without.
    const { lockWithFiles } = await import("./fileLocks.js");
    return await lockWithFiles(location.path, shards);
  } catch (error) {
    throw error instanceof DatabaseSetupError ? error : setupError(location, error);
  }
}
