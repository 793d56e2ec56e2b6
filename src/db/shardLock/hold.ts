import { createHash } from "node:crypto";
import type { Database } from "../client.js";
import { setupError } from "../connect.js";
import { DatabaseSetupError } from "../errors.js";
import type { DatabaseLocation } from "../location.js";
import { holdByLease } from "./leases.js";
import type { Hold, Share } from "./share.js";

/** Without `shards`, a process does all of its bot's work. */
export function shareOf(token: string, shards?: Omit<Share, "bot">): Share {
  // A token begins with its bot's id, which stays when the token is reset.
  const bot = createHash("sha256").update(token.replace(/\..*/s, "")).digest("hex").slice(0, 12);
  return shards && shards.ids.length < shards.count ? { bot, ...shards } : { bot, count: 1, ids: [0] };
}

/**
 * Makes this process the only one that does its share. Throws `DatabaseSetupError`. SQLite uses file locks, which end
 * with their process and need no clock. PostgreSQL's processes may be on several machines, so they need leases.
 */
export async function holdShare(
  location: DatabaseLocation,
  db: Database,
  share: Share,
  onLost: (error: Error) => void,
): Promise<Hold> {
  try {
    if (location.provider === "postgresql") return await holdByLease(db, share, onLost);
    // It loads SQLite, which a bot on PostgreSQL can do without.
    const { holdByLocks } = await import("./fileLocks.js");
    return await holdByLocks(location.path, share);
  } catch (error) {
    throw error instanceof DatabaseSetupError ? error : setupError(location, error);
  }
}
