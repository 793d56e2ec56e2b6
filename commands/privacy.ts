import { ButtonStyle } from "discord.js";
import { action, type Command } from "../src/discord/command.js";
import { customId } from "../src/discord/customId.js";
import { button, row } from "../src/discord/reply.js";

export const privacy: Command = {
  access: "anywhere",
  name: "privacy",
  description: "Export or delete all that is stored about you",
  subcommands: [
    action({
      name: "export",
      description: "Get all that is stored about you, as a file",
      changes: "nothing",
      async run({ services, player }) {
        services.limits.spend("exports", player.userId);
        return {
          content:
            "This is all that I store about you: your Discord id, your name on each server where you are on a board, your moves and results, and your reminder.",
          files: [{ ...(await services.privacy.export(player.userId)), alt: "Your data" }],
        };
      },
    }),
    action({
      name: "delete",
      description: "Delete all that is stored about you (asks first)",
      changes: "nothing",
      run: async ({ player }) => ({
        content:
          "Delete all your games, scores, streaks and names, on every server? This cannot be undone, and a daily that you have begun cannot be played ranked again.",
        rows: [
          row(
            button(customId("forget", player.userId), "Delete everything", { style: ButtonStyle.Danger }),
            button(customId("keep"), "Keep it"),
          ),
        ],
      }),
    }),
  ],
};
