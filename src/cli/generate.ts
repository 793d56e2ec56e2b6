import type { Command } from "commander";
import { type Dates, datedCommand, printDays } from "./dated.js";

export function generateCommand(): Command {
  return datedCommand("generate")
    .description(
      "Deal a date's puzzle quickly, without the dailies' promise of fairness; prints a puzzle file",
    )
    .action(async (options: Dates, command: Command) => {
      const { generateDaily } = await import("../generate/daily.js");
      await printDays(options, command, (date) => generateDaily(options.seed, date).puzzle);
    });
}
