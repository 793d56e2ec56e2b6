import { statSync } from "node:fs";
import Sqlite from "libsql";
import { closeSqlite } from "./closedFiles.js";

/** About the 1,000 pages at which SQLite would make a checkpoint itself. */
export const LOG_BYTES = 4 * 2 ** 20;

/** How often the log is emptied, if anything has been written. */
export const EMPTYING_MS = 5000;
/** The log's header and one page with its own header. */
const EMPTY_LOG_BYTES = 32 + 24 + 4096;

/**
 * Copies the write-ahead log into the database, and only while holding the write lock.
 *
 * Before 3.51.3, SQLite loses commits if a checkpoint reads the log's length, another process then starts the log
 * anew, and the checkpoint marks that length of the new log as copied. Starting it anew takes the write lock, so with
 * the lock held from before the reading until after the marking, that cannot happen. No checkpoint of SQLite's own
 * will do: the automatic one runs without the lock, and FULL or TRUNCATE goes on without it if it is taken. The one
 * that SQLite makes on closing is safe, since it needs the file to itself.
 */
export class Checkpoints {
  /** A connection cannot make a checkpoint inside a transaction, so another holds the lock. */
  private readonly lockHolder: Sqlite.Database;
  private readonly logPath: string;
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly sqlite: Sqlite.Database) {
    // A log that is started anew is cut back to the limit, so a larger file means that a checkpoint is due.
    sqlite.exec(`PRAGMA wal_autocheckpoint = 0; PRAGMA journal_size_limit = ${LOG_BYTES}`);
    const [{ file }] = sqlite.prepare("PRAGMA database_list").all() as [{ file: string }];
    this.logPath = `${file}-wal`;
    // Opened now, since the path may later lead to another file. It never writes, so it makes no checkpoint.
    this.lockHolder = new Sqlite(file, { timeout: 0 });
    this.timer = setInterval(() => this.emptyLog(), EMPTYING_MS).unref();
  }

  afterCommit(): void {
    this.copyIfLargerThan(LOG_BYTES);
  }

  /** Another process may have the file open, so closing alone might not bring it up to date. */
  close(): void {
    clearInterval(this.timer);
    this.copyIfLargerThan(0);
    closeSqlite(this.lockHolder);
  }

  /**
   * Afterwards the database's own file is whole for whoever copies it, and the log no longer holds old versions of
   * pages, with the names of players who have deleted their data. If a reader is in the way, the next call does it.
   */
  private emptyLog(): void {
    if (!this.copyIfLargerThan(EMPTY_LOG_BYTES)) return;
    try {
      // The first commit after a checkpoint starts the log anew, and cuts the file. This one changes no data.
      this.sqlite.exec("PRAGMA journal_size_limit = 0; BEGIN IMMEDIATE; PRAGMA user_version = 0; COMMIT");
    } catch {
      if (this.sqlite.inTransaction) this.sqlite.exec("ROLLBACK");
    }
    this.sqlite.exec(`PRAGMA journal_size_limit = ${LOG_BYTES}`);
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
