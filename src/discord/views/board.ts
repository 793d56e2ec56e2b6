import { type APIButtonComponent, ButtonStyle } from "discord.js";
import { finishOf } from "../../features/play/finish.js";
import type { Game } from "../../features/play/games.js";
import { boardView } from "../../features/play/pictures.js";
import { gameTitle, isRatingAtStake, sayFor } from "../../features/play/titles.js";
import type { Services } from "../../features/services.js";
import { giveUpAdvice } from "../../presenter/play.js";
import type { BoardView } from "../../render/view.js";
import { currentHint } from "../../rules/log.js";
import { pickOf } from "../../rules/move.js";
import { nextStack } from "../../rules/position.js";
import { customId } from "../customId.js";
import { button, linkButton, type Reply, row } from "../reply.js";
import { lines, plain } from "../text.js";
import { boardControls, moreControls } from "./boardControls.js";
import { boardText } from "./boardText.js";

/** Unless the player has picked a stack, the hinted one is picked, or else the first in hand. */
function viewOf({ progress }: Game, picked: number | undefined): BoardView & { pick: number } {
  const isInHand = picked !== undefined && nextStack(progress.current.position, picked);
  return { ...boardView(progress), pick: isInHand ? picked : pickOf(currentHint(progress) ?? 0) };
}

async function doorsTo({ passes }: Services, game: Game): Promise<APIButtonComponent[]> {
  const link = game.player && (await passes.boardLink(game.player, game.row.id));
  return link ? [linkButton(link, sayFor(game)("chat-open-board"))] : [];
}

async function withoutPicture(services: Services, game: Game, pick: number, notice?: string): Promise<Reply> {
  const doors = await doorsTo(services, game);
  const rows = boardControls(game, pick, doors);
  const finish = game.player && (await finishOf(services, game.player, game));
  const sentAt = services.context.now();
  // The Activity's button goes where the link is, which may be behind "More".
  const hasDoors = doors.every((door) => rows.some(({ components }) => components.includes(door)));
  return {
    ...(hasDoors && { gameId: game.row.id }),
    content: lines(notice && `⚠️ ${notice}`, boardText(game, pick, finish, sentAt)),
    rows,
    ...(game.row.unseen && { onSent: () => services.games.startClock(game, sentAt) }),
  };
}

export async function boardReply(
  services: Services,
  game: Game,
  notice?: string,
  picked?: number,
): Promise<Reply> {
  const view = viewOf(game, picked);
  const picture = await services.pictures.board(game.stored, view, sayFor(game));
  return {
    ...(await withoutPicture(services, game, view.pick, notice)),
    files: [{ name: "board.png", ...picture }],
  };
}

/** The board, with an animation of the last move in place of its picture. */
export async function chainReply(services: Services, game: Game, picked: number): Promise<Reply> {
  const view = viewOf(game, picked);
  if (view.position.played.length === 0) return boardReply(services, game);
  const animation = await services.pictures.chain(game.stored, view, sayFor(game));
  return {
    ...(await withoutPicture(services, game, view.pick)),
    files: [{ name: "chain.gif", ...animation }],
  };
}

export function hintReply(services: Services, game: Game): Promise<Reply> {
  const isLost = game.progress.current.outlook.status === "lost";
  return boardReply(services, game, isLost ? sayFor(game)("chat-no-hint-when-lost") : undefined);
}

export async function moreReply(services: Services, game: Game): Promise<Reply> {
  const board = await boardReply(services, game);
  if (game.progress.state !== "open") return board;
  return { ...board, gameId: game.row.id, rows: moreControls(game, await doorsTo(services, game)) };
}

export function giveUpQuestion(game: Game): Reply {
  const say = sayFor(game);
  const { id, revision, ranked } = game.row;
  return {
    content: lines(
      say("chat-give-up-question", { title: plain(gameTitle(game)) }),
      giveUpAdvice(say, ranked, isRatingAtStake(game)),
    ),
    rows: [
      row(
        button(customId("giveup", id, revision), say("game-give-up-yes"), { style: ButtonStyle.Danger }),
        button(customId("show", id), say("game-keep-playing")),
      ),
    ],
  };
}
