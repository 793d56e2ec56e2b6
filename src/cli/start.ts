import { Command } from "commander";

export function startCommand(): Command {
  return new Command("start")
    .description("Run the bot; without DISCORD_TOKEN, run it in a local playground")
    .addHelpText("after", "\nSettings come from the environment or from .env: see .env.example.")
    .action(async () => (await import("./serve.js")).serve());
}
