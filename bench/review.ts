import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { App } from "../src/cli/app.js";
import { createLogger } from "../src/cli/logger.js";
import { type Database, openDatabase } from "../src/db/database.js";
import { utcDay } from "../src/features/daily/calendar.js";
import { boards } from "../src/features/leaderboard/boards.js";
import { puzzleRow } from "../src/features/play/puzzleStore.js";
import { writeFirstTries } from "../src/features/review/firstTries.js";
import { generateDaily } from "../src/generate/quick/quickDealer.js";
import { StandIn } from "../src/playground/standIn.js";
import { advance, type LogEntry, startProgress } from "../src/rules/log.js";
import { place, positionKey } from "../src/rules/position.js";
import type { Puzzle } from "../src/rules/puzzle.js";
import { type Random, seededRandom } from "../src/rules/random.js";
import { scoreOf } from "../src/rules/score.js";
import { Solver } from "../src/solver/solver.js";
import { nextIntent } from "./load/human.js";
import { percentile, printTable } from "./support/figures.js";

/** A Friday: one of the week's longer puzzles. */
const DATE = "2027-01-08";
const ASKERS = 11;
const MOST_MS_MORE = 200;
const FIRST_USER = 10n ** 17n;
const CROWDED = String(2n * 10n ** 17n);
/** They are played once and stored over and over: a review reads each row, whether or not it has met its like. */
const DIFFERENT_GAMES = 500;

const lonely = (asker: number): string => String(3n * 10n ** 17n + BigInt(asker));

/** Plays whole games as the load benchmark's players do, with the facts that the bot would store. */
function gamesOf(puzzle: Puzzle, random: Random): () => { log: LogEntry[]; score: number; hints: number } {
  const solver = new Solver(puzzle);
  const known = new Map<string, object>();
  const once = <T extends object>(key: string, find: () => T): T => {
    if (!known.has(key)) known.set(key, find());
    return known.get(key) as T;
  };
  return () => {
    const log: LogEntry[] = [];
    let progress = startProgress(puzzle);
    while (progress.state === "open") {
      const intent = nextIntent(progress, random);
      const { position } = progress.current;
      if (intent.type === "undo") log.push(intent);
      else if (intent.type === "hint")
        log.push(
          once(`hint ${positionKey(position)}`, () => ({ ...intent, cell: solver.hint(position, {})! })),
        );
      else {
        const after = place(position, intent.cell);
        const outlook = once(positionKey(after), () => {
          if (solver.decide(after, {}) === "solvable") return { status: "winnable" } as const;
          const { fact, marks } = solver.findLoss(after, {}, puzzle.sight);
          return { status: "lost", fact, marks } as const;
        });
        log.push({ ...intent, ...outlook });
      }
      progress = advance(progress, log.at(-1)!);
    }
    return { log, score: scoreOf(progress), hints: progress.hints.size };
  };
}

/** Every game is on the crowded server's board. Each asker's is also on one of its own. */
async function fill(db: Database, games: number): Promise<void> {
  const day = utcDay(Date.now());
  const daily = generateDaily("review", DATE);
  await db.puzzle.create({ data: puzzleRow({ id: "daily", kind: "daily", ...daily }, 0) });
  await db.installation.create({ data: { id: 1, secret: "review", firstDay: day } });
  const play = gamesOf(daily.puzzle, seededRandom("review"));
  const played = Array.from({ length: DIFFERENT_GAMES }, play).map(({ log, ...result }) => ({
    result,
    stored: { log: JSON.stringify(log), revision: log.length },
    trail: writeFirstTries({ id: "daily", puzzle: daily.puzzle }, log),
  }));
  const time = new Date();
  for (let first = 0; first < games; first += DIFFERENT_GAMES) {
    const rows = Array.from({ length: Math.min(DIFFERENT_GAMES, games - first) }, (_, index) => {
      const { result, stored, trail } = played[index]!;
      const [gameId, userId] = [`game${first + index}`, String(FIRST_USER + BigInt(first + index))];
      const both = { userId, state: "won", ...result };
      const times = { startedAt: time, activeAt: time, finishedAt: time };
      const terms = { id: gameId, puzzleId: "daily", attempt: `daily:${day}`, ranked: true, day };
      const guildIds = first + index < ASKERS ? [CROWDED, lonely(first + index)] : [CROWDED];
      return {
        game: { ...both, ...terms, ...times, ...stored },
        entries: guildIds.map((guildId) => ({
          ...both,
          gameId,
          guildId,
          board: boards.day(day),
          seconds: index,
          trail,
        })),
      };
    });
    await db.game.createMany({ data: rows.map(({ game }) => game) });
    await db.entry.createMany({ data: rows.flatMap(({ entries }) => entries) });
  }
}

/** Argument: the number of finished games. The exit code is 1 if they cost a review more than the aim. */
export async function run([count = "10000"]: string[]): Promise<void> {
  const games = Number(count);
  if (!Number.isInteger(games) || games < ASKERS) {
    console.error(`Usage: npm run bench -- review [GAMES], with at least ${ASKERS} games`);
    process.exit(2);
  }
  const folder = mkdtempSync(join(tmpdir(), "hexasort-review-"));
  const database = { provider: "sqlite", path: join(folder, "review.db") } as const;
  const db = await openDatabase(database);
  await fill(db, games);
  await db.$disconnect();
  const discord = await StandIn.start({ record: false });
  const crowded = discord.addGuild({ id: CROWDED });
  const askers = Array.from({ length: ASKERS }, (_, index) => {
    const id = String(FIRST_USER + BigInt(index));
    return [discord.addGuild({ id: lonely(index) }), crowded].map(({ general }) =>
      discord.addPlayer(general, { id }),
    );
  });
  const app = await App.open({ connection: discord, database, log: createLogger("warn"), cacheBytes: 0 });
  try {
    await app.connect();
    const [alone, amongAll] = [[] as number[], [] as number[]];
    for (const [byThemselves, inTheCrowd] of askers) {
      // The first of each asker's reviews fills the solver's tables, so that the two that are timed differ only in the others.
      await byThemselves!.command("review");
      const [lone, compared] = [await byThemselves!.command("review"), await inTheCrowd!.command("review")];
      if (lone.text.includes("👥") || !compared.text.includes(`of ${(games - 1).toLocaleString("en")} `))
        throw new Error(`Wrong answers: ${lone.text}\n${compared.text}`);
      alone.push(lone.finishMs);
      amongAll.push(compared.finishMs);
    }
    const more = percentile(
      amongAll.map((ms, index) => ms - alone[index]!),
      0.5,
    );
    printTable(
      [`\`/review\`, medians of ${ASKERS} players`, "ms"],
      [
        ["alone on the server", percentile(alone, 0.5).toFixed(0)],
        [`among ${games} finished games`, percentile(amongAll, 0.5).toFixed(0)],
        [`the difference; at most ${MOST_MS_MORE}`, more.toFixed(0)],
      ],
    );
    if (more > MOST_MS_MORE) process.exitCode = 1;
  } finally {
    await app.stop();
    await discord.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
