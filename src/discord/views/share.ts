import type { GameView } from "../../features/play/view.js";
import type { Player } from "../../features/player.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import type { Reply } from "../reply.js";
import { plain } from "../text.js";

export function shareReply({ userId }: Player, view: GameView): Reply {
  if (view.progress.state === "open") throw new Refusal(phrase("refusal-share-unfinished"));
  return { content: `<@${userId}>\n${view.shareLine(plain)}` };
}
