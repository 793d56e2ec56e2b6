import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { datesFrom, weekdayOf } from "../src/generate/calendar.js";
import { fairDaily } from "../src/generate/fair.js";
import { packagePath } from "../src/packageRoot.js";
import { positionFromFile, puzzleToFile } from "../src/puzzle-file/puzzleFile.js";
import { hexRows } from "../src/rules/board.js";
import { mustClear } from "../src/rules/goals.js";
import { type Position, positionKey, startPosition, winsFrom } from "../src/rules/position.js";
import type { Puzzle } from "../src/rules/puzzle.js";
import { seededRandom } from "../src/rules/random.js";
import { Solver } from "../src/solver/solver.js";
import { faultIn } from "./fairness/claims.js";
import { playGames } from "./fairness/games.js";
import { BruteForce } from "./reference/bruteForce.js";
import { percentile, printTable } from "./support/figures.js";

const FIRST_DATE = "2027-01-04";
const GAMES = 200;
const MOST_WITH_SIGHT = 0.25;
/** What each day promises. It is written out again here, so that a mistake in the generator's own table shows. */
const PROMISES = [
  { day: "Monday", sight: 0, withTwoLess: 1.5 },
  { day: "Tuesday", sight: 1, withTwoLess: 2.5 },
  { day: "Wednesday", sight: 2, withTwoLess: 1 },
  { day: "Thursday", sight: 3, withTwoLess: 1 },
  { day: "Friday", sight: 3, withTwoLess: 1 },
  { day: "Saturday", sight: 4, withTwoLess: 1 },
  { day: "Sunday", sight: 4, withTwoLess: 1.5 },
];

interface Measured {
  readonly weekday: number;
  readonly puzzle: Puzzle;
  readonly seconds: number;
  readonly replays: boolean;
  readonly withSight: number;
  readonly withTwoLess: number;
  readonly greedy: number;
  readonly explained: readonly Explained[];
}

interface Explained {
  readonly isCharged: boolean;
  readonly ms: number;
  readonly length: number;
  readonly fault: string | undefined;
}

