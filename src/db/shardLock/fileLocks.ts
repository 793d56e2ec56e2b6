import { randomInt } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isLocked, tryLock } from "../fileLock.js";
import { anotherCopy, type Hold, overlap, PATIENCE_MS, type Share } from "./share.js";

const LOCK_NAME = /^(\w+)-(\d+)-of-(\d+)$/;

function rivalsIn(folder: string, share: Share): string[] {
  return readdirSync(folder).filter((name) => {
    const [, bot, id, count] = LOCK_NAME.exec(name) ?? [];
    return (
      bot && Number(count) !== share.count && overlap(share, { bot, count: Number(count), ids: [Number(id)] })
    );
  });
}

/** Locks a file for each shard, or else gives the one that is in the way. */
function tryHold(folder: string, share: Share): Hold | string {
  const own = share.ids.map((id) => join(folder, `${share.bot}-${id}-of-${share.count}`));
  const unlocks = own.map(tryLock);
  const release = async (): Promise<void> => {
    for (const unlock of unlocks.splice(0)) unlock?.();
  };
  // Looking only after locking means that of two that start at once, at least one sees the other.
  const taken =
    own[unlocks.indexOf(undefined)] ??
    rivalsIn(folder, share)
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

/** Takes a share of the work on a SQLite file. Throws `DatabaseSetupError` if another process has it. */
export async function holdByLocks(databasePath: string, share: Share): Promise<Hold> {
  const folder = `${realpathSync(databasePath)}-locks`;
  mkdirSync(folder, { recursive: true });
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    const hold = tryHold(folder, share);
    if (typeof hold !== "string") return hold;
    if (performance.now() > deadline) throw anotherCopy(holderOf(hold));
    await sleep(randomInt(50, 250));
  }
}
