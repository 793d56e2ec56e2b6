import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { App } from "../src/cli/app.js";
import { createLogger } from "../src/cli/logger.js";
import type { Player } from "../src/playground/player.js";
import { StandIn } from "../src/playground/standIn.js";
import { generateDaily } from "../src/puzzles/daily.js";
import { utcDay } from "../src/services/days/calendar.js";
import { puzzleRow } from "../src/services/shelf.js";
import { type Database, openDatabase } from "../src/store/database.js";
import { percentile, printTable } from "./support/figures.js";

interface Shape {
  readonly servers: number;
  readonly players: number;
  readonly days: number;
}

/** 100,000 games, and the three ways in which they can become a million. Everybody plays every day. */
const SHAPES: readonly Shape[] = [
  { servers: 1, players: 1000, days: 100 },
  { servers: 1, players: 1000, days: 1000 },
  { servers: 10, players: 10_000, days: 100 },
  { servers: 1, players: 10_000, days: 100 },
];
const COMMANDS = [
  ["leaderboard", { period: "today" }],
  ["leaderboard", { period: "week" }],
  ["leaderboard", { period: "all" }],
  ["stats", {}],
] as const;
const ASKERS = 100;
const ROUNDS = 3;
const FIRST_USER = 10n ** 17n;
const FIRST_SERVER = 2n * 10n ** 17n;

/** Writes the rows that play would, in SQL for speed. Each game has a log of a usual length. */
async function fill(db: Database, { servers, players, days }: Shape, today: number): Promise<void> {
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

interface Installation {
  readonly shape: Shape;
  /** Of all ranks. */
  readonly askers: readonly Player[];
  readonly bytes: number;
  close(): Promise<void>;
}

async function install(shape: Shape, path: string): Promise<Installation> {
  const database = { provider: "sqlite", path } as const;
  const db = await openDatabase(database);
  await fill(db, shape, utcDay(Date.now()));
  await db.$disconnect();
  const discord = await StandIn.start({ record: false });
  const guild = discord.addGuild({ id: String(FIRST_SERVER) });
  const app = await App.open({ connection: discord, database, log: createLogger("warn"), cacheBytes: 0 });
  await app.connect();
  const askers = Array.from({ length: ASKERS }, (_, index) =>
    discord.addPlayer(guild.general, { id: String(FIRST_USER + BigInt((index * shape.players) / ASKERS)) }),
  );
  return { shape, askers, bytes: statSync(path).size, close: () => app.stop().then(() => discord.close()) };
}

/** From the interaction to the answer. The databases take turns, so that the machine's moods hit them alike. */
async function measure(
  installations: readonly Installation[],
  [name, options]: (typeof COMMANDS)[number],
): Promise<string[]> {
  const times = installations.map((): number[] => []);
  for (let turn = 0; turn < ROUNDS * ASKERS; turn++) {
    for (const [index, { askers, shape }] of installations.entries()) {
      const { finishMs, text } = await askers[turn % ASKERS]!.command(name, options);
      if (!text.includes(name === "stats" ? `best **${shape.days} days` : "🥇"))
        throw new Error(`Wrong answer: ${text}`);
      times[index]!.push(finishMs);
    }
  }
  const base = percentile(times[0]!, 0.5);
  return times.map((taken) => {
    const median = percentile(taken, 0.5);
    return `${median.toFixed(1)} / ${percentile(taken, 0.95).toFixed(1)} ms (${(median / base).toFixed(1)}×)`;
  });
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "hexasort-queries-"));
  const installations: Installation[] = [];
  try {
    for (const [index, shape] of SHAPES.entries())
      installations.push(await install(shape, join(folder, `${index}.db`)));
    const columns: string[][] = [];
    for (const command of COMMANDS) columns.push(await measure(installations, command));
    printTable(
      ["games: servers, players, days", "today", "week", "all time", "`/stats`", "bytes a game"],
      installations.map(({ shape: { servers, players, days }, bytes }, index) => [
        `${(players * days).toLocaleString("en")}: ${servers}, ${players}, ${days}`,
        ...columns.map((column) => column[index]!),
        Math.round(bytes / (players * days)),
      ]),
    );
  } finally {
    for (const installation of installations) await installation.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
