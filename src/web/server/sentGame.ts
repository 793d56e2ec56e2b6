import { type Game, secondsTaken } from "../../features/play/game.js";
import { finishOf, playableViewOf } from "../../features/play/view.js";
import { puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import type { BoardLayout } from "../../render/layout/geometry.js";
import { prepareLayout } from "../../render/layout/layout.js";
import type { Board } from "../../rules/board.js";
import { logWithWords } from "../../text/facts.js";
import type { SentGame } from "../api.js";
import type { RequestContext } from "./route.js";

export async function layoutFor(board: Board): Promise<BoardLayout> {
  const { cells, links, width, height } = await prepareLayout(board);
  return { cells, links, width, height };
}

/** The only way by which a game reaches the page. Sending it starts the player's clock. */
export async function sentGame({ services, player }: RequestContext, game: Game): Promise<SentGame> {
  const view = await playableViewOf(services, game, player);
  // The page has room for a notice only above a board on which nothing has happened yet.
  const notice = view.log.length === 0 ? await services.notices.next(player) : undefined;
  await notice?.markTold();
  const layout = await layoutFor(view.puzzle.board);
  await services.games.startClock(game);
  const { unseen, startedAt, finishedAt } = game.row;
  return {
    id: view.id,
    title: view.title,
    file: puzzleToFile(view.puzzle),
    layout,
    log: logWithWords(view.say, view.puzzle, view.log),
    ranked: view.ranked,
    hasRivals: view.hasRivals,
    stake: view.stake,
    giveUpAdvice: view.giveUpAdvice,
    seconds: unseen
      ? 0
      : secondsTaken({ startedAt, finishedAt: finishedAt ?? new Date(services.context.now()) }),
    finish: await finishOf(services, game, player),
    intro: [notice?.text, view.intro].filter(Boolean).join(" ") || undefined,
    resultLine: view.offersSharing ? view.shareLine() : undefined,
    nextGame: view.nextGames[0],
  };
}
