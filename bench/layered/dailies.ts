import { datesFrom } from "../../src/generate/calendar.js";
import { fairDaily } from "../../src/generate/fair.js";
import { longestChain } from "../../src/generate/layered/cost.js";
import { puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";
import { hexRows } from "../../src/rules/board.js";
import { type Position, positionKey, startPosition, winsFrom } from "../../src/rules/position.js";
import { seededRandom } from "../../src/rules/random.js";
import { Solver } from "../../src/solver/solver.js";
import { percentile, printTable } from "../support/figures.js";
import { playedMistakes } from "./plainPlayer.js";

const FIRST_MONDAY = "2027-01-04";
const WEEKS = 8;
const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const GAMES = 400;
const MOST_MS_FOR_A_POSITION = 200;

type Measured = ReturnType<typeof measureDaily>;

export function benchDailies(seed: string): string[] {
  const dailies = datesFrom(FIRST_MONDAY, 7 * WEEKS)!.map((date) => measureDaily(seed, date));
  const span = (some: Measured[], read: (daily: Measured) => number, digits = 0): string =>
    [...new Set([0, 1].map((share) => percentile(some.map(read), share).toFixed(digits)))].join(" to ");
  printTable(
    [
      "day",
      "sight",
      "moves",
      "greedy",
      "with one less",
      "with sight",
      "chain",
      "slowest position ms",
      "generation s",
    ],
    DAYS.map((day, weekday) => {
      const some = dailies.filter((_, index) => index % 7 === weekday);
      return [
        day,
        span(some, ({ sight }) => sight),
        span(some, ({ moves }) => moves),
        span(some, ({ greedy }) => greedy, 2),
        span(some, ({ withLess }) => withLess, 2),
        span(some, ({ withSight }) => withSight, 2),
        span(some, ({ chain }) => chain),
        Math.max(...some.map(({ slowestMs }) => slowestMs)).toFixed(1),
        span(some, ({ seconds }) => seconds, 1),
      ];
    }),
  );
  const seconds = dailies.map((daily) => daily.seconds);
  console.log(
    `${dailies.length} dailies on ${new Set(dailies.map(({ shape }) => shape)).size} shapes. ` +
      `Processor time: median ${percentile(seconds, 0.5).toFixed(1)} s, slowest ${Math.max(...seconds).toFixed(1)} s.\n`,
  );
  return dailies.flatMap((daily, index) =>
    Object.entries(promises(daily, dailies.slice(0, index))).flatMap(([promise, isKept]) =>
      isKept ? [] : [`${daily.date} breaks a promise: ${promise}`],
    ),
  );
}

function promises(daily: Measured, earlier: readonly Measured[]): Record<string, boolean> {
  const weekday = earlier.length % 7;
  return {
    "its line wins": daily.replays,
    "the day's sight": daily.sight === (weekday < 3 ? 1 : 2),
    "at most 0.25 mistakes with it": daily.withSight <= 0.25,
    "at least 1.5 greedy mistakes": daily.greedy >= 1.5,
    "more than the day before": weekday === 0 || daily.greedy > earlier.at(-1)!.greedy,
    "a chain of four steps": daily.chain >= 4,
    "6 to 15 moves": daily.moves >= 6 && daily.moves <= 15,
    "each position decided in time": daily.slowestMs <= MOST_MS_FOR_A_POSITION,
    "no repeat": earlier.every(({ text }) => text !== daily.text),
  };
}

function measureDaily(seed: string, date: string) {
  const [{ puzzle, line }, seconds] = withProcessorTime(() => fairDaily(seed, date, { stacks: "layered" }));
  const verdicts = new Map<string, boolean>();
  let slowestMs = 0;
  // Each position gets a new solver, as after a restart.
  const isWinnable = (position: Position): boolean => {
    const key = positionKey(position);
    if (!verdicts.has(key)) {
      const start = performance.now();
      verdicts.set(key, new Solver(puzzle).decide(position, {}) === "solvable");
      slowestMs = Math.max(slowestMs, performance.now() - start);
    }
    return verdicts.get(key)!;
  };
  const random = seededRandom(`rated anew ${date}`);
  const sight = puzzle.sight ?? 0;
  const mistakes = (sight?: number): number =>
    playedMistakes(puzzle, isWinnable, { games: GAMES, random, sight });
  return {
    date,
    text: JSON.stringify(puzzleToFile(puzzle)),
    shape: hexRows(puzzle.board.hex!).join("\n"),
    replays: winsFrom(startPosition(puzzle), line),
    moves: line.length,
    chain: longestChain(puzzle, line),
    sight,
    greedy: mistakes(),
    withLess: mistakes(sight - 1),
    withSight: mistakes(sight),
    slowestMs,
    seconds,
  };
}

function withProcessorTime<T>(work: () => T): [result: T, seconds: number] {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1e6];
}
