import { command } from "../src/discord/command.js";
import { reviewReply } from "../src/discord/views/review.js";

export const reviewCommand = command("anywhere", {
  name: "review",
  description: "command-review",
  readOnly: true,
  run: (request) => reviewReply(request),
});
