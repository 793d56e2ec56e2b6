import { TUTORIAL } from "../../generate/tutorial.js";
import { customId } from "../customId.js";
import { button, MAIN, type Reply, row } from "../reply.js";
import type { Request } from "../request.js";
import { type BoardRequest, boardReply } from "./board.js";
import { START_TUTORIAL } from "./boardControls.js";

/** Today's board, or first the offer of the tutorial to somebody who has never played. */
export async function todayReply(request: BoardRequest & Request<"gameOpener">): Promise<Reply> {
  const { services, player, say } = request;
  if (!(await services.gameOpener.offersTutorial(player)))
    return boardReply(request, await services.gameOpener.today(player));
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
