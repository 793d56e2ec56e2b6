import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createLogger } from "../src/cli/logger.js";
import { openDatabase } from "../src/db/database.js";
import { DAY_MS, utcDay } from "../src/features/daily/calendar.js";
import { DAYS_APART, Dailies } from "../src/features/daily/dailies.js";
import { PuzzleStore } from "../src/features/play/puzzleStore.js";
import { tasks } from "../src/features/workers/tasks.js";
import type { Workers } from "../src/features/workers/workers.js";
import { outlineOf } from "../src/generate/outline.js";
import { allShapes } from "../src/generate/shapes.js";
import type { Board } from "../src/rules/board.js";
import { printTable } from "./support/figures.js";

const FIRST_DAY = utcDay(Date.parse("2027-01-04"));

/** Works on this thread, and takes no rests. */
const inline = {
  run: async (_: string, task: "makeDaily", order: never) => tasks[task](order),
} as unknown as Workers;

/** Each day's two dailies, as an installation makes and stores them. */
async function boardsOf(
  secret: string,
  days: number,
  fair: boolean,
): Promise<{ day: number; board: Board }[]> {
  const folder = mkdtempSync(join(tmpdir(), "hexasort-boards-"));
  const location = { provider: "sqlite", path: join(folder, "hexasort.db") } as const;
  const db = await openDatabase(location);
  const context = {
    db,
    location,
    log: createLogger("warn"),
    now: () => FIRST_DAY * DAY_MS,
    randomText: () => secret,
  };
  const dailies = new Dailies(context, { secret, firstDay: FIRST_DAY }, new PuzzleStore(context), inline);
  const boards = [];
  for (let day = FIRST_DAY; day < FIRST_DAY + days; day++) {
    for (const stacks of ["solid", "layered"] as const) {
      if (fair) await dailies.makeIfMissing(day, stacks);
      boards.push({ day, board: (await dailies.of(day, stacks)).stored.puzzle.board });
    }
  }
  await db.$disconnect();
  rmSync(folder, { recursive: true, force: true });
  return boards;
}

/** `--days 365 --seed TEXT`. Each is made like a Monday's, unless `--fair` is given, which takes about 7 s a day. */
export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      days: { type: "string", default: "365" },
      seed: { type: "string", default: "boards" },
      fair: { type: "boolean", default: false },
    },
  });
  const boards = await boardsOf(values.seed, Number(values.days), values.fair);
  const symmetric = new Set([6, 7, 8, 9, 10].flatMap(allShapes).map(outlineOf));
  const lastSeen = new Map<string | undefined, number>();
  const gaps = boards.flatMap(({ day, board }) => {
    const before = lastSeen.get(outlineOf(board));
    lastSeen.set(outlineOf(board), day);
    return before === undefined ? [] : [day - before];
  });
  const tooSoon = gaps.filter((gap) => gap <= DAYS_APART).length;
  const lopsided = boards.filter(({ board }) => !symmetric.has(outlineOf(board))).length;
  const { user, system } = process.cpuUsage();
  printTable(
    [
      "dailies",
      "different boards",
      "lopsided",
      "soonest return, days",
      `returns within ${DAYS_APART} days`,
      "CPU, s",
    ],
    [
      [
        boards.length,
        lastSeen.size,
        lopsided,
        gaps.length > 0 ? Math.min(...gaps) : "none",
        tooSoon,
        Math.round((user + system) / 1e6),
      ],
    ],
  );
  if (tooSoon > 0) process.exitCode = 1;
}
