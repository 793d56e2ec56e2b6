import { command } from "../src/discord/command.js";
import { hintReply } from "../src/discord/views/board.js";

export const hint = command("anywhere", {
  name: "hint",
  description: "command-hint",
  changes: "a move",
  async run({ services, player }) {
    return hintReply(services, await services.moves.hint(await services.moves.currentOrToday(player)));
  },
});
