import { readFileSync } from "node:fs";
import { Command } from "commander";
import { MissingBinary } from "../nativePackage.js";
import { packagePath } from "../packageRoot.js";
import { EXIT_WRONG_USAGE } from "./exit.js";
import { hideArguments } from "./secrets.js";
import { startCommand } from "./start.js";

function handleWrongUsage(command: Command): void {
  command.exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT_WRONG_USAGE));
  // A mistyped argument is repeated in the error, and may be a database's address.
  command.configureOutput({ outputError: (text, write) => write(hideArguments(text)) });
  command.commands.forEach(handleWrongUsage);
}

const program = new Command("hexasort")
  .description("A daily Hexasort puzzle for Discord")
  .version(JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version)
  .addCommand(startCommand());
// `start` does not load the other commands, whose modules would stay in memory while the bot runs.
if (process.argv[2] !== "start")
  for (const tool of (await import("./tools.js")).toolCommands()) program.addCommand(tool);
handleWrongUsage(program);
await program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof MissingBinary)) throw error;
  console.error(error.message);
  process.exit(EXIT_WRONG_USAGE);
});
