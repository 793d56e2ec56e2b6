import Sqlite from "libsql";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { endlessPuzzle } from "../../bench/faults/endless.js";
import { play } from "../../bench/faults/gamer.js";
import { Rig } from "../../bench/faults/rig.js";
import { openDatabase } from "../../src/db/database.js";
import { utcDay } from "../../src/features/daily/calendar.js";
import { dailyPuzzleId } from "../../src/features/daily/dailies.js";
import { puzzleRow } from "../../src/features/play/puzzleStore.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";

export { play };

export const DAILY = "Daily";
/** For `expect.poll`. A busy machine may take this long over anything. */
export const PATIENTLY = { timeout: 40_000, interval: 20 };
/** Where a deadline is not the subject, the stand-in waits. */
export const LENIENT = { acknowledgeMs: PATIENTLY.timeout, finishMs: PATIENTLY.timeout };

/** The number of moves on a board. The alt text has it also when a move on a random daily has lost. */
export const movesOn = (board) => Number(/Next, stack (\d+) of/.exec(board.files[0]?.description)?.[1]) - 1;

/** A rig whose dailies are made already. */
export async function openRig(limits = {}) {
  const rig = await Rig.open({ limits: { ...LENIENT, ...limits } });
  const db = await openDatabase({ provider: "sqlite", path: rig.databasePath });
  const puzzle = puzzleFromFile(endlessPuzzle(DAILY, 20));
  for (const ahead of [0, 1, 2]) {
    const id = dailyPuzzleId(utcDay(rig.now()) + ahead);
    const line = puzzle.stacks.map(() => 0);
    await db.puzzle.create({ data: puzzleRow({ id, kind: "daily", puzzle, line }, rig.now()) });
  }
  await db.$disconnect();
  return rig;
}

/** What another process sees in the database. */
export function stored(rig, sql, ...args) {
  const sqlite = new Sqlite(rig.databasePath, { timeout: PATIENTLY.timeout });
  try {
    return sqlite.prepare(sql).raw(true).all(args)[0]?.[0];
  } finally {
    sqlite.close();
  }
}

export const storedActions = (rig, player) =>
  stored(rig, "SELECT revision FROM Game WHERE userId = ?", player.user.id);

export const logged = (bot, msg) =>
  bot.lines.filter((line) => line.includes(`"msg":"${msg}`)).map((line) => JSON.parse(line));

/** Every line that the bots have printed is a JSON record, and holds neither their token nor an interaction's. */
export function expectCleanLogs(rig) {
  const lines = rig.bots.flatMap((bot) => bot.lines);
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines) {
    expect(JSON.parse(line)).toMatchObject({ level: expect.any(String), msg: expect.any(String) });
    expect(line).not.toContain(rig.discord.token);
    expect(line).not.toMatch(/interaction-[0-9a-f]{8}|unhandled rejection|uncaught exception/);
  }
}

/** One bot process for a whole file, since it takes seconds to start. It must outlive every test. */
export function sharedBot() {
  const shared = {
    rig: undefined,
    discord: undefined,
    bot: undefined,
    server: undefined,
    player: () => shared.discord.addPlayer(shared.server.general),
    adminOfNewServer: () => shared.discord.addPlayer(shared.discord.addGuild().general, { admin: true }),
    async playing() {
      const player = shared.player();
      return { player, board: await play(player) };
    },
    get: (path) => fetch(`http://127.0.0.1:${logged(shared.bot, "serving")[0].port}${path}`),
    async metric(name) {
      const lines = (await (await shared.get("/metrics")).text()).split("\n");
      return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0);
    },
    outcomes: (outcome) => shared.metric(`hexasort_interaction_seconds_count{outcome="${outcome}"}`),
    idle: () => expect.poll(() => shared.metric("hexasort_requests_in_hand"), PATIENTLY).toBe(0),
  };

  beforeAll(async () => {
    shared.rig = await openRig();
    shared.discord = shared.rig.discord;
    shared.server = shared.discord.addGuild();
    // With no cache, every move reaches a worker.
    shared.bot = shared.rig.start({ unwell: true, settings: { HEALTH_PORT: "0", CACHE_MB: "0" } });
    await shared.bot.ready();
  });
  afterEach(async () => {
    shared.discord.clearFaults();
    shared.rig.afflict(DAILY, "none");
    const { player, board } = await shared.playing();
    expect((await player.press(board, "A")).text).toContain("You can still win");
    expectCleanLogs(shared.rig);
  });
  afterAll(() => shared.rig?.close());
  return shared;
}