/** Arguments: the number of days and the seed. The exit code is 1 if a promise is broken. */
export async function run([days = "84", seed = "bench"]: string[]): Promise<void> {
  const dates = /^[1-9]\d{0,3}$/.test(days) && datesFrom(FIRST_DATE, Number(days));
  if (!dates) {
    console.error("Usage: npm run bench -- fairness [DAYS] [SEED]");
    process.exit(2);
  }
  console.log(
    `${days} days from ${FIRST_DATE}, seed "${seed}"; ${cpus()[0]?.model}, ${availableParallelism()} cores`,
  );
  console.log("Times are the process's CPU time.\n");
  const dailies = dates.map((date) => measure(seed, date));
  printWeek(dailies);
  printChecks(dailies, checkTraps());
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Rates the daily with other random numbers and other code than the generator used, and checks the explanation of every
 * losing move.
 */
function measure(seed: string, date: string): Measured {
  const began = cpuMs();
  const { puzzle, line } = fairDaily(seed, date);
  const seconds = (cpuMs() - began) / 1000;
  const weekday = weekdayOf(date);
  const { sight } = PROMISES[weekday]!;
  const brute = new BruteForce(puzzle);
  const solver = new Solver(puzzle);
  const random = seededRandom(`measure ${date} ${seed}`);
  const losses = new Map<string, Position>();
  const mistakes = (withSight: number): number => {
    const made = playGames(
      solver,
      startPosition(puzzle),
      (after) => withSight >= 0 && brute.isLostWithin(after, withSight),
      GAMES,
      random,
    );
    for (const lost of made) losses.set(positionKey(lost), lost);
    return made.length / GAMES;
  };
  const means = { withSight: mistakes(sight), withTwoLess: mistakes(sight - 2), greedy: mistakes(-1) };
  const explained = [...losses.values()].map((lost) =>
    explain(lost, sight, brute.sightOf(lost, sight), brute),
  );
  return { weekday, puzzle, seconds, replays: winsFrom(startPosition(puzzle), line), ...means, explained };
}

/** Each position gets a new solver, so that none profits from an earlier one's tables. */
function explain(lost: Position, deepest: number, sight: number | null, brute: BruteForce): Explained {
  const solver = new Solver(lost.puzzle, { tableBytes: 8 * 2 ** 20 });
  solver.decide(lost, {});
  const began = cpuMs();
  const said = solver.explain(lost, {}, deepest);
  const ms = cpuMs() - began;
  const fault =
    said.sight !== sight
      ? `sight ${said.sight}, not ${sight}`
      : sight === null
        ? undefined
        : faultIn(said.fact, lost, brute);
  if (fault) console.log(`${fault}\n  ${JSON.stringify(puzzleToFile(lost.puzzle))} after ${lost.played}`);
  return { isCharged: sight !== null, ms, length: said.text.length, fault };
}

function checkTraps(): Explained[] {
  const lines = readFileSync(packagePath("bench", "corpus", "traps.jsonl"), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => {
    const { sight, puzzle } = JSON.parse(line);
    const lost = positionFromFile(puzzle);
    return explain(lost, 6, sight, new BruteForce(lost.puzzle));
  });
}

function printWeek(dailies: readonly Measured[]): void {
  const rows = PROMISES.flatMap(({ day, sight }, weekday) => {
    const own = dailies.filter((daily) => daily.weekday === weekday);
    const columns = (["withSight", "withTwoLess", "greedy", "seconds"] as const).map((key) => {
      const figures = own.map((daily) => daily[key]);
      return [0, 0.5, 1].map((share) => percentile(figures, share).toFixed(2)).join(" / ");
    });
    return own.length > 0 ? [[day, sight, ...columns]] : [];
  });
  printTable(["day", "sight", "mistakes with it", "with two less", "greedy", "seconds to generate"], rows);
  console.log(`Each cell: least / median / most, of means over ${GAMES} games.`);
  const boards = new Set(dailies.map(({ puzzle }) => `${hexRows(puzzle.board.hex!)}`)).size;
  const fitting = dailies.filter(({ puzzle }) => !mustClear(puzzle)).length;
  const explained = dailies.flatMap((daily) => daily.explained);
  const charged = explained.filter(({ isCharged }) => isCharged);
  const lengths = charged.map(({ length }) => length);
  const meanMs = explained.reduce((sum, { ms }) => sum + ms, 0) / explained.length;
  console.log(`${boards} different boards; ${fitting} days with the goal fitting.`);
  console.log(`${explained.length} different losing moves, ${charged.length} of them charged.`);
  console.log(
    `An explanation takes ${meanMs.toFixed(2)} ms on average, and has a median of ${percentile(lengths, 0.5)} characters (at most ${percentile(lengths, 1)}).\n`,
  );
}

function printChecks(dailies: readonly Measured[], traps: readonly Explained[]): void {
  const count = (holds: (daily: Measured) => boolean): number => dailies.filter(holds).length;
  const faults = (explained: readonly Explained[]): number => explained.filter(({ fault }) => fault).length;
  const deals = new Set(dailies.map(({ puzzle }) => JSON.stringify(puzzle.stacks))).size;
  const seconds = dailies.map((daily) => daily.seconds);
  const checks: [what: string, measured: number, most: number][] = [
    ["repeated deals", dailies.length - deals, 0],
    ["lines that do not win", count(({ replays }) => !replays), 0],
    ["days with another sight", count(({ puzzle, weekday }) => puzzle.sight !== PROMISES[weekday]!.sight), 0],
    ["days on which the sight is not enough", count(({ withSight }) => withSight > MOST_WITH_SIGHT), 0],
    [
      "days on which two less is enough",
      count((daily) => daily.withTwoLess < PROMISES[daily.weekday]!.withTwoLess),
      0,
    ],
    ["median generation, s", percentile(seconds, 0.5), 10],
    ["slowest generation, s", percentile(seconds, 1), 120],
    [
      "losing moves with a wrong sight, or a false or general fact",
      faults(dailies.flatMap(({ explained }) => explained)),
      0,
    ],
    [`the same, of ${traps.length} traps`, faults(traps), 0],
  ];
  printTable(
    ["check", "measured", "at most", ""],
    checks.map(([what, measured, most]) => [
      what,
      Number(measured.toFixed(2)),
      most,
      measured <= most ? "met" : "MISSED",
    ]),
  );
  if (checks.some(([, measured, most]) => measured > most)) process.exitCode = 1;
}
