import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Database, openDatabase } from "../../src/db/database.js";
import type { Generated } from "../../src/generate/generated.js";
import { generateDaily } from "../../src/generate/quick/quickDealer.js";
import {
  type GuildChannel,
  type SimulatedUser,
  StandIn,
  type StandInOptions,
} from "../../src/playground/standIn.js";
import { type Progress, startProgress } from "../../src/rules/log.js";
import { type Random, seededRandom } from "../../src/rules/random.js";
import { Solver } from "../../src/solver/solver.js";
import { BotProcess } from "../support/botProcess.js";
import { firstBoard, gameInProgress, type Seat, TurnedAway, tap } from "./crowd.js";
import { stockGames, stockPuzzles } from "./stock.js";

export const PLAYERS = 500;
const SERVERS = 20;
const SATURATING_PLAYERS = 32;
const MEMORY_SAMPLE_MS = 500;

export interface ArenaOptions {
  /** Who are in the middle of today's daily. */
  readonly players?: number;
  /** Who have played before, and not yet today. */
  readonly regulars?: number;
  readonly servers?: number;
  readonly limits?: StandInOptions["limits"];
  /** Adds to the database before the bot starts. */
  prepare?(db: Database, arena: Arena): Promise<void>;
  readonly caches: boolean;
  /** As in its first hour, the bot makes fair puzzles all the while. */
  readonly making?: boolean;
  /** How long Discord takes over each request. */
  readonly latencyMs?: number;
  readonly nodeArguments: readonly string[];
}

export function sundayDaily(): Generated {
  const daily = generateDaily("load", "2027-01-10");
  return { ...daily, puzzle: { ...daily.puzzle, sight: 4 } };
}

/** A bot in a process of its own, and a crowd at one daily. */
export class Arena {
  readonly regulars: SimulatedUser[] = [];
  /** Those who are not waiting for an answer, longest idle first. */
  private readonly seats: Seat[] = [];
  private readonly random: Random = seededRandom("load");
  private readonly folder = mkdtempSync(join(tmpdir(), "hexasort-load-"));
  readonly database = { provider: "sqlite", path: join(this.folder, "data", "hexasort.db") } as const;
  readonly channels: GuildChannel[];
  private bot: BotProcess | undefined;
  private metricsUrl = "";

  constructor(
    readonly discord: StandIn,
    private readonly daily: Generated,
    servers = SERVERS,
  ) {
    this.channels = Array.from({ length: servers }, () => discord.addGuild().general);
  }

  static async open(daily: Generated, options: ArenaOptions): Promise<Arena> {
    const arena = new Arena(
      await StandIn.start({ record: false, limits: options.limits }),
      daily,
      options.servers,
    );
    const crowd = await arena.stock(options);
    const { token, apiUrl } = arena.discord;
    arena.bot = await new BotProcess({
      folder: arena.folder,
      settings: {
        DISCORD_TOKEN: token,
        DISCORD_API_URL: apiUrl,
        HEALTH_PORT: "0",
        ...(!options.caches && { CACHE_MB: "0" }),
      },
      nodeArguments: options.nodeArguments,
    }).ready();
    arena.metricsUrl = `http://127.0.0.1:${JSON.parse(await arena.bot.printed(/metrics/)).port}/metrics`;
    const seatAll = async (): Promise<void> => {
      for (let next = crowd.shift(); next; next = crowd.shift())
        arena.seats.push({ ...next, board: await next.player.command("play") });
    };
    await Promise.all(Array.from({ length: SATURATING_PLAYERS }, seatAll));
    if (options.latencyMs) arena.discord.injectFault({ delayMs: options.latencyMs, share: 1 });
    return arena;
  }

  /** The next player makes a move. One who wins gives their seat to a newcomer. */
  async move(): Promise<{ progress: Progress; finishedAt: number; ackMs: number; deferred: boolean }> {
    const seat = this.seats.shift();
    if (!seat) throw new Error("All players are waiting for an answer");
    const { ackMs, deferred } = await tap(seat, this.random).catch((error: unknown) => {
      if (error instanceof TurnedAway) this.seats.push(seat);
      throw error;
    });
    if (seat.progress.state === "open") this.seats.push(seat);
    else void this.seatNewcomer();
    return { progress: seat.progress, finishedAt: performance.now(), ackMs, deferred };
  }

  /** Moves a second, when a few dozen players each move as soon as they are answered. */
  async bestRate(seconds: number): Promise<number> {
    const began = performance.now();
    let moves = 0;
    const keepMoving = async (): Promise<void> => {
      for (; performance.now() < began + seconds * 1000; moves++) await this.move();
    };
    await Promise.all(Array.from({ length: SATURATING_PLAYERS }, keepMoving));
    return (1000 * moves) / (performance.now() - began);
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

  async withPeakMemory<T>(work: () => Promise<T>): Promise<[result: T, peakMb: number]> {
    let isOver = false;
    let peakMb = 0;
    const watch = async (): Promise<void> => {
      while (!isOver) {
        await sleep(MEMORY_SAMPLE_MS);
        peakMb = Math.max(peakMb, (await this.usage()).residentMb);
      }
    };
    const [result] = await Promise.all([
      work().finally(() => {
        isOver = true;
      }),
      watch(),
    ]);
    return [result, peakMb];
  }

  async close(): Promise<void> {
    await this.bot?.stop();
    await this.discord.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  newPlayer(): SimulatedUser {
    return this.discord.addPlayer(this.random.pick(this.channels));
  }

  /** One who is turned away leaves the seat empty. */
  private async seatNewcomer(): Promise<void> {
    const player = this.newPlayer();
    const board = await firstBoard(player, true).catch(() => undefined);
    if (board) this.seats.push({ player, progress: startProgress(this.daily.puzzle), board });
  }

  private async stock({
    players = 0,
    regulars = 0,
    making,
    prepare,
  }: ArenaOptions): Promise<Omit<Seat, "board">[]> {
    const { puzzle } = this.daily;
    const solver = new Solver(puzzle);
    const games = Array.from({ length: Math.min(players, PLAYERS) }, () =>
      gameInProgress(puzzle, solver, this.random),
    );
    const crowd = Array.from({ length: players }, (_, index) => ({
      player: this.newPlayer(),
      ...games[index % games.length]!,
    }));
    this.regulars.push(...Array.from({ length: regulars }, () => this.newPlayer()));

    const db = await openDatabase(this.database);
    await stockPuzzles(db, this.daily, !making);
    await stockGames(
      db,
      crowd.map(({ player, ...game }) => ({ userId: player.user.id, ...game })),
      0,
    );
    const unplayed = { log: [], progress: startProgress(puzzle) };
    await stockGames(
      db,
      this.regulars.map(({ user }) => ({ userId: user.id, ...unplayed })),
      1,
    );
    await prepare?.(db, this);
    await db.$disconnect();
    return crowd;
  }
}
