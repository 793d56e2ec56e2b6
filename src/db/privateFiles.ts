// Future dailies and players' links are derived from a secret in the database, so only its owner may read it.
import { chmodSync, existsSync, mkdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const PRIVATE_FILE = 0o600;
export const PRIVATE_FOLDER = 0o700;
const GROUP_AND_OTHERS = 0o077;

/** Creates the file before SQLite does, which would let others read it. The -wal and -shm files inherit its mode. */
export function createPrivately(path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: PRIVATE_FOLDER });
  // Never open an existing file here: closing it would drop all of this process's SQLite locks on it.
  if (!existsSync(path)) writeFileSync(path, "", { flag: "a", mode: PRIVATE_FILE });
}

/** Returns an error for each of the database's files that it could not change, such as one of another user. */
export function makePrivate(databasePath: string): unknown[] {
  const path = realpathSync(databasePath);
  return [path, `${path}-wal`, `${path}-shm`].flatMap((file) => {
    try {
      const mode = statSync(file, { throwIfNoEntry: false })?.mode ?? 0;
      if (mode & GROUP_AND_OTHERS) chmodSync(file, mode & ~GROUP_AND_OTHERS);
      return [];
    } catch (error) {
      return [error];
    }
  });
}
