import type { Game } from "../../features/play/games.js";
import { gameTitle } from "../../features/play/titles.js";
import type { ReviewedMove } from "../../features/review/moves.js";
import { replayFrames, type WordedReview } from "../../features/review/reviews.js";
import type { Services } from "../../features/services.js";
import type { Player } from "../../runtime/context.js";
import { pointsWords } from "../../text/game.js";
import { sayIn } from "../../text/languages.js";
import { customId } from "../customId.js";
import { ACCENT, button, type Reply, row } from "../reply.js";
import { lines, plain, shortened } from "../text.js";
import { OPEN_OTHERS } from "./reviewOthers.js";

const PAGE_CHARACTERS = 2500;
const LONGEST_SENTENCES = 600;

function moveLines({
  symbol,
  played,
  headline,
  lesson,
  others,
  isFirstTry,
}: WordedReview["steps"][number]): string {
  return lines(
    `${symbol} **${played.length + 1}** ${plain(headline)}`,
    lesson.length > 0 && `> ${lesson.map((part) => plain(shortened(part, LONGEST_SENTENCES))).join(" ")}`,
    isFirstTry && others?.counts.length ? `-# 👥 ${plain(others.text)}` : undefined,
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
  const say = sayIn(player.language);
  const { summary, steps } = await services.reviews.worded(say, player, game, moves);
  const pages = paginate(steps.map(moveLines));
  const page = Math.max(0, Math.min(wanted, pages.length - 1));
  const turn = (to: number, label: string) =>
    button(customId("reviewPage", game.row.id, to), label, { disabled: to < 0 || to >= pages.length });
  const buttons =
    pages.length > 1
      ? [turn(page - 1, say("chat-review-earlier")), turn(page + 1, say("chat-review-later"))]
      : [];
  if (steps.some(({ others }) => others?.counts.length))
    buttons.push(button(customId("others", game.row.id, OPEN_OTHERS), say("server-others-title")));
  const points = pointsWords(say, game.progress);
  return {
    content: lines(
      `**${plain(say("server-review-title", { title: gameTitle(game, say) }))}**`,
      say(game.progress.state === "won" ? "server-review-won" : "server-review-gave-up", { points }),
      ...summary.map(plain),
    ),
    embeds:
      moves.length > 0
        ? [{ color: ACCENT, description: pages[page] ?? "", footer: { text: say("server-review-key") } }]
        : [],
    rows: buttons.length > 0 ? [row(...buttons)] : [],
  };
}

export async function reviewReply(services: Services, player: Player, gameId?: string): Promise<Reply> {
  const game = await services.reviews.finishedGame(player, gameId);
  const page = await pageOf(services, player, game, await services.reviews.moves(game), 0);
  const replay = await services.pictures.replay(replayFrames(game), sayIn(player.language));
  return { ...page, files: [{ name: "replay.gif", ...replay }] };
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
