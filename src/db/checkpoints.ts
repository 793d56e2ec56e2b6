import { statSync } from "node:fs";
import Sqlite from "libsql";
import { closeSqlite } from "./closedFiles.js";

/** About the 1,000 pages at which SQLite would make a checkpoint itself. */
export const WAL_LIMIT_BYTES = 4 * 2 ** 20;

/** How often the log is emptied, if anything has been written. */
export const WAL_EMPTY_INTERVAL_MS = 5000;
/** The size of an emptied log: its header, and one page with that page's header. */
const EMPTY_LOG_BYTES = 32 + 24 + 4096;

/**
 * Copies the write-ahead log into the database, and only while holding the write lock.
 *
 * Before 3.51.3, SQLite loses commits if another process resets the log during a checkpoint: the checkpoint then marks
 * pages of the new log as copied. A reset needs the write lock, so holding that for the whole checkpoint prevents it.
 *
 * SQLite's own checkpoints are not enough. The automatic one runs without the lock, and FULL and TRUNCATE continue
 * without it if it is taken. Only the one on closing is safe, since it needs exclusive access to the file.
 */
export class Checkpoints {
  /** A connection cannot make a checkpoint inside a transaction, so another holds the lock. */
  private readonly lockHolder: Sqlite.Database;
  private readonly logPath: string;
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly sqlite: Sqlite.Database) {
    // A reset truncates the log to this limit, so a larger file means that a checkpoint is due.
    sqlite.exec(`PRAGMA wal_autocheckpoint = 0; PRAGMA journal_size_limit = ${WAL_LIMIT_BYTES}`);
    const [{ file }] = sqlite.prepare("PRAGMA database_list").all() as [{ file: string }];
    this.logPath = `${file}-wal`;
    // Opened now, since the path may later lead to another file. It never writes, so it makes no checkpoint.
    this.lockHolder = new Sqlite(file, { timeout: 0 });
    this.timer = setInterval(() => this.emptyLog(), WAL_EMPTY_INTERVAL_MS).unref();
  }

  afterCommit(): void {
    this.copyIfLargerThan(WAL_LIMIT_BYTES);
  }

  /** Another process may have the file open, so closing alone might not bring it up to date. */
  close(): void {
    clearInterval(this.timer);
    this.copyIfLargerThan(0);
    closeSqlite(this.lockHolder);
  }

  /**
   * Brings the main file up to date, so that a plain copy of it is complete. This also removes old pages from the log,
   * which may hold the names of players who have deleted their data. If a reader blocks it, the next call tries again.
   */
  private emptyLog(): void {
    if (!this.copyIfLargerThan(EMPTY_LOG_BYTES)) return;
    try {
      // The first commit after a checkpoint resets and truncates the log. This one changes no data.
      this.sqlite.exec("PRAGMA journal_size_limit = 0; BEGIN IMMEDIATE; PRAGMA user_version = 0; COMMIT");
    } catch {
      if (this.sqlite.inTransaction) this.sqlite.exec("ROLLBACK");
    }
    this.sqlite.exec(`PRAGMA journal_size_limit = ${WAL_LIMIT_BYTES}`);
  }

  /** Returns whether it made a checkpoint. */
  private copyIfLargerThan(bytes: number): boolean {
    try {
      if (statSync(this.logPath).size <= bytes) return false;
      this.lockHolder.exec("BEGIN IMMEDIATE");
      this.sqlite.exec("PRAGMA wal_checkpoint(PASSIVE)");
      return true;
    } catch {
      // The lock is taken, or the disk is full. The log keeps everything, and the next call tries again.
      return false;
    } finally {
      if (this.lockHolder.inTransaction) this.lockHolder.exec("ROLLBACK");
    }
  }
}
