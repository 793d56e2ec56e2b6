import { expect, onTestFinished } from "vitest";
import { App } from "../../src/cli/app.js";
import { createLogger } from "../../src/cli/logger.js";
import { DAY_MS, utcDay } from "../../src/features/daily/calendar.js";
import { dailyPuzzleId } from "../../src/features/daily/dailies.js";
import { StandIn } from "../../src/playground/standIn.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { moveName } from "../../src/rules/moveName.js";
import { legalMoves, place, startPosition } from "../../src/rules/position.js";
import { isLayered } from "../../src/rules/puzzle.js";
import { Solver } from "../../src/solver/solver.js";
import { scratchDatabase } from "./database.js";
import { hasOpenApi, openApiProblems } from "./openapi.js";
import { PATIENCE } from "./patience.js";

export { PATIENCE };

/** Won by A, C, B: the sixes must wait apart for the three. A, B loses, and so does A, D. */
export const THREE_MERGE = {
  goal: "empty",
  threshold: 10,
  board: { rows: ["o o o o"] },
  stacks: [
    ["red", 6],
    ["red", 6],
    ["red", 3],
  ],
};

export const PAIR = {
  title: "Pair",
  goal: "empty",
  threshold: 10,
  board: { rows: ["o o o"] },
  stacks: [
    ["blue", 4],
    ["blue", 6],
  ],
};

export const asFile = (content, name = "puzzle.json") => ({
  name,
  data: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)),
});

/**
 * The real bot on the stand-in and a real database, on a clock that the test moves. Unless `realDailies` is set,
 * the first days' puzzle is `daily`. Every test that uses it fails if the stand-in refused a malformed request,
 * or if a request is not as Discord's OpenAPI description has it. Where time is the subject, or the solver will
 * use up its budget, set the bot's `patience` to 1, or shrink one of the stand-in's `limits`.
 */
export async function startWorld({
  at = "2027-01-04T12:00Z",
  realDailies = false,
  database = undefined,
  app = {},
  patience = PATIENCE,
  limits = {},
  daily = { file: THREE_MERGE, line: [0, 2, 1] },
} = {}) {
  const clock = { now: Date.parse(at) };
  const now = () => clock.now;
  const location = database ?? (await scratchDatabase());
  const discord = await StandIn.start({ now, limits });
  const guild = discord.addGuild();
  const logs = [];
  const regulars = [];
  let serial = 0;

  const world = {
    clock,
    discord,
    guild,
    logs,
    database: location,
    app: undefined,
    jobRunner: undefined,
    get services() {
      return world.app.services;
    },
    get db() {
      return world.services.context.db;
    },
    /** Only a `newcomer` is offered the tutorial. */
    player: (name = "Player", { newcomer = false, ...options } = {}) => {
      const player = discord.addPlayer(guild.general, { name, ...options });
      return newcomer ? player : seasoned(player);
    },
    admin: (where = guild) => seasoned(discord.addPlayer(where.general, { name: "Admin", admin: true })),

    async start() {
      world.app = await App.open({
        connection: { token: discord.token, apiUrl: discord.apiUrl },
        database: location,
        log: createLogger("info", discord.token, { write: (line) => logs.push(line) }),
        cacheBytes: 2 ** 20,
        now,
        patience,
        randomText: () => `${database ? "again" : "text"}${serial++}`,
        ...app,
      });
      for (const userId of regulars) world.services.gameOpener.skipTutorial({ userId });
      world.jobRunner = await world.app.connect();
    },
    async stop() {
      await world.app?.stop();
      world.app = undefined;
    },
    async restart() {
      await world.stop();
      await world.start();
    },
    async tick() {
      world.jobRunner.tick();
      await world.jobRunner.idle();
    },
    async passDays(days) {
      clock.now += days * DAY_MS;
      await stockDailies();
    },

    /** Stores a puzzle as the daily of a day that has none yet, counted from today. */
    stockDaily(file, daysAhead = 0) {
      const puzzle = puzzleFromFile(file);
      const id = dailyPuzzleId(utcDay(clock.now) + daysAhead, isLayered(puzzle) ? "layered" : "solid");
      const line = new Solver(puzzle).solve(startPosition(puzzle), {}).moves;
      return world.services.puzzleStore.add({ id, kind: "daily", puzzle, line, difficulty: "easy" });
    },

    game: (player, where = guild) =>
      world.services.games.latest({ userId: player.user.id, guildId: where.id }),
    /** Moves in the player's current game, as `/place` takes them, by what they do to it. */
    async cells(player) {
      const { position } = (await world.game(player)).progress.current;
      const solver = new Solver(position.puzzle);
      const those = (verdict) =>
        legalMoves(position)
          .filter((move) => solver.decide(place(position, move), {}) === verdict)
          .map((move) => moveName(position, move));
      return { safe: those("solvable"), losing: those("unsolvable") };
    },
    /** Plays "G" or "2G" by its buttons. */
    async tap(player, board, move) {
      const [, number, cell] = /^(\d*)(.*)$/.exec(move);
      const isPicked = !number || board.buttons.some(({ label }) => label === `▸ ${number}`);
      return player.press(isPicked ? board : await player.press(board, number), cell);
    },
    /** Taps safe moves until the game on this board is won. */
    async finish(player, board) {
      let shown = board;
      while (!shown.text.includes("You won"))
        shown = await world.tap(player, shown, (await world.cells(player)).safe[0]);
      return shown;
    },
    /** Wins today's puzzle with this many hints, at most one a move. */
    async winToday(player, hints = 0) {
      let board = await player.command("play");
      for (let taken = 0; taken < hints; taken++) {
        board = await world.tap(
          player,
          await player.press(board, "Hint"),
          (await world.cells(player)).safe[0],
        );
      }
      return world.finish(player, board);
    },
  };

  function seasoned(player) {
    regulars.push(player.user.id);
    world.app?.services.gameOpener.skipTutorial({ userId: player.user.id });
    return player;
  }

  async function stockDailies() {
    if (realDailies || !world.app) return;
    for (let day = utcDay(clock.now) - 2; day <= utcDay(clock.now) + 2; day++) {
      const puzzle = puzzleFromFile(daily.file);
      await world.services.puzzleStore.add({
        id: dailyPuzzleId(day),
        kind: "daily",
        puzzle,
        line: daily.line,
        difficulty: "easy",
      });
    }
  }

  onTestFinished(async () => {
    await world.stop();
    await discord.close();
    expect(discord.refusals.filter(({ error }) => [50035, 50006, 40005].includes(error?.code))).toEqual([]);
    if (hasOpenApi) expect(openApiProblems(discord.requests)).toEqual([]);
  });
  await world.start();
  await stockDailies();
  return world;
}
