// Copies rows between SQLite and PostgreSQL, a few at a time. The tables are read from the SQLite file, so this also
// works on the schema of an earlier version, which Prisma's models do not describe. It uses the drivers directly,
// since through Prisma's raw queries a copy of 170,000 rows took 300 MB.
import Sqlite from "libsql";
import pg from "pg";
import { closeSqlite, releaseClosedFiles } from "../closedFiles.js";
import { quoteName } from "../postgresOptions.js";
import type { OnProgress } from "../progress.js";

type Row = Record<string, unknown>;

const ROWS_AT_A_TIME = 200;

/** The source or the target of a copy. Table names are passed already quoted. */
interface TableAccess {
  count(table: string): Promise<number>;
  read(table: string): AsyncGenerator<Row[]>;
  write(table: string, rows: Row[]): Promise<void>;
}

function firstValues(sqlite: Sqlite.Database, sql: string, ...values: string[]): unknown[] {
  return sqlite.prepare(sql).raw(true).all(values).flat();
}

/** Each table comes after those that it refers to. */
function tablesOf(sqlite: Sqlite.Database): string[] {
  const withParents = (name: unknown): string[] => [
    ...firstValues(sqlite, 'SELECT "table" FROM pragma_foreign_key_list(?)', String(name)).flatMap(
      withParents,
    ),
    quoteName(String(name)),
  ];
  const names = firstValues(
    sqlite,
    "SELECT name FROM sqlite_master WHERE type = 'table' AND name <> '_prisma_migrations' AND name NOT GLOB 'sqlite_*'",
  );
  return [...new Set(names.flatMap(withParents))];
}

/** As Prisma stores a value in SQLite. PostgreSQL reads these forms too. */
function sqliteValue(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString().replace("Z", "+00:00");
  return typeof value === "boolean" ? Number(value) : value;
}

function sqliteTables(sqlite: Sqlite.Database): TableAccess {
  const inserts = new Map<string, Sqlite.Statement<[unknown[]]>>();
  return {
    count: async (table) => Number(firstValues(sqlite, `SELECT count(*) FROM ${table}`)[0]),
    async *read(table) {
      let rows: Row[] = [];
      for (const row of sqlite.prepare(`SELECT * FROM ${table}`).iterate([])) {
        if (rows.push(row as Row) < ROWS_AT_A_TIME) continue;
        yield rows;
        rows = [];
      }
      yield rows;
    },
    async write(table, rows) {
      const columns = Object.keys(rows[0] ?? {}).map(quoteName);
      const sql = `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map(() => "?").join()})`;
      const insert = inserts.get(table) ?? sqlite.prepare<[unknown[]]>(sql);
      inserts.set(table, insert);
      for (const row of rows) insert.run(Object.values(row).map(sqliteValue));
    },
  };
}

/** Times are stored in UTC without a zone, which the driver would take for local time. */
const TYPES = new pg.TypeOverrides();
TYPES.setTypeParser(pg.types.builtins.TIMESTAMP, (text) => new Date(`${text}Z`));

function postgresTables(client: pg.Client): TableAccess {
  return {
    count: async (table) => Number((await client.query(`SELECT count(*) FROM ${table}`)).rows[0].count),
    async *read(table) {
      await client.query(`DECLARE copied NO SCROLL CURSOR FOR SELECT * FROM ${table}`);
      const fetch = async (): Promise<Row[]> =>
        (await client.query({ text: `FETCH ${ROWS_AT_A_TIME} FROM copied`, types: TYPES })).rows;
      for (let rows = await fetch(); rows.length > 0; rows = await fetch()) yield rows;
      await client.query("CLOSE copied");
    },
    async write(table, rows) {
      const sql = `INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`;
      await client.query(sql, [JSON.stringify(rows)]);
    },
  };
}

async function copyTables(
  tables: string[],
  from: TableAccess,
  to: TableAccess,
  progress: OnProgress,
): Promise<void> {
  const counts = new Map<string, number>();
  for (const table of tables) counts.set(table, await from.count(table));
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  let copied = 0;
  for (const [table, expected] of counts) {
    for await (const rows of from.read(table)) {
      await to.write(table, rows);
      copied += rows.length;
      progress(`Copied ${copied.toLocaleString("en")} of ${total.toLocaleString("en")} rows`);
    }
    const found = await to.count(table);
    if (found !== expected) throw new Error(`the target's table ${table} got ${found} rows, not ${expected}`);
  }
}

async function withFile(path: string, work: (sqlite: Sqlite.Database) => Promise<void>): Promise<void> {
  const sqlite = new Sqlite(path);
  try {
    await work(sqlite);
  } finally {
    closeSqlite(sqlite);
  }
}

/** Both must have had the same migrations, and the target must be empty. */
export function copyToPostgres(path: string, client: pg.Client, progress: OnProgress): Promise<void> {
  return withFile(path, async (sqlite) => {
    sqlite.exec("BEGIN");
    await copyTables(tablesOf(sqlite), sqliteTables(sqlite), postgresTables(client), progress);
  }).finally(releaseClosedFiles);
}

/** Both must have had the same migrations, and the target must be empty. */
export function copyFromPostgres(client: pg.Client, path: string, progress: OnProgress): Promise<void> {
  return withFile(path, async (sqlite) => {
    // With a write-ahead log, every page would be written twice.
    sqlite.exec("PRAGMA journal_mode = DELETE; BEGIN");
    await copyTables(tablesOf(sqlite), postgresTables(client), sqliteTables(sqlite), progress);
    sqlite.exec("COMMIT");
  }).finally(releaseClosedFiles);
}
