import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { withConnection } from "../src/db/connect.js";
import { openDatabase } from "../src/db/database.js";
import { utcDay } from "../src/features/daily/calendar.js";
import { packagePath } from "../src/packageRoot.js";
import { type Figures, printColumns } from "./support/figures.js";
import { fill } from "./support/history.js";

const PLAYERS = [50, 500];
const DAYS = 3 * 365;
const PRINT_PEAK = `--import=${pathToFileURL(packagePath("dist/bench/footprint/printPeak.js"))}`;

/** Runs a subcommand as an operator would, and gives its peak memory and its time. */
async function measure(folder: string, databaseUrl: string, ...args: string[]): Promise<string> {
  const began = performance.now();
  const { stderr } = await promisify(execFile)(
    process.execPath,
    [PRINT_PEAK, packagePath("bin/hexasort.js"), ...args],
    { cwd: folder, env: { DATABASE_URL: databaseUrl } },
  );
  return `${Math.round(Number(stderr))} MB, ${((performance.now() - began) / 1000).toFixed(1)} s`;
}

async function measureAll(players: number, server: string, folder: string): Promise<Figures> {
  const path = join(folder, "hexasort.db");
  const db = await openDatabase({ provider: "sqlite", path });
  await fill(db, { servers: 1, players, days: DAYS }, utcDay(Date.now()));
  await db.$disconnect();

  const administer = (sql: string): Promise<unknown> =>
    withConnection({ provider: "postgresql", url: server }, (postgres) => postgres.$executeRawUnsafe(sql));
  const [first, second] = [new URL("/bench_first", server).href, new URL("/bench_second", server).href];
  for (const name of ["bench_first", "bench_second"]) await administer(`CREATE DATABASE ${name}`);
  try {
    return {
      "the database": `${Math.round(statSync(path).size / 2 ** 20)} MB`,
      "backup from SQLite": await measure(folder, `file:${path}`, "backup", "sqlite.db"),
      "restore into PostgreSQL": await measure(folder, first, "restore", "sqlite.db"),
      "backup from PostgreSQL": await measure(folder, first, "backup", "postgres.db"),
      "transfer to PostgreSQL": await measure(folder, "file:postgres.db", "transfer", second),
    };
  } finally {
    for (const name of ["bench_first", "bench_second"]) await administer(`DROP DATABASE ${name}`);
  }
}

export async function run(): Promise<void> {
  const server = process.env.TEST_POSTGRES_URL;
  if (!server) throw new Error("It needs a server. Run: .ci/with-postgres npm run bench -- backups");
  const columns: Record<string, Figures> = {};
  for (const players of PLAYERS) {
    const folder = mkdtempSync(join(tmpdir(), "hexasort-backups-"));
    try {
      columns[`${players} daily players`] = await measureAll(players, server, folder);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  printColumns("three years: peak, time", columns);
}
