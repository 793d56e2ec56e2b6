import { command } from "../src/discord/command.js";
import { giveUpQuestion } from "../src/discord/views/board.js";
import { playableViewOf } from "../src/features/play/view.js";

export const giveupCommand = command("anywhere", {
  name: "giveup",
  description: "command-giveup",
  async run({ services, player }) {
    return giveUpQuestion(await playableViewOf(services, await services.moves.currentGame(player), player));
  },
});
