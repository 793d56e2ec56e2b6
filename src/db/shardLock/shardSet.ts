import { DatabaseSetupError } from "../errors.js";

/** The shards of a bot that one process serves. Two processes must not have a server in common. */
export interface ShardSet {
  /** Letters and digits that tell one bot from another. */
  readonly bot: string;
  readonly count: number;
  readonly ids: readonly number[];
}

/** It ends with the process, however that ends. */
export interface ShardLock {
  release(): Promise<void>;
}

/** How long to wait for a copy that may have been told to stop. */
export const WAIT_FOR_EXIT_MS = 4000;

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** A server's shard is its number modulo the count, so shards of different counts can meet too. */
export function overlap(one: ShardSet, other: ShardSet): boolean {
  const common = divisor(one.count, other.count);
  const remainders = new Set(one.ids.map((id) => id % common));
  return one.bot === other.bot && other.ids.some((id) => remainders.has(id % common));
}

/** It may pass, so a supervisor tries again: the other copy may be on its way out. */
export function anotherCopyError(where?: string): DatabaseSetupError {
  return new DatabaseSetupError(
    `Another copy of this bot is already running on this database${where ? ` (${where})` : ""}, and both would answer each command. ` +
      "Stop it first. To run several, give each the same SHARD_COUNT and its own SHARD_IDS.",
    true,
  );
}
