import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Progress, startProgress } from "../../src/game/log.js";
import type { Puzzle } from "../../src/game/puzzle.js";
import { type Random, seededRandom } from "../../src/game/random.js";
import { scoreOf } from "../../src/game/score.js";
import type { Player } from "../../src/playground/player.js";
import { StandIn } from "../../src/playground/standIn.js";
import type { Generated } from "../../src/puzzles/daily.js";
import { utcDay } from "../../src/services/days/calendar.js";
import { dailyAttempt, dailyPuzzleId } from "../../src/services/days/dailies.js";
import { puzzleRow } from "../../src/services/shelf.js";
import { Solver } from "../../src/solver/solver.js";
import { openDatabase } from "../../src/store/database.js";
import { BotProcess } from "../support/botProcess.js";
import { gameInProgress, type Seat, tap } from "./crowd.js";

export const PLAYERS = 500;
const SERVERS = 20;

/** A bot in a process of its own, and a crowd in the middle of one daily. */
export class Arena {
  /** Those who are not waiting for an answer, longest idle first. */
  private readonly seats: Seat[] = [];
  private readonly random: Random = seededRandom("load");
  private readonly folder = mkdtempSync(join(tmpdir(), "hexasort-load-"));
  private readonly channels: ReturnType<StandIn["addGuild"]>["general"][];
  private bot: BotProcess | undefined;
  private metricsUrl = "";

  constructor(
    private readonly discord: StandIn,
    private readonly daily: Generated,
  ) {
    this.channels = Array.from({ length: SERVERS }, () => discord.addGuild().general);
  }

  static async open(
    daily: Generated,
    settings: Record<string, string>,
    nodeArguments: string[],
  ): Promise<Arena> {
    const arena = new Arena(await StandIn.start({ record: false }), daily);
    const crowd = await arena.storeGames(daily.puzzle);
    const { token, apiUrl } = arena.discord;
    arena.bot = await new BotProcess({
      folder: arena.folder,
      settings: { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl, HEALTH_PORT: "0", ...settings },
      nodeArguments,
    }).ready();
    arena.metricsUrl = `http://127.0.0.1:${JSON.parse(await arena.bot.printed(/metrics/)).port}/metrics`;
    for (const { player, progress } of crowd)
      arena.seats.push({ player, progress, board: await player.command("play") });
    return arena;
  }

  /** The next player makes a move. One who wins gives their seat to a newcomer. */
  async move(): Promise<{ progress: Progress; finishedAt: number; ackMs: number }> {
    const seat = this.seats.shift();
    if (!seat) throw new Error(`All ${PLAYERS} players are waiting for an answer`);
    const { ackMs } = await tap(seat, this.random);
    const finishedAt = performance.now();
    if (seat.progress.state === "open") this.seats.push(seat);
    else {
      const player = this.newPlayer();
      this.seats.push({
        player,
        progress: startProgress(this.daily.puzzle),
        board: await player.command("play"),
      });
    }
    return { progress: seat.progress, finishedAt, ackMs };
  }

  /** Of the bot's process, with all its threads. */
  async usage(): Promise<{ cpuMs: number; residentMb: number }> {
    const text = await (await fetch(this.metricsUrl)).text();
    const read = (name: string): number => Number(new RegExp(`^${name} (\\S+)`, "m").exec(text)?.[1]);
    return {
      cpuMs: read("process_cpu_seconds_total") * 1000,
      residentMb: read("process_resident_memory_bytes") / 2 ** 20,
    };
  }

  async close(): Promise<void> {
    await this.bot?.stop();
    await this.discord.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private newPlayer(): Player {
    return this.discord.addPlayer(this.random.pick(this.channels));
  }

  private async storeGames(puzzle: Puzzle): Promise<Omit<Seat, "board">[]> {
    const db = await openDatabase({ provider: "sqlite", path: join(this.folder, "data", "hexasort.db") });
    const now = new Date();
    const day = utcDay(now.getTime());
    for (const stored of [day, day + 1, day + 2]) {
      await db.puzzle.create({
        data: puzzleRow({ id: dailyPuzzleId(stored), kind: "daily", ...this.daily }, now.getTime()),
      });
    }
    const solver = new Solver(puzzle);
    const crowd = Array.from({ length: PLAYERS }, () => ({
      player: this.newPlayer(),
      ...gameInProgress(puzzle, solver, this.random),
    }));
    await db.game.createMany({
      data: crowd.map(({ player, log, progress }) => ({
        id: player.user.id,
        userId: player.user.id,
        puzzleId: dailyPuzzleId(day),
        attempt: dailyAttempt(day),
        ranked: true,
        day,
        log: JSON.stringify(log),
        revision: log.length,
        state: "open",
        score: scoreOf(progress),
        hints: progress.hints.size,
        startedAt: now,
        activeAt: now,
      })),
    });
    await db.$disconnect();
    return crowd;
  }
}
