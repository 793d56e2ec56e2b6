import { existsSync, rmSync } from "node:fs";
import { chmod, mkdir, mkdtemp, open, readdir, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { releaseClosedFiles } from "../closedFiles.js";
import { isLocked, tryLock } from "../fileLock.js";
import { PRIVATE_FILE, PRIVATE_FOLDER } from "../privateFiles.js";

const PREFIX = "hexasort-unfinished-";
const LOCK = "lock";
/** On Windows a virus scanner holds a new file for a moment. */
const REMOVE_ALL = { recursive: true, force: true, maxRetries: 5 };

/** Removes the scratch folders of processes that were killed. A running process keeps a file in its folder locked. */
export async function removeAbandoned(parent: string): Promise<void> {
  for (const name of await readdir(parent)) {
    const lock = join(parent, name, LOCK);
    if (name.startsWith(PREFIX) && existsSync(lock) && !isLocked(lock)) {
      await releaseClosedFiles();
      await rm(dirname(lock), REMOVE_ALL);
    }
  }
}

/** Gives `work` a path in a private folder inside `parent`. The folder goes when the work or the process ends. */
export async function withScratchFile(parent: string, work: (path: string) => Promise<void>): Promise<void> {
  await removeAbandoned(parent);
  const folder = await mkdtemp(join(parent, PREFIX));
  const remove = (): void => rmSync(folder, REMOVE_ALL);
  process.once("exit", remove);
  let unlock: (() => void) | undefined;
  try {
    unlock = tryLock(join(folder, LOCK));
    await work(join(folder, "copy"));
  } finally {
    unlock?.();
    await releaseClosedFiles();
    await rm(folder, REMOVE_ALL);
    process.off("exit", remove);
  }
}

async function flush(path: string, flags: string): Promise<void> {
  const file = await open(path, flags);
  await file.sync().finally(() => file.close());
}

/** Writes a file that only its owner can read. It appears under `path` only once it is complete and on disk. */
export async function writeAtomically(
  path: string,
  write: (scratch: string) => Promise<void>,
): Promise<void> {
  const folder = dirname(path);
  await mkdir(folder, { recursive: true, mode: PRIVATE_FOLDER });
  await withScratchFile(folder, async (scratch) => {
    await write(scratch);
    await chmod(scratch, PRIVATE_FILE);
    await flush(scratch, "r+");
    await rename(scratch, path);
  });
  // Not every system can flush a folder.
  await flush(folder, "r").catch(() => {});
}
