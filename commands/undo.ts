import { command } from "../src/discord/command.js";
import { boardReply } from "../src/discord/views/board.js";

export const undoCommand = command("anywhere", {
  name: "undo",
  description: "command-undo",
  isMove: true,
  async run(request) {
    const { moves } = request.services;
    return boardReply(
      request,
      await moves.perform(await moves.currentGame(request.player), { type: "undo" }),
    );
  },
});
