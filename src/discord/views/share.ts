import type { Game } from "../../services/play/games.js";
import { resultLine, sayFor } from "../../services/play/titles.js";
import { Refusal } from "../../services/refusal.js";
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
