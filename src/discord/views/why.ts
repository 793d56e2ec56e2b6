import { ButtonStyle } from "discord.js";
import type { Game } from "../../features/play/game.js";
import { viewOf } from "../../features/play/view.js";
import { playAll } from "../../rules/position.js";
import { walkWords } from "../../text/facts.js";
import { rewindWords } from "../../text/game.js";
import { customId } from "../customId.js";
import { button, MAIN, type Reply, row } from "../reply.js";
import type { Request } from "../request.js";
import { lines, plain, shortened } from "../text.js";

const LONGEST_STEP = 900;

/** One step of the walk through a loss. It has no cell buttons, since its picture is not the game's position. */
export async function whyReply(
  { services: { moves, pictures }, player }: Request<"moves" | "pictures">,
  game: Game,
  wanted: number,
): Promise<Reply> {
  const { id, revision, say, puzzleId, progress } = viewOf(game, player);
  const steps = await moves.why(game);
  const index = Math.max(0, Math.min(wanted, steps.length - 1));
  const step = steps[index] ?? steps[0];
  const lost = progress.current.position;
  const view = { position: playAll(lost, step.moves), status: "lost", marks: step.marks } as const;
  const isLast = index === steps.length - 1;
  const turns = [
    button(customId("why", id, revision, index - 1), say("game-previous"), { disabled: index === 0 }),
    button(customId("why", id, revision, index + 1), say("game-next"), isLast ? { disabled: true } : MAIN),
  ];
  return {
    content: lines(
      say("chat-why-title", { step: index + 1, steps: steps.length }),
      plain(shortened(walkWords(say, lost, step), LONGEST_STEP)),
      `-# ${say("chat-why-only-shows")}`,
    ),
    files: [{ name: "why.png", ...(await pictures.board(puzzleId, view, say)) }],
    rows: [
      ...(steps.length > 1 ? [row(...turns)] : []),
      row(
        button(customId("rewind", id, revision), rewindWords(say, progress), {
          style: ButtonStyle.Success,
        }),
        button(customId("show", id), say("chat-why-back")),
      ),
    ],
  };
}
