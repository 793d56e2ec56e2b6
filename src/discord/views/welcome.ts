import { ButtonStyle } from "discord.js";
import { TUTORIAL } from "../../puzzles/tutorial.js";
import type { Player } from "../../services/context.js";
import type { Services } from "../../services/services.js";
import { customId } from "../customId.js";
import { button, type Reply, row } from "../reply.js";
import { lines } from "../text.js";
import { boardReply } from "./board.js";
import { START_TUTORIAL } from "./boardControls.js";

const WELCOME: Reply = {
  content: lines(
    "**Welcome to Hexasort!**",
    "Put stacks on the board. Neighbours of one colour merge, and at 10 they vanish.",
    `You have one ranked attempt at today's puzzle, and its clock starts when you see it. The tutorial is ${TUTORIAL.length} tiny puzzles, and is not timed.`,
  ),
  rows: [
    row(
      button(START_TUTORIAL, "Start the tutorial", { style: ButtonStyle.Primary }),
      button(customId("begin"), "Skip to today's puzzle"),
    ),
  ],
};

/** Today's board, or first the offer of the tutorial to somebody who has never played. */
export async function todayReply(services: Services, player: Player): Promise<Reply> {
  if (await services.lobby.offersTutorial(player)) return WELCOME;
  return boardReply(services, await services.lobby.today(player));
}
