import { replayFrames, type WordedReview } from "../../features/review/reviews.js";
import { pointsWords } from "../../text/game.js";
import { customId } from "../customId.js";
import { ACCENT, button, type Reply, row } from "../reply.js";
import type { Request } from "../request.js";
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

function pageOf({ game, summary, steps, wayToWin }: WordedReview, wanted: number): Reply {
  const { say } = game;
  const pages = paginate(steps.map(moveLines));
  const page = Math.max(0, Math.min(wanted, pages.length - 1));
  const turn = (to: number, label: string) =>
    button(customId("reviewPage", game.id, to), label, { disabled: to < 0 || to >= pages.length });
  const buttons =
    pages.length > 1
      ? [turn(page - 1, say("chat-review-earlier")), turn(page + 1, say("chat-review-later"))]
      : [];
  if (steps.some(({ others }) => others?.counts.length))
    buttons.push(button(customId("others", game.id, OPEN_OTHERS), say("server-others-title")));
  const points = pointsWords(say, game.progress);
  return {
    content: lines(
      `**${plain(say("server-review-title", { title: game.title }))}**`,
      say(game.progress.state === "won" ? "server-review-won" : "server-review-gave-up", { points }),
      ...summary.map(plain),
    ),
    embeds: [
      ...(steps.length > 0
        ? [{ color: ACCENT, description: pages[page] ?? "", footer: { text: say("server-review-key") } }]
        : []),
      ...(wayToWin ? [{ color: ACCENT, description: `🏁 ${plain(wayToWin.text)}` }] : []),
    ],
    rows: buttons.length > 0 ? [row(...buttons)] : [],
  };
}

export async function reviewReply(
  { services: { reviews, pictures }, player }: Request<"reviews" | "pictures">,
  gameId?: string,
): Promise<Reply> {
  const review = await reviews.of(player, gameId);
  const replay = await pictures.replay(replayFrames(review.game), review.game.say);
  return { ...pageOf(review, 0), files: [{ name: "replay.gif", ...replay }] };
}

export async function reviewPage(
  { services, player }: Request<"reviews">,
  gameId: string,
  page: number,
): Promise<Reply> {
  return { ...pageOf(await services.reviews.of(player, gameId, { again: true }), page), files: "keep" };
}
