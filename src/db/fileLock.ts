import Sqlite from "libsql";
import { closeSqlite } from "./closedFiles.js";

/** Node has no file locks, but SQLite has, on every system. The system ends them with their process. */
export function tryLock(path: string): (() => void) | undefined {
  const file = new Sqlite(path, { timeout: 0 });
  try {
    file.exec("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE");
    return () => closeSqlite(file);
  } catch (error) {
    closeSqlite(file);
    if ((error as { code?: string }).code === "SQLITE_BUSY") return undefined;
    throw error;
  }
}

export function isLocked(path: string): boolean {
  const unlock = tryLock(path);
  unlock?.();
  return !unlock;
}
