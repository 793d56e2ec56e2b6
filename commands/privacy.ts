import { ButtonStyle } from "discord.js";
import { type Command, subcommand } from "../src/discord/command.js";
import { customId } from "../src/discord/customId.js";
import { button, row } from "../src/discord/reply.js";

export const privacyCommand: Command = {
  access: "anywhere",
  name: "privacy",
  description: "command-privacy",
  subcommands: [
    subcommand({
      name: "export",
      description: "command-privacy-export",
      readOnly: true,
      async run({ services, player, say }) {
        services.limits.spend("exports", player.userId);
        return {
          content: say("chat-export"),
          files: [{ ...(await services.privacy.export(player.userId)), alt: say("chat-export-alt") }],
        };
      },
    }),
    subcommand({
      name: "delete",
      description: "command-privacy-delete",
      readOnly: true,
      run: async ({ player, say }) => ({
        content: say("chat-delete-question"),
        rows: [
          row(
            button(customId("forget", player.userId), say("chat-delete-yes"), { style: ButtonStyle.Danger }),
            button(customId("keep"), say("chat-delete-no")),
          ),
        ],
      }),
    }),
  ],
};
