import { command } from "../src/discord/command.js";
import { boardReply } from "../src/discord/views/board.js";

export const undo = command("anywhere", {
  name: "undo",
  description: "command-undo",
  changes: "a move",
  async run({ services, player }) {
    return boardReply(services, await services.moves.undo(await services.moves.currentGame(player)));
  },
});
