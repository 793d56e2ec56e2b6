import type { Game } from "../../features/play/games.js";
import { resultLine, sayFor } from "../../features/play/titles.js";
import { Refusal } from "../../features/refusal.js";
import { phrase, type Say } from "../../text/say.js";
import type { Reply } from "../reply.js";
import { plain } from "../text.js";

export function shareLine(game: Game, say = sayFor(game)): string {
  return resultLine(game, plain, say);
}

export function shareReply(game: Game, say: Say): Reply {
  if (game.progress.state === "open") throw new Refusal(phrase("refusal-share-unfinished"));
  return { content: `<@${game.row.userId}>\n${shareLine(game, say)}` };
}
