import { moveIn } from "../../game/log.js";
import { placementWords, scoreWords } from "../../game/words.js";
import type { Player } from "../../services/context.js";
import type { Game } from "../../services/play/games.js";
import { type ReviewedMove, replayFrames } from "../../services/play/reviews.js";
import {
  betterMoves,
  comparisonLine,
  foresightWords,
  REVIEW_KEY,
  reviewSymbol,
  safetyWords,
  skillAndLuck,
} from "../../services/play/reviewWords.js";
import { gameTitle } from "../../services/play/titles.js";
import type { Services } from "../../services/services.js";
import { customId } from "../customId.js";
import { ACCENT, button, type Reply, row } from "../reply.js";
import { capitalised, lines, plain, shortened } from "../text.js";

const PAGE_CHARACTERS = 2500;

function moveLines(move: ReviewedMove): string {
  const { position } = move;
  const reason = move.mistake ?? move.unlucky;
  const better = betterMoves(move);
  const lesson = reason && [
    `${plain(capitalised(shortened(reason, 400)))}.`,
    foresightWords(move),
    better && `${move.mistake ? "Better" : "Safe"}: **${better}**.`,
  ];
  return lines(
    `${reviewSymbol(move)} **${position.played.length + 1}** ${plain(placementWords(position, moveIn(move)))} · ${safetyWords(move)}`,
    lesson && `> ${lesson.filter(Boolean).join(" ")}`,
  );
}

function paginate(entries: readonly string[]): string[] {
  const pages = [""];
  for (const entry of entries) {
    if (`${pages.at(-1)}${entry}`.length > PAGE_CHARACTERS) pages.push("");
    pages[pages.length - 1] += `${entry}\n`;
  }
  return pages;
}

async function pageOf(
  services: Services,
  player: Player,
  game: Game,
  moves: ReviewedMove[],
  wanted: number,
): Promise<Reply> {
  const comparison = await services.reviews.comparison(player, game);
  const pages = paginate(moves.map(moveLines));
  const page = Math.max(0, Math.min(wanted, pages.length - 1));
  const turn = (to: number, label: string) =>
    button(customId("reviewPage", game.row.id, to), label, { disabled: to < 0 || to >= pages.length });
  return {
    content: lines(
      `**Review: ${plain(gameTitle(game))}**`,
      `${game.progress.state === "won" ? "Won" : "Given up"}. ${scoreWords(game.progress)}.`,
      moves.length > 0 && skillAndLuck(moves),
      comparison && comparisonLine(comparison),
    ),
    embeds: [
      {
        color: ACCENT,
        description: pages[page] || "You placed no stack.",
        footer: { text: REVIEW_KEY },
      },
    ],
    rows: pages.length > 1 ? [row(turn(page - 1, "Earlier"), turn(page + 1, "Later"))] : [],
  };
}

export async function reviewReply(services: Services, player: Player, gameId?: string): Promise<Reply> {
  const game = await services.reviews.finishedGame(player, gameId);
  const page = await pageOf(services, player, game, await services.reviews.moves(game), 0);
  return {
    ...page,
    files: [{ name: "replay.gif", ...(await services.pictures.replay(replayFrames(game))) }],
  };
}

export async function reviewPage(
  services: Services,
  player: Player,
  gameId: string,
  page: number,
): Promise<Reply> {
  const game = await services.reviews.finishedGame(player, gameId);
  return {
    ...(await pageOf(services, player, game, await services.reviews.movesAgain(game), page)),
    files: "keep",
  };
}
