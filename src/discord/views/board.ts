import { ButtonStyle } from "discord.js";
import { currentHint, movesSinceWinnable } from "../../game/log.js";
import { pickOf } from "../../game/move.js";
import { nextStack } from "../../game/position.js";
import type { BoardView } from "../../render/view.js";
import { boardView } from "../../services/pictures.js";
import type { Game } from "../../services/play/games.js";
import { gameTitle } from "../../services/play/titles.js";
import type { Services } from "../../services/services.js";
import { customId } from "../customId.js";
import { button, linkButton, type Reply, row } from "../reply.js";
import { counted, lines, plain } from "../text.js";
import { boardControls } from "./boardControls.js";
import { boardText } from "./boardText.js";

/** Unless the player has picked a stack, the hinted one is picked, or else the first in hand. */
function viewOf({ progress }: Game, picked: number | undefined): BoardView & { pick: number } {
  const isInHand = picked !== undefined && nextStack(progress.current.position, picked);
  return { ...boardView(progress), pick: isInHand ? picked : pickOf(currentHint(progress) ?? 0) };
}

async function withoutPicture(services: Services, game: Game, pick: number, notice?: string): Promise<Reply> {
  const link = game.player && (await services.passes.boardLink(game.player, game.row.id));
  const sentAt = services.context.now();
  return {
    gameId: game.row.id,
    content: lines(notice && `⚠️ ${notice}`, boardText(game, pick)),
    rows: boardControls(game, pick, link ? [linkButton(link, "Open board")] : []),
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
  const picture = await services.pictures.board(game.stored, view);
  return {
    ...(await withoutPicture(services, game, view.pick, notice)),
    files: [{ name: "board.png", ...picture }],
  };
}

/** The board, with an animation of the last move in place of its picture. */
export async function chainReply(services: Services, game: Game, picked: number): Promise<Reply> {
  const view = viewOf(game, picked);
  if (view.position.played.length === 0) return boardReply(services, game);
  const animation = await services.pictures.chain(game.stored, view);
  return {
    ...(await withoutPicture(services, game, view.pick)),
    files: [{ name: "chain.gif", ...animation }],
  };
}

export function hintReply(services: Services, game: Game): Promise<Reply> {
  const back = counted(movesSinceWinnable(game.progress), "move");
  const isLost = game.progress.current.outlook.status === "lost";
  const notice = `No move wins from here. The last winnable position is ${back} back. That cost you nothing.`;
  return boardReply(services, game, isLost ? notice : undefined);
}

export function giveUpQuestion(game: Game): Reply {
  const { id, revision, ranked } = game.row;
  return {
    content: lines(
      `Give up **${plain(gameTitle(game))}**?`,
      ranked && "It is your one ranked attempt. Undo is free, and hints always lead to a win.",
    ),
    rows: [
      row(
        button(customId("giveup", id, revision), "Yes, give up", { style: ButtonStyle.Danger }),
        button(customId("show", id), "Keep playing"),
      ),
    ],
  };
}
