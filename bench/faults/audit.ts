import { copyFileSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import Sqlite from "libsql";
import { boards } from "../../src/features/leaderboard/boards.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { advance, type LogEntry, type Progress, startProgress } from "../../src/rules/log.js";
import { pointsFor, scoreOf } from "../../src/rules/score.js";
import type { Sighting } from "./gamer.js";

interface GameRow {
  readonly id: string;
  readonly userId: string;
  readonly day: number;
  readonly log: string;
  readonly revision: number;
  readonly state: string;
  readonly score: number;
  readonly file: string;
}

interface StoredGame extends GameRow {
  readonly actions: readonly LogEntry[];
  /** After 0, 1, 2… actions. */
  readonly history: readonly Progress[];
}

interface EntryRow {
  readonly gameId: string;
  readonly guildId: string;
  readonly state: string;
  readonly score: number;
}

type Rows = <Row>(sql: string) => Row[];

/** Reads a copy, so that the bot's next start still has to recover the file as the kill left it. */
function withCopy<T>(path: string, read: (rows: Rows) => T): T {
  const scratch = mkdtempSync(join(dirname(path), "copy-"));
  const copy = join(scratch, "copy.db");
  for (const suffix of ["", "-wal", "-journal"]) {
    if (existsSync(path + suffix)) copyFileSync(path + suffix, copy + suffix);
  }
  const sqlite = new Sqlite(copy);
  try {
    return read(<Row>(sql: string) => sqlite.prepare(sql).all() as Row[]);
  } finally {
    sqlite.close();
    rmSync(scratch, { recursive: true });
  }
}

function hasTable(rows: Rows, name: string): boolean {
  return rows(`SELECT 1 FROM sqlite_master WHERE name = '${name}'`).length > 0;
}

function hasMigration(rows: Rows): boolean {
  return hasTable(rows, "_prisma_migrations") && rows("SELECT 1 FROM _prisma_migrations").length > 0;
}

export function isMigrated(path: string): boolean {
  return existsSync(path) && withCopy(path, hasMigration);
}

function* damage(rows: Rows): Generator<string> {
  for (const { integrity_check } of rows<{ integrity_check: string }>("PRAGMA integrity_check")) {
    if (integrity_check !== "ok") yield `integrity_check: ${integrity_check}`;
  }
  for (const { table } of rows<{ table: string }>("PRAGMA foreign_key_check")) {
    yield `foreign_key_check: a row of ${table} has no parent`;
  }
  if (hasTable(rows, "Installation") !== hasMigration(rows)) yield "a migration is applied in part";
}

function readGames(rows: Rows): Map<string, StoredGame> {
  const games = rows<GameRow>("SELECT Game.*, file FROM Game JOIN Puzzle ON Puzzle.id = puzzleId");
  return new Map(
    games.map((game) => {
      const actions: LogEntry[] = JSON.parse(game.log);
      const history = [startProgress(puzzleFromFile(JSON.parse(game.file)))];
      for (const action of actions) history.push(advance(history.at(-1)!, action));
      return [game.id, { ...game, actions, history }];
    }),
  );
}

function contradiction({ revision, deed, state, score }: Sighting, game?: StoredGame): string | undefined {
  if (!game) return "it is lost";
  const at = revision ?? game.actions.length;
  const progress = game.history[at];
  if (!progress) return "a shown action is lost";
  if (deed && !isDeepStrictEqual({ ...game.actions[at - 1], ...deed }, game.actions[at - 1]))
    return "a shown action has become another";
  if (progress.state !== state) return `it was shown as ${state}, and is ${progress.state}`;
  return score === undefined || score === scoreOf(progress) ? undefined : "a shown score has changed";
}

function* wrongGames(games: Map<string, StoredGame>, sightings: readonly Sighting[]): Generator<string> {
  for (const sighting of sightings) {
    const problem = contradiction(sighting, games.get(sighting.gameId));
    if (problem) yield `game ${sighting.gameId}: ${problem}`;
  }
  for (const { id, revision, state, score, actions, history } of games.values()) {
    const last = history.at(-1)!;
    if (revision !== actions.length || state !== last.state || score !== scoreOf(last))
      yield `game ${id}: its row disagrees with its log`;
  }
}

function* wrongBoards(
  rows: Rows,
  games: Map<string, StoredGame>,
  sightings: readonly Sighting[],
): Generator<string> {
  const entries = rows<EntryRow>("SELECT * FROM Entry");
  const entered = new Set(entries.map(({ gameId, guildId }) => `${gameId} ${guildId}`));
  for (const { gameId, guildId } of sightings) {
    if (!entered.has(`${gameId} ${guildId}`)) yield `game ${gameId}: it is missing from its server's board`;
  }

  const due = new Map<string, { points: number; wins: number }>();
  for (const { gameId, guildId, state, score } of entries) {
    const game = games.get(gameId);
    if (!game) continue;
    if (state !== game.state || (state !== "open" && score !== game.score))
      yield `game ${gameId}: its server's board has another result`;
    for (const board of game.state === "won"
      ? [boards.allTime, boards.week(game.day), boards.month(game.day)]
      : []) {
      const key = `${guildId} ${board} ${game.userId}`;
      const { points, wins } = due.get(key) ?? { points: 0, wins: 0 };
      due.set(key, { points: points + pointsFor(game.score), wins: wins + 1 });
    }
  }
  const stored = new Map(
    rows<{ key: string; points: number; wins: number }>(
      "SELECT guildId || ' ' || board || ' ' || userId AS key, points, wins FROM Standing",
    ).map(({ key, points, wins }) => [key, { points, wins }]),
  );
  for (const key of new Set([...due.keys(), ...stored.keys()])) {
    if (!isDeepStrictEqual(due.get(key), stored.get(key))) yield `total ${key}: it disagrees with the games`;
  }
}

/** All that is wrong with the database of a bot that is not running, given what its players were shown. */
export function audit(path: string, sightings: readonly Sighting[]): string[] {
  const allLost = sightings.length > 0 ? ["every game is lost"] : [];
  if (!existsSync(path)) return allLost;
  return withCopy(path, (rows) => {
    const damaged = [...damage(rows)];
    if (!hasMigration(rows)) return [...damaged, ...allLost];
    const games = readGames(rows);
    return [...damaged, ...wrongGames(games, sightings), ...wrongBoards(rows, games, sightings)];
  });
}
