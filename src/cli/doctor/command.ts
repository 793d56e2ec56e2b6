import { Command } from "commander";

export function doctorCommand(): Command {
  return new Command("doctor")
    .description("Check the set-up, changing nothing, and print the links that install the bot")
    .action(async () => {
      const { runChecks } = await import("./checks.js");
      process.exitCode = (await runChecks(console.log)) ? 0 : 1;
    });
}
