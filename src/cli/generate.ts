import type { Command } from "commander";
import { commandWithDates, type DateOptions, printDays } from "./dateOptions.js";

export function generateCommand(): Command {
  return commandWithDates("generate")
    .description(
      "Deal a date's puzzle quickly, without the dailies' promise of fairness; prints a puzzle file",
    )
    .action(async (options: DateOptions, command: Command) => {
      const { generateDaily } = await import("../generate/quick/quickDealer.js");
      await printDays(options, command, (date) => generateDaily(options.seed, date).puzzle);
    });
}
