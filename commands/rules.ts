import { command } from "../src/discord/command.js";
import { rulesReply } from "../src/discord/views/rules.js";

export const rulesCommand = command("anywhere", {
  name: "rules",
  description: "command-rules",
  readOnly: true,
  options: {
    stacks: {
      type: "string",
      description: "command-rules-stacks",
      choices: [
        { name: "command-rules-solid", value: "solid" },
        { name: "command-rules-layered", value: "layered" },
      ],
    },
  },
  run: ({ services, say }, { stacks = "solid" }) => rulesReply(services.pictures, stacks, say),
});
