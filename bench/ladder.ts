import { availableParallelism, cpus } from "node:os";
import { cellCount } from "../src/game/board.js";
import { emptyCells, nextStack, place, startPosition, winsFrom } from "../src/game/position.js";
import type { Puzzle } from "../src/game/puzzle.js";
import { puzzleToFile } from "../src/game/puzzleFile.js";
import { seededRandom } from "../src/game/random.js";
import { safeOpenings } from "../src/puzzles/audition.js";
import { datesFrom, rungOf } from "../src/puzzles/calendar.js";
import { generateDaily } from "../src/puzzles/daily.js";
import { Judge } from "../src/puzzles/judge.js";
import { LADDER } from "../src/puzzles/ladder.js";
import { GREEDY, meanMistakes, type Player } from "../src/puzzles/players.js";
import { shortcutLine } from "../src/solver/shortcuts.js";
import { Solver } from "../src/solver/solver.js";

const FIRST_DATE = "2027-01-04";
const GAMES = 100;
const MONTH = 31;

interface Measured {
  readonly day: string;
  readonly puzzle: Puzzle;
  readonly ms: number;
  readonly replays: boolean;
  readonly greedy: number;
  readonly planner: number;
  readonly waryPlanner: number;
  readonly safeOpenings: number;
}

/** Arguments: the number of days and the seed. The exit code is 1 if a promise of the ladder is broken. */
export async function run([days = "365", seed = "bench"]: string[]): Promise<void> {
  const dates = /^[1-9]\d{0,3}$/.test(days) && datesFrom(FIRST_DATE, Number(days));
  if (!dates) {
    console.error("Usage: npm run bench -- ladder [DAYS] [SEED]");
    process.exit(2);
  }
  const dailies = dates.map((date) => measure(seed, date));
  console.log(`${days} days from ${FIRST_DATE}; ${cpus()[0]?.model}, ${availableParallelism()} cores\n`);
  printWeek(dailies);
  printChecks(dailies);
}

/** Rates the daily anew, with other random draws than those that chose it. */
function measure(seed: string, date: string): Measured {
  const began = performance.now();
  const { puzzle, line } = generateDaily(seed, date);
  const ms = performance.now() - began;
  const start = startPosition(puzzle);
  const judge = new Judge(puzzle);
  const crowd = { games: GAMES, random: seededRandom(`measure ${date}`) };
  const mistakes = (player: Player): number => meanMistakes(start, player, judge.isWinnable, crowd);
  return {
    day: rungOf(date).day,
    puzzle,
    ms,
    replays: winsFrom(start, line),
    greedy: mistakes(GREEDY),
    planner: mistakes(judge.planner),
    waryPlanner: mistakes(judge.waryPlanner),
    safeOpenings: 100 * safeOpenings(judge),
  };
}

/** Each position meets a new solver, so none profits from an earlier one's table. */
function decisionTimes({ puzzle }: Measured, index: number): number[] {
  const random = seededRandom(`games ${index}`);
  const times: number[] = [];
  for (let game = 0; game < GAMES; game++) {
    let position = startPosition(puzzle);
    while (nextStack(position) && emptyCells(position).length > 0) {
      position = place(position, random.pick(emptyCells(position)));
      const began = performance.now();
      new Solver(puzzle).decide(position, {});
      times.push(performance.now() - began);
    }
  }
  return times;
}

function spread(values: readonly number[]): [least: number, median: number, most: number] {
  const sorted = values.toSorted((a, b) => a - b);
  return [sorted[0] ?? NaN, sorted[sorted.length >> 1] ?? NaN, sorted.at(-1) ?? NaN];
}

function printWeek(dailies: readonly Measured[]): void {
  console.log("| day | greedy | planner | wary planner | safe first moves, % | ms to generate |");
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const { day } of LADDER) {
    const own = dailies.filter((daily) => daily.day === day);
    if (own.length === 0) continue;
    const columns = (["greedy", "planner", "waryPlanner", "safeOpenings", "ms"] as const).map(
      (key, column) => {
        const figures = spread(own.map((daily) => daily[key]));
        return figures.map((figure) => figure.toFixed(column < 3 ? 1 : 0)).join(" / ");
      },
    );
    console.log(`| ${day} | ${columns.join(" | ")} |`);
  }
  console.log("\nEach cell: least / median / most.\n");
}

function printChecks(dailies: readonly Measured[]): void {
  const count = (holds: (daily: Measured) => boolean): number => dailies.filter(holds).length;
  const different = new Set(dailies.map(({ puzzle }) => JSON.stringify(puzzleToFile(puzzle)))).size;
  const [, medianMs, slowestMs] = spread(dailies.map(({ ms }) => ms));
  const decisions = dailies.slice(0, MONTH).flatMap(decisionTimes);
  const checks: [what: string, measured: number, most: number][] = [
    ["repeated puzzles", dailies.length - different, 0],
    ["lines that do not win", count(({ replays }) => !replays), 0],
    ["won by a shortcut", count(({ puzzle }) => shortcutLine(puzzle) !== undefined), 0],
    [
      "over 12 cells or 26 stacks",
      count(({ puzzle }) => cellCount(puzzle.board) > 12 || puzzle.stacks.length > 26),
      0,
    ],
    ["greedy below 1.5", count(({ greedy }) => greedy < 1.5), 0],
    [
      "Mondays with a planner above 1",
      count((d) => d.day === "Monday" && Math.max(d.planner, d.waryPlanner) > 1),
      0,
    ],
    [
      "Sundays with a planner below 4",
      count((d) => d.day === "Sunday" && Math.min(d.planner, d.waryPlanner) < 4),
      0,
    ],
    ["median generation, ms", medianMs, 1000],
    ["slowest generation, ms", slowestMs, 20_000],
    [
      `slowest decision of ${decisions.length} in the first month's random games, ms`,
      spread(decisions)[2],
      100,
    ],
  ];
  console.log("| check | measured | at most | |\n| --- | --- | --- | --- |");
  for (const [what, measured, most] of checks) {
    console.log(`| ${what} | ${Math.round(measured)} | ${most} | ${measured <= most ? "met" : "MISSED"} |`);
    if (measured > most) process.exitCode = 1;
  }
}
