import { command } from "../src/discord/command.js";
import { rulesReply } from "../src/discord/views/rules.js";
import { STACK_CHOICES } from "./play.js";

export const rules = command("anywhere", {
  name: "rules",
  description: "How to play, in pictures, and a short tutorial",
  changes: "nothing",
  options: {
    stacks: { type: "string", description: "Solid, unless you choose layered", choices: STACK_CHOICES },
  },
  run: ({ services }, { stacks = "solid" }) => rulesReply(services.pictures, stacks),
});
