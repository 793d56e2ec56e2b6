import { cellName } from "../../game/cellName.js";
import { moveEffect } from "../../game/position.js";
import type { Player } from "../../services/context.js";
import type { Game } from "../../services/play/games.js";
import { type Comparison, type ReviewedMove, replayFrames } from "../../services/play/reviews.js";
import type { Services } from "../../services/services.js";
import { customId } from "../customId.js";
import { ACCENT, button, type Reply, row } from "../reply.js";
import { capitalised, counted, lines, plain, shortened } from "../text.js";
import { gameTitle, scoreWords, stackWords } from "./words.js";

const PAGE_CHARACTERS = 2500;
const BETTER_CELLS_NAMED = 4;
const alternatives = new Intl.ListFormat("en-GB", { type: "disjunction" });

function moveLines({ position, cell, hinted, mistake, safe, undecided, choices }: ReviewedMove): string {
  const stack = plain(stackWords(position.puzzle, moveEffect(position, cell).stack));
  const square = mistake ? "🟥" : hinted ? "💡" : "🟩";
  const safety = `${safe.length} of ${choices} safe${undecided > 0 ? `, ${undecided} undecided` : ""}`;
  const better = alternatives.format(safe.slice(0, BETTER_CELLS_NAMED).map(cellName));
  return lines(
    `${square} **${position.played.length + 1}** ${stack} on ${cellName(cell)} · ${safety}`,
    mistake && `> ${plain(capitalised(shortened(mistake, 300)))}.${better && ` Better: **${better}**.`}`,
  );
}

function comparisonLine({ rank, winners, gaveUp, meanScore }: Comparison): string {
  if (meanScore === undefined) return "Nobody on this server has won it yet.";
  const standing = rank ? `you rank ${rank} of ${counted(winners, "winner")}` : `${winners} won`;
  return `On this server ${standing}, with a mean score of ${meanScore.toFixed(1)}${gaveUp > 0 ? `; ${gaveUp} gave up` : ""}.`;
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
      comparison && comparisonLine(comparison),
    ),
    embeds: [
      {
        color: ACCENT,
        description: pages[page] || "You placed no stack.",
        footer: { text: "A safe cell is one that keeps the puzzle winnable." },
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
