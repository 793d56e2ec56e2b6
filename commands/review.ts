import { command } from "../src/discord/command.js";
import { reviewReply } from "../src/discord/views/review.js";

export const review = command("anywhere", {
  name: "review",
  description: "Look back at the game you have just finished",
  changes: "nothing",
  run: ({ services, player }) => reviewReply(services, player),
});
