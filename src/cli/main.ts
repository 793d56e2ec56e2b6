import { readFileSync } from "node:fs";
import { Command } from "commander";
import { MissingBinary } from "../nativePackage.js";
import { packagePath } from "../packageRoot.js";
import { dailyCommand } from "./daily.js";
import { doctorCommand } from "./doctor.js";
import { generateCommand } from "./generate.js";
import { backupCommand, restoreCommand, transferCommand } from "./maintenance.js";
import { reduceCommand } from "./reduce.js";
import { renderCommand } from "./render.js";
import { hideArguments } from "./secrets.js";
import { solveCommand } from "./solve.js";
import { startCommand } from "./start.js";

const EXIT_WRONG_USAGE = 2;

function handleWrongUsage(command: Command): void {
  command.exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT_WRONG_USAGE));
  // A mistyped argument is repeated in the error, and may be a database's address.
  command.configureOutput({ outputError: (text, write) => write(hideArguments(text)) });
  command.commands.forEach(handleWrongUsage);
}

const program = new Command("hexasort")
  .description("A daily Hexasort puzzle for Discord")
  .version(JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version)
  .addCommand(startCommand())
  .addCommand(solveCommand())
  .addCommand(dailyCommand())
  .addCommand(generateCommand())
  .addCommand(renderCommand())
  .addCommand(reduceCommand())
  .addCommand(doctorCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addCommand(transferCommand());
handleWrongUsage(program);
await program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof MissingBinary)) throw error;
  console.error(error.message);
  process.exit(EXIT_WRONG_USAGE);
});
