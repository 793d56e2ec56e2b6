import { type FileHandle, open, realpath } from "node:fs/promises";
import { dirname } from "node:path";
import Sqlite from "libsql";

/**
 * Brings SQLite's write-ahead log to disk off the main thread, once for all the commits that are waiting. SQLite would
 * do it in each commit, and hold up everything else meanwhile. It keeps no lock on the log that closing this could end.
 */
export class GroupCommit {
  private log: FileHandle | undefined;
  private running: Promise<unknown> = Promise.resolve();
  private next: Promise<void> | undefined;

  constructor(private readonly databasePath: string) {}

  /** Resolves once all that was committed before the call would outlast a loss of power. */
  flush(): Promise<void> {
    // One that is under way may have begun before the caller's commit.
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
    // The log's name must be on disk too. As for SQLite, a file system that cannot promise that is no error.
    const folder = await open(dirname(path)).catch(() => undefined);
    await folder?.sync().catch(() => {});
    await folder?.close();
    return open(path, "r+");
  }
}
