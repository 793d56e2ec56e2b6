import { command } from "../src/discord/command.js";
import { giveUpQuestion } from "../src/discord/views/board.js";

export const giveup = command("anywhere", {
  name: "giveup",
  description: "command-giveup",
  async run({ services, player }) {
    return giveUpQuestion(await services.moves.currentGame(player));
  },
});
