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
 * libSQL keeps a closed database's file open until each of its statements has been collected, and has no call to end
 * one. Windows lets nobody rename or delete a file that is open, so the collection is brought forward.
 * It holds the thread for some tens of milliseconds.
 */
export async function releaseClosedFiles(): Promise<void> {
  await nextTurn();
  collectGarbage();
  // Native objects are finalised in a later turn.
  await nextTurn();
}
