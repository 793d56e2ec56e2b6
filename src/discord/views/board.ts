import { type APIButtonComponent, ButtonStyle } from "discord.js";
import { type Game, secondsTaken } from "../../features/play/game.js";
import { boardView } from "../../features/play/pictures.js";
import { finishOf, type GameView, playableViewOf, viewOf } from "../../features/play/view.js";
import type { BoardView } from "../../render/view.js";
import { currentHint } from "../../rules/log.js";
import { pickOf } from "../../rules/move.js";
import { nextStack } from "../../rules/position.js";
import { customId } from "../customId.js";
import { button, linkButton, type Reply, row } from "../reply.js";
import type { Request } from "../request.js";
import { lines, plain } from "../text.js";
import { boardControls, moreControls } from "./boardControls.js";
import { finishedText, openText } from "./boardText.js";

export type BoardRequest = Request<"context" | "days" | "games" | "leaderboards" | "tokens" | "pictures">;

interface BoardOptions {
  readonly notice?: string | undefined;
  /** The place in the hand of the stack that the player has picked. */
  readonly picked?: number;
}

/** Unless the player has picked a stack, the hinted one is picked, or else the first in hand. */
function pictureOf({ progress }: GameView, picked: number | undefined): BoardView & { pick: number } {
  const isInHand = picked !== undefined && nextStack(progress.current.position, picked);
  return { ...boardView(progress), pick: isInHand ? picked : pickOf(currentHint(progress) ?? 0) };
}

/** The button that leads to the same game on the web page, if the bot has one. */
async function pageLinks({ services, player }: BoardRequest, view: GameView): Promise<APIButtonComponent[]> {
  const link = await services.tokens.boardLink(player, view.id);
  return link ? [linkButton(link, view.say("chat-open-board"))] : [];
}

async function withoutPicture(
  request: BoardRequest,
  game: Game,
  view: GameView,
  { notice, picked = 0 }: BoardOptions,
): Promise<Reply> {
  const { services, player } = request;
  const links = await pageLinks(request, view);
  const rows = boardControls(view, picked, links);
  const finish = await finishOf(services, game, player);
  const sentAt = services.context.now();
  const text = finish ? finishedText(view, finish, secondsTaken(game.row), sentAt) : openText(view, picked);
  // The Activity's button goes where the link is, which may be behind "More".
  const showsLinks = links.every((link) => rows.some(({ components }) => components.includes(link)));
  return {
    ...(showsLinks && { gameId: view.id }),
    content: lines(notice && `⚠️ ${notice}`, text),
    rows,
    ...(game.row.unseen && { onSent: () => services.games.startClock(game, sentAt) }),
  };
}

export async function boardReply(
  request: BoardRequest,
  game: Game,
  options: BoardOptions = {},
): Promise<Reply> {
  const view = await playableViewOf(request.services, game, request.player);
  const shown = pictureOf(view, options.picked);
  const picture = await request.services.pictures.board(view.puzzleId, shown, view.say);
  return {
    ...(await withoutPicture(request, game, view, { ...options, picked: shown.pick })),
    files: [{ name: "board.png", ...picture }],
  };
}

/** The board, with an animation of the last move in place of its picture. */
export async function chainReply(request: BoardRequest, game: Game, picked: number): Promise<Reply> {
  const view = await playableViewOf(request.services, game, request.player);
  const shown = pictureOf(view, picked);
  if (shown.position.played.length === 0) return boardReply(request, game);
  const animation = await request.services.pictures.chain(view.puzzleId, shown, view.say);
  return {
    ...(await withoutPicture(request, game, view, { picked: shown.pick })),
    files: [{ name: "chain.gif", ...animation }],
  };
}

export function hintReply(request: BoardRequest, game: Game): Promise<Reply> {
  const isLost = game.progress.current.outlook.status === "lost";
  return boardReply(request, game, { notice: isLost ? request.say("chat-no-hint-when-lost") : undefined });
}

export async function moreReply(request: BoardRequest, game: Game): Promise<Reply> {
  const board = await boardReply(request, game);
  const view = viewOf(game, request.player);
  if (view.progress.state !== "open") return board;
  return { ...board, gameId: view.id, rows: moreControls(view, await pageLinks(request, view)) };
}

export function giveUpQuestion({ id, revision, say, title, giveUpAdvice }: GameView): Reply {
  return {
    content: lines(say("chat-give-up-question", { title: plain(title) }), giveUpAdvice),
    rows: [
      row(
        button(customId("giveup", id, revision), say("game-give-up-yes"), { style: ButtonStyle.Danger }),
        button(customId("show", id), say("game-keep-playing")),
      ),
    ],
  };
}
