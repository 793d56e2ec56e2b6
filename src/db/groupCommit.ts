import { type FileHandle, open, realpath } from "node:fs/promises";
import { dirname } from "node:path";
import Sqlite from "libsql";

/**
 * Syncs SQLite's write-ahead log to disk off the main thread, once for all waiting commits. SQLite itself would sync in
 * each commit, and block the thread meanwhile.
 *
 * Closing a file drops all of the process's locks on it. That is harmless here, since SQLite takes none on the log.
 */
export class GroupCommit {
  private log: FileHandle | undefined;
  private running: Promise<unknown> = Promise.resolve();
  private next: Promise<void> | undefined;

  constructor(private readonly databasePath: string) {}

  /** Resolves once all that was committed before the call would outlast a loss of power. */
  flush(): Promise<void> {
    // A sync that is already running may have begun before the caller's commit, so wait for the next one.
    this.next ??= this.running.then(() => {
      this.next = undefined;
      return this.sync();
    });
    this.running = this.next.catch(() => {});
    return this.next;
  }

  async close(): Promise<void> {
    await this.running;
    await this.log?.close();
  }

  private async sync(): Promise<void> {
    try {
      this.log ??= await this.openLog();
      await this.log.datasync();
    } catch (error) {
      throw new Sqlite.SqliteError(`disk I/O error: ${(error as Error).message}`, "SQLITE_IOERR_FSYNC");
    }
  }

  private async openLog(): Promise<FileHandle> {
    const path = `${await realpath(this.databasePath)}-wal`;
    // Sync the folder too, so that the log's name is on disk. Like SQLite, ignore a file system that cannot do that.
    const folder = await open(dirname(path)).catch(() => undefined);
    await folder?.sync().catch(() => {});
    await folder?.close();
    return open(path, "r+");
  }
}
