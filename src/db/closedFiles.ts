import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type Sqlite from "libsql";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc") as () => void;

/**
 * Gives up the connection's locks, and closes it. libSQL frees a connection twice unless a statement outlives it
 * (tursodatabase/libsql#2251), and on Windows and macOS that can end the process.
 */
export function closeSqlite(sqlite: Sqlite.Database): void {
  const rollback = sqlite.prepare("ROLLBACK");
  if (sqlite.inTransaction) rollback.run();
  sqlite.close();
}

/**
 * Forces a garbage collection, which blocks the thread for some tens of milliseconds. libSQL keeps a closed database's
 * file open until all its statements have been collected, and Windows cannot rename or delete an open file.
 */
export async function releaseClosedFiles(): Promise<void> {
  await nextTurn();
  collectGarbage();
  // Native objects are finalised in a later turn.
  await nextTurn();
}
