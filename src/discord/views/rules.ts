import { ButtonStyle } from "discord.js";
import type { StackStyle } from "../../puzzles/fair.js";
import type { Pictures } from "../../services/pictures.js";
import { customId } from "../customId.js";
import { ACCENT, button, type Reply, row } from "../reply.js";
import { START_LAYER_LESSONS, START_TUTORIAL } from "./boardControls.js";

const SOLID = `**How to play Hexasort**
1. Put the next stack on any empty cell. You can see all the stacks to come.
2. Every neighbouring stack of the same colour moves onto it.
3. If it is now tall enough (10 in the dailies), it vanishes. Nothing else moves.

Most days you must leave the board bare. On some you need only find room for every stack.

After each move I tell you whether you can still win. A move that loses is a **mistake**: undo it and go on. Each daily says how many stacks ahead to look, and a loss that lies deeper is free. Your **score** is mistakes + hints, and the lowest wins.`;

const LAYERED = `**Layered stacks**
1. You hold up to three stacks. Pick one, and put it on an empty cell.
2. Touching stacks with one colour on top **gather** those tops on one of them: a solid stack before a layered one, then the nearest to your move, then the first by letter.
3. What that **uncovers** merges in its turn.
4. When nothing can merge, each top of 10 or more vanishes, and the chain goes on.

The next hand comes when this one is used up. \`/place\` tells you what each move would do. Goals and scores are as with solid stacks.`;

const MAIN = { style: ButtonStyle.Primary } as const;

const PAGES = {
  solid: {
    content: SOLID,
    rows: [
      row(
        button(START_TUTORIAL, "Start the tutorial", MAIN),
        button(customId("rules", "layered"), "Layered stacks"),
      ),
    ],
  },
  layered: {
    content: LAYERED,
    rows: [
      row(
        button(START_LAYER_LESSONS, "Start the lessons", MAIN),
        button(customId("rules", "solid"), "The basics"),
      ),
    ],
  },
};

export async function rulesReply(pictures: Pictures, stacks: StackStyle): Promise<Reply> {
  const files = (await pictures.rules(stacks)).map((picture, index) => ({
    name: `rule${index + 1}.png`,
    ...picture,
  }));
  return {
    ...PAGES[stacks],
    // Bare attachments would be cropped into a grid.
    embeds: files.map(({ name }) => ({ color: ACCENT, image: { url: `attachment://${name}` } })),
    files,
  };
}
