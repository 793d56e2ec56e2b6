import { Command } from "commander";
import { keepHeapSmall } from "./heap.js";

export function startCommand(): Command {
  return new Command("start")
    .description("Run the bot; without DISCORD_TOKEN, run it in a local playground")
    .option("--playground", "run the playground even though DISCORD_TOKEN is set")
    .addHelpText("after", "\nSettings come from the environment or from .env: see .env.example.")
    .action(async (options: { playground?: boolean }) => {
      keepHeapSmall();
      await (await import("./serve.js")).serve(options);
    });
}
