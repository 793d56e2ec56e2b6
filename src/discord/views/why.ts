import { ButtonStyle } from "discord.js";
import { playAll } from "../../game/position.js";
import { rewindWords } from "../../game/words.js";
import type { Game } from "../../services/play/games.js";
import type { Services } from "../../services/services.js";
import { customId } from "../customId.js";
import { button, type Reply, row } from "../reply.js";
import { lines, plain, shortened } from "../text.js";

const LONGEST_STEP = 900;

/** One step of the walk through a loss. It has no cell buttons, since its picture is not the game's position. */
export async function whyReply({ moves, pictures }: Services, game: Game, wanted: number): Promise<Reply> {
  const { id, revision } = game.row;
  const steps = await moves.why(game);
  const index = Math.max(0, Math.min(wanted, steps.length - 1));
  const step = steps[index] ?? steps[0];
  const lost = game.progress.current.position;
  const view = { position: playAll(lost, step.moves), status: "lost", marks: step.marks } as const;
  const isLast = index === steps.length - 1;
  const turns = [
    button(customId("why", id, revision, index - 1), "Previous", { disabled: index === 0 }),
    button(
      customId("why", id, revision, index + 1),
      "Next",
      isLast ? { disabled: true } : { style: ButtonStyle.Primary },
    ),
  ];
  return {
    content: lines(
      `**Why it is lost${steps.length > 1 ? ` · ${index + 1} of ${steps.length}` : ""}**`,
      plain(shortened(step.text, LONGEST_STEP)),
      "-# This only shows what would happen. Your game stays as it is.",
    ),
    files: [{ name: "why.png", ...(await pictures.board(game.stored, view)) }],
    rows: [
      row(
        ...(steps.length > 1 ? turns : []),
        button(customId("rewind", id, revision), rewindWords(game.progress), { style: ButtonStyle.Success }),
        button(customId("show", id), "My board"),
      ),
    ],
  };
}
