import type { Database } from "../../src/db/database.js";
import { puzzleRow } from "../../src/features/play/puzzleStore.js";
import { generateDaily } from "../../src/generate/quick/quickDealer.js";

export interface Shape {
  readonly servers: number;
  readonly players: number;
  readonly days: number;
}

export const FIRST_USER = 10n ** 17n;
export const FIRST_SERVER = 2n * 10n ** 17n;

/** Writes the rows that play would, in SQL for speed. Each game has a log of a usual length. */
export async function fill(db: Database, { servers, players, days }: Shape, today: number): Promise<void> {
  const daily = generateDaily("queries", "2027-01-07");
  await db.puzzle.create({ data: puzzleRow({ id: "daily", kind: "daily", ...daily }, 0) });
  await db.installation.create({ data: { id: 1, secret: "queries", firstDay: today - days + 1 } });
  const log = JSON.stringify(daily.line.map((cell) => ({ type: "place", cell, status: "winnable" })));
  const time = "'2027-01-01T00:00:00.000+00:00'";
  const totals = (board: string): string => `
    INSERT INTO Standing SELECT Entry.guildId, ${board}, Entry.userId, SUM(MAX(1, 10 - Entry.score)), COUNT(*)
    FROM Entry JOIN Game ON id = gameId GROUP BY 1, 2, 3`;
  const statements = [
    "PRAGMA cache_size = -500000",
    `INSERT INTO Game (id, userId, puzzleId, attempt, ranked, day, log, revision, state, score, hints, startedAt, activeAt, finishedAt)
     WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i + 1 < ${players * days}),
       g(i, day) AS (SELECT i, ${today - days + 1} + i / ${players} FROM n)
     SELECT printf('%024x', i), ${FIRST_USER} + i % ${players}, 'daily', 'daily:' || day, 1, day, '${log}',
       ${daily.line.length}, 'won', i * 2654435761 % 1009 % 9, 0, ${time}, ${time}, ${time} FROM g`,
    `INSERT INTO Entry SELECT id, ${FIRST_SERVER} + userId % ${servers}, 'day:' || day, userId, state, score, hints,
       rowid * 7919 % 900, NULL FROM Game`,
    totals("'all'"),
    totals("'week:' || (day - (day + 3) % 7)"),
    "INSERT INTO StreakDay SELECT userId, day, 1 FROM Game",
    `INSERT INTO Member SELECT guildId, userId, 'Player ' || (userId % ${players}), ${today} FROM Standing WHERE board = 'all'`,
    "PRAGMA cache_size = -2000",
  ];
  for (const sql of statements) await db.$executeRawUnsafe(sql);
}
