import type { Game } from "../../services/play/games.js";
import { resultLine } from "../../services/play/titles.js";
import { Refusal } from "../../services/refusal.js";
import type { Reply } from "../reply.js";
import { plain } from "../text.js";

export function shareLine(game: Game): string {
  return resultLine(game, plain);
}

export function shareReply(game: Game): Reply {
  if (game.progress.state === "open") throw new Refusal("Finish the game first, and then you can share it.");
  return { content: `<@${game.row.userId}>\n${shareLine(game)}` };
}
