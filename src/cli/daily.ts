import { type Command, Option } from "commander";
import type { StackStyle } from "../generate/fair.js";
import { commandWithDates, type DateOptions, printDays } from "./dateOptions.js";

const STYLES: readonly StackStyle[] = ["solid", "layered"];

export function dailyCommand(): Command {
  return commandWithDates("daily")
    .description(
      "Print a date's daily as a puzzle file on one line; a seed gives the same puzzles on any machine",
    )
    .addOption(new Option("--stacks <style>", "the kind of stacks").choices(STYLES).default("solid"))
    .action(async (options: DateOptions & { stacks: StackStyle }, command: Command) => {
      const { fairDaily } = await import("../generate/fair.js");
      const { seed, stacks } = options;
      await printDays(options, command, (date) => fairDaily(seed, date, { stacks }).puzzle);
    });
}
