import { command } from "../src/discord/command.js";
import { statsReply } from "../src/discord/views/stats.js";
import { statsFor } from "../src/features/leaderboard/stats.js";

export const statsCommand = command("anywhere", {
  name: "stats",
  description: "command-stats",
  readOnly: true,
  run: async ({ services, player, say }) =>
    statsReply(say, services.pictures, await statsFor(services, player)),
});
