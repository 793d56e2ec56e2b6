import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { App } from "../src/cli/app.js";
import { createLogger } from "../src/cli/logger.js";
import { openDatabase } from "../src/db/database.js";
import { utcDay } from "../src/features/daily/calendar.js";
import type { SimulatedUser } from "../src/playground/simulatedUser.js";
import { StandIn } from "../src/playground/standIn.js";
import { percentile, printTable } from "./support/figures.js";
import { FIRST_SERVER, FIRST_USER, fill, type Shape } from "./support/history.js";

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

interface Installation {
  readonly shape: Shape;
  /** Of all ranks. */
  readonly askers: readonly SimulatedUser[];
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
  // A player whom Discord does not know counts as gone, and is on no board.
  const players = Array.from({ length: shape.players }, (_, index) =>
    discord.addPlayer(guild.general, { id: String(FIRST_USER + BigInt(index)) }),
  );
  const askers = players.filter((_, index) => index % (shape.players / ASKERS) === 0);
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
