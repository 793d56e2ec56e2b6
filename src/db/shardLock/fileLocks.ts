import { randomInt } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isLocked, tryLock } from "../fileLock.js";
import { anotherCopyError, overlap, type ShardLock, type ShardSet, WAIT_FOR_EXIT_MS } from "./shardSet.js";

const LOCK_NAME = /^(\w+)-(\d+)-of-(\d+)$/;

function rivalsIn(folder: string, shards: ShardSet): string[] {
  return readdirSync(folder).filter((name) => {
    const [, bot, id, count] = LOCK_NAME.exec(name) ?? [];
    return (
      bot &&
      Number(count) !== shards.count &&
      overlap(shards, { bot, count: Number(count), ids: [Number(id)] })
    );
  });
}

/** Locks a file for each shard, or else returns the path of one that another process has locked. */
function tryLockAll(folder: string, shards: ShardSet): ShardLock | string {
  const own = shards.ids.map((id) => join(folder, `${shards.bot}-${id}-of-${shards.count}`));
  const unlocks = own.map(tryLock);
  const release = async (): Promise<void> => {
    for (const unlock of unlocks.splice(0)) unlock?.();
  };
  // Looking only after locking means that of two that start at once, at least one sees the other.
  const taken =
    own[unlocks.indexOf(undefined)] ??
    rivalsIn(folder, shards)
      .map((name) => join(folder, name))
      .find(isLocked);
  if (taken) {
    void release();
    return taken;
  }
  for (const path of own) writeFileSync(`${path}.txt`, `process ${process.pid} on ${hostname()}`);
  return { release };
}

function holderOf(path: string): string | undefined {
  try {
    return readFileSync(`${path}.txt`, "utf8");
  } catch {
    return undefined;
  }
}

/** Throws `DatabaseSetupError` if another process has any of the shards. */
export async function lockWithFiles(databasePath: string, shards: ShardSet): Promise<ShardLock> {
  const folder = `${realpathSync(databasePath)}-locks`;
  mkdirSync(folder, { recursive: true });
  const deadline = performance.now() + WAIT_FOR_EXIT_MS;
  for (;;) {
    const lock = tryLockAll(folder, shards);
    if (typeof lock !== "string") return lock;
    if (performance.now() > deadline) throw anotherCopyError(holderOf(lock));
    await sleep(randomInt(50, 250));
  }
}
