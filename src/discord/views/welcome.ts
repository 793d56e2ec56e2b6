import type { Services } from "../../features/services.js";
import { TUTORIAL } from "../../generate/tutorial.js";
import type { Player } from "../../runtime/context.js";
import { sayIn } from "../../text/languages.js";
import { customId } from "../customId.js";
import { button, MAIN, type Reply, row } from "../reply.js";
import { boardReply } from "./board.js";
import { START_TUTORIAL } from "./boardControls.js";

/** Today's board, or first the offer of the tutorial to somebody who has never played. */
export async function todayReply(services: Services, player: Player): Promise<Reply> {
  if (!(await services.lobby.offersTutorial(player)))
    return boardReply(services, await services.lobby.today(player));
  const say = sayIn(player.language);
  return {
    content: say("chat-welcome", { lessons: TUTORIAL.length }),
    rows: [
      row(
        button(START_TUTORIAL, say("game-start-tutorial"), MAIN),
        button(customId("begin"), say("game-skip-tutorial")),
      ),
    ],
  };
}
