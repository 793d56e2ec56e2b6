import { command } from "../src/discord/command.js";
import { giveUpQuestion } from "../src/discord/views/board.js";

export const giveup = command("anywhere", {
  name: "giveup",
  description: "End your attempt (asks first)",
  async run({ services, player }) {
    return giveUpQuestion(await services.moves.currentGame(player));
  },
});
