import { isChallenge } from "../../features/challenge/challengeGames.js";
import { secondsTaken } from "../../features/leaderboard/record.js";
import { finishOf } from "../../features/play/finish.js";
import type { Game } from "../../features/play/games.js";
import {
  aboutOf,
  gameTitle,
  isRatingAtStake,
  lessonText,
  resultLine,
  waysOn,
} from "../../features/play/titles.js";
import { isShared } from "../../presenter/about.js";
import type { Framed } from "../../render/layout/geometry.js";
import { prepareLayout } from "../../render/layout/layout.js";
import type { Board } from "../../rules/board.js";
import { logWithWords } from "../../text/facts.js";
import type { SentGame } from "../api.js";
import type { Visit } from "./route.js";

export async function layoutFor(board: Board): Promise<Framed> {
  const { cells, links, width, height } = await prepareLayout(board);
  return { cells, links, width, height };
}

/**
 * The only way by which a game reaches the page. It has what chat has shown the player, so not the stored line, and
 * sending it starts the clock.
 */
export async function sentGame({ services, player, say }: Visit, game: Game): Promise<SentGame> {
  const { row, stored, log, progress } = game;
  const { context, days, games } = services;
  const layout = await layoutFor(stored.puzzle.board);
  await games.startClock(game);
  const isOver = progress.state !== "open";
  return {
    id: row.id,
    title: gameTitle(game, say),
    file: JSON.parse(stored.file),
    layout,
    log: logWithWords(say, stored.puzzle, log),
    ranked: row.ranked,
    hasLeaderboard: isOver && !!player.guildId && row.day === (await days.today(player.guildId)).day,
    hasOwnLeaderboard: (isOver && !!stored.guildId && row.day === null) || undefined,
    seconds: row.unseen ? 0 : secondsTaken({ ...row, finishedAt: row.finishedAt ?? new Date(context.now()) }),
    isRatingAtStake: isRatingAtStake(game) || undefined,
    isChallenge: isChallenge(row) || undefined,
    finish: await finishOf(services, player, game),
    lesson: lessonText(game, say),
    resultLine: isOver && isShared(aboutOf(game)) ? resultLine(game, undefined, say) : undefined,
    onward: waysOn(game, say)[0],
  };
}
