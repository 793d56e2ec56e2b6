import { ButtonStyle } from "discord.js";
import { command } from "../src/discord/command.js";
import { ACCENT, button, row } from "../src/discord/reply.js";
import { START_TUTORIAL } from "../src/discord/views/boardControls.js";

const RULES = `**How to play Hexasort**
1. Put the next stack on any empty cell. You can see all the stacks to come.
2. Every neighbouring stack of the same colour moves onto it.
3. If it is now tall enough (10 in the dailies), it vanishes. Nothing else moves.

Most days you must leave the board bare. On some you need only find room for every stack.

After each move I tell you whether you can still win. A move that loses is a **mistake**: undo it and go on. Your **score** is mistakes + hints, and the lowest wins.`;

export const rules = command("anywhere", {
  name: "rules",
  description: "How to play, in pictures, and a short tutorial",
  async run({ services }) {
    const files = (await services.pictures.rules()).map((picture, index) => ({
      name: `rule${index + 1}.png`,
      ...picture,
    }));
    return {
      content: RULES,
      // Bare attachments would be cropped into a grid.
      embeds: files.map(({ name }) => ({ color: ACCENT, image: { url: `attachment://${name}` } })),
      files,
      rows: [row(button(START_TUTORIAL, "Start the tutorial", { style: ButtonStyle.Primary }))],
    };
  },
});
