import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { App } from "../../src/cli/app.js";
import { createLogger } from "../../src/cli/logger.js";
import { DIFFICULTIES } from "../../src/features/practice/levels.js";
import { STACK_STYLES } from "../../src/features/practice/practicePuzzles.js";
import { bankPath, readBank } from "../../src/generate/bank/bankFile.js";
import { BudgetedSolver } from "../../src/generate/measure/budgetedSolver.js";
import { FAIR_MISTAKES, mistakesBySight } from "../../src/generate/measure/luck.js";
import { StandIn } from "../../src/playground/standIn.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { seededRandom } from "../../src/rules/random.js";
import { type Figures, percentile, printTable } from "../support/figures.js";

const PLAYERS = 200;
const PUZZLES_EACH = 5;
/** The requests are spread over this time, so that the whole run ends within two minutes. */
const SPREAD_MS = 100_000;
const GAMES_TO_RATE = 200;
const LEVELS = ["auto", ...DIFFICULTIES];

interface Served {
  readonly userId: string;
  readonly puzzle: { readonly file: string };
}

/** A new installation, and a crowd that asks for practice from its first second. Each gives up, to get the next. */
async function serveCrowd(path: string): Promise<[Served[], Figures]> {
  const discord = await StandIn.start({ record: false });
  const guild = discord.addGuild();
  const database = { provider: "sqlite", path } as const;
  const app = await App.open({
    connection: discord,
    database,
    log: createLogger("warn"),
    cacheBytes: 2 ** 25,
  });
  try {
    await app.connect();
    const { context, games, moves } = app.services;
    const start = performance.now();
    const waits: number[] = [];
    const play = async (index: number): Promise<void> => {
      const player = discord.addPlayer(guild.general, {});
      const options = {
        practice: LEVELS[index % LEVELS.length]!,
        stacks: index < PLAYERS / 2 ? "solid" : "layered",
      };
      for (let round = 0; round < PUZZLES_EACH; round++) {
        await sleep(start + (SPREAD_MS * (round + index / PLAYERS)) / PUZZLES_EACH - performance.now());
        waits.push((await player.command("play", options)).finishMs);
        const game = await games.latest({ userId: player.user.id });
        if (game?.progress.state === "open") await moves.perform(game, { type: "give-up" });
      }
    };
    await Promise.all(Array.from({ length: PLAYERS }, (_, index) => play(index)));
    const figures = {
      "seconds, from the start": ((performance.now() - start) / 1000).toFixed(0),
      "wait for the board: median, 95%": [0.5, 0.95]
        .map((share) => `${percentile(waits, share).toFixed(0)} ms`)
        .join(", "),
    };
    return [
      await context.db.game.findMany({ select: { userId: true, puzzle: { select: { file: true } } } }),
      figures,
    ];
  } finally {
    await app.stop();
    await discord.close();
  }
}

/** Measures the served puzzles again, with other random numbers than those that made the bank. */
function ratedAnew(served: readonly Served[]): Figures {
  const random = seededRandom("rated anew");
  const rated = [...new Set(served.map(({ puzzle }) => puzzle.file))].map((file) => {
    const puzzle = puzzleFromFile(JSON.parse(file));
    const sight = puzzle.sight!;
    const { greedy, bySight } = mistakesBySight(
      new BudgetedSolver(puzzle),
      { games: GAMES_TO_RATE, random },
      sight,
    );
    return { luck: bySight[sight]!, withLess: bySight[sight - 1] ?? greedy };
  });
  return {
    "different puzzles": String(rated.length),
    [`unfair: over ${FAIR_MISTAKES} mistakes with its sight`]: String(
      rated.filter(({ luck }) => luck > FAIR_MISTAKES).length,
    ),
    "most mistakes with its sight": Math.max(...rated.map(({ luck }) => luck)).toFixed(2),
    "fewest with one less": Math.min(...rated.map(({ withLess }) => withLess)).toFixed(2),
  };
}

async function bankFigures(): Promise<Figures> {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  const held = (): number => {
    collect();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const count = async (): Promise<string> =>
    (await Promise.all(STACK_STYLES.map(readBank))).map(({ length }) => length).join(", ");
  const before = held();
  const counts = await count();
  await sleep(10);
  const bytes = STACK_STYLES.reduce((sum, stacks) => sum + statSync(bankPath(stacks)).size, 0);
  return {
    "the bank: solid, layered": counts,
    "its files": `${Math.round(bytes / 1024)} KB`,
    "memory kept after reading it": `${Math.round((held() - before) / 1024)} KB`,
  };
}

export async function measureSupply(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "hexasort-practice-"));
  try {
    const bank = await bankFigures();
    const [served, timing] = await serveCrowd(join(folder, "empty.db"));
    const pairs = new Set(served.map(({ userId, puzzle }) => `${userId} ${puzzle.file}`));
    const figures = {
      served: `${served.length} of ${PLAYERS * PUZZLES_EACH}`,
      "met twice by one player": String(served.length - pairs.size),
      ...timing,
      ...ratedAnew(served),
      ...bank,
    };
    printTable([`${PLAYERS} players ask for ${PUZZLES_EACH} puzzles each`, ""], Object.entries(figures));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
