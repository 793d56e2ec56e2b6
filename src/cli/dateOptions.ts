import { Command, InvalidArgumentError } from "commander";
import { puzzleToFile } from "../puzzle-file/puzzleFile.js";
import type { Puzzle } from "../rules/puzzle.js";
import { exitWhenOutputFails } from "./exit.js";

const MAX_DAYS = 3660;

export interface DateOptions {
  readonly date: string;
  readonly seed: string;
  readonly days: number;
}

/** The options that `daily` and `generate` share. */
export function commandWithDates(name: string): Command {
  return new Command(name)
    .requiredOption("--date <YYYY-MM-DD>", "the first date; its day of the week sets the difficulty")
    .requiredOption("--seed <text>", "any text; it stands for an installation's secret")
    .option("--days <count>", `how many days to print, a line each (1 to ${MAX_DAYS})`, parseDays, 1)
    .addHelpText("after", `\nExample:\n  hexasort ${name} --date 2027-01-04 --seed demo > monday.json`);
}

function parseDays(text: string): number {
  const days = /^\d+$/.test(text.trim()) ? Number(text) : 0;
  if (days < 1 || days > MAX_DAYS)
    throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_DAYS}.`);
  return days;
}

export async function printDays(
  { date, seed, days }: DateOptions,
  command: Command,
  puzzleOf: (date: string) => Puzzle,
): Promise<void> {
  const { datesFrom } = await import("../generate/calendar.js");
  const dates = datesFrom(date.trim(), days);
  if (!dates)
    command.error("error: --date must be a day of the calendar written YYYY-MM-DD, such as 2027-01-04");
  if (seed === "") command.error("error: --seed is empty");

  exitWhenOutputFails();
  for (const day of dates) {
    const line = `${JSON.stringify(puzzleToFile(puzzleOf(day)))}\n`;
    // Waiting for each line lets a closed pipe end the run before the next puzzle is made.
    await new Promise((written) => process.stdout.write(line, () => setImmediate(written)));
  }
}
