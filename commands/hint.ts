import { command } from "../src/discord/command.js";
import { hintReply } from "../src/discord/views/board.js";

export const hintCommand = command("anywhere", {
  name: "hint",
  description: "command-hint",
  isMove: true,
  async run(request) {
    const { moves } = request.services;
    return hintReply(
      request,
      await moves.perform(await moves.currentOrToday(request.player), { type: "hint" }),
    );
  },
});
