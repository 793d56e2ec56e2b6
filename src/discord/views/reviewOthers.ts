import { positionAfter } from "../../rules/position.js";
import { Refusal } from "../../runtime/refusal.js";
import { placementPhrase } from "../../text/game.js";
import { phrase } from "../../text/say.js";
import { customId } from "../customId.js";
import { button, type Reply, row } from "../reply.js";
import type { Request } from "../request.js";
import { lines, plain } from "../text.js";

/** In place of a step's number: it opens a message of its own, at the hardest move. */
export const OPEN_OTHERS = "open";

/** One of the player's positions, with what the others played there drawn on the board. */
export async function othersReply(
  { services: { reviews, pictures }, player }: Request<"reviews" | "pictures">,
  gameId: string,
  wanted: string,
): Promise<Reply> {
  const review = await reviews.of(player, gameId, { again: true });
  const { say, puzzle } = review.game;
  const steps = review.steps.filter(({ others, isFirstTry }) => others?.counts.length && isFirstTry);
  const asked =
    wanted === OPEN_OTHERS
      ? steps.findIndex(({ played }) => played.length === review.hardestTurn)
      : Math.trunc(Number(wanted)) || 0;
  const index = Math.max(0, Math.min(asked, steps.length - 1));
  const step = steps[index];
  if (!step?.others) throw new Refusal(phrase("refusal-no-others"));

  const { text, counts, losingCells } = step.others;
  const position = positionAfter(puzzle, step.played);
  const view = { position, counts, marks: { cells: losingCells, stacks: [] } };
  const turn = (by: number, label: string) =>
    button(customId("others", gameId, index + by), label, { disabled: !steps[index + by] });
  return {
    content: lines(
      `**${say("server-others-title")} · ${say("chat-others-move", { number: step.played.length + 1 })}**`,
      `👥 ${plain(text)}`,
      `${step.symbol} ${plain(say("chat-others-yours", { placement: placementPhrase(position, step.move) }))}`,
      `-# ${say("chat-others-key")}`,
    ),
    files: [{ name: "others.png", ...(await pictures.unshared(view, say)) }],
    rows:
      steps.length > 1 ? [row(turn(-1, say("chat-review-earlier")), turn(1, say("chat-review-later")))] : [],
  };
}
