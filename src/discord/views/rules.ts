import type { Pictures } from "../../features/play/pictures.js";
import type { StackStyle } from "../../generate/fair.js";
import type { Say } from "../../text/say.js";
import { customId } from "../customId.js";
import { ACCENT, button, MAIN, type Reply, row } from "../reply.js";
import { START_LAYER_LESSONS, START_TUTORIAL } from "./boardControls.js";

export async function rulesReply(pictures: Pictures, stacks: StackStyle, say: Say): Promise<Reply> {
  const files = (await pictures.rules(stacks, say)).map((picture, index) => ({
    name: `rule${index + 1}.png`,
    ...picture,
  }));
  const buttons =
    stacks === "solid"
      ? row(
          button(START_TUTORIAL, say("game-start-tutorial"), MAIN),
          button(customId("rules", "layered"), say("server-onward-layered")),
        )
      : row(
          button(START_LAYER_LESSONS, say("chat-start-lessons"), MAIN),
          button(customId("rules", "solid"), say("chat-basics")),
        );
  return {
    content: say(`chat-rules-${stacks}`),
    rows: [buttons],
    // Bare attachments would be cropped into a grid.
    embeds: files.map(({ name }) => ({ color: ACCENT, image: { url: `attachment://${name}` } })),
    files,
  };
}
