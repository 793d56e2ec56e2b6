import { scoreOf, shareGrid } from "../../game/score.js";
import type { Game } from "../../services/play/games.js";
import { Refusal } from "../../services/refusal.js";
import type { Reply } from "../reply.js";
import { plain } from "../text.js";
import { gameTitle } from "./words.js";

/** Spoils nothing: it names no cell and no stack. */
export function shareLine(game: Game): string {
  const { progress, row, dailyNumber } = game;
  const result = progress.state === "won" ? `score ${scoreOf(progress)}` : "gave up";
  const unranked = dailyNumber !== undefined && !row.ranked ? " (unranked)" : "";
  return `${plain(gameTitle(game))}${unranked} · ${result} ${shareGrid(progress)}`;
}

export function shareReply(game: Game): Reply {
  if (game.progress.state === "open") throw new Refusal("Finish the game first, and then you can share it.");
  return { content: `<@${game.row.userId}>\n${shareLine(game)}` };
}
