import { z } from "zod";
import { type Game, OutdatedBoard } from "../../features/play/game.js";
import { viewOf } from "../../features/play/view.js";
import { PRACTICE_LEVELS } from "../../features/practice/levels.js";
import { STACK_STYLES } from "../../features/practice/practiceStock.js";
import { Refusal } from "../../runtime/refusal.js";
import { walkWithWords } from "../../text/facts.js";
import { phrase } from "../../text/say.js";
import { type Handlers, ID, taking } from "./route.js";
import { sentGame } from "./sentGame.js";

const OPEN_REQUEST = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("today") }),
  z.object({ kind: z.literal("game"), gameId: ID }),
  z.object({ kind: z.literal("practice"), level: z.enum(PRACTICE_LEVELS), stacks: z.enum(STACK_STYLES) }),
  z.object({ kind: z.enum(["lesson", "classic"]), key: ID }),
  z.object({ kind: z.literal("daily"), number: z.int32().min(1) }),
  z.object({ kind: z.literal("own"), id: ID }),
]);
const GAME_ACTION = z.discriminatedUnion("type", [
  z.object({ type: z.literal("place"), move: z.int32().min(0) }),
  z.object({ type: z.enum(["undo", "rewind", "hint", "give-up"]) }),
]);
const SHOWN = z.object({ gameId: ID, revision: z.int32().min(0) });

/** If the page's board is out of date, the answer is the game as it now stands. */
function asItStands(error: unknown): Game {
  if (error instanceof OutdatedBoard) return error.game;
  throw error;
}

export const PLAY: Handlers<"open" | "changes" | "act" | "why"> = {
  open: taking(OPEN_REQUEST, async (visit, request) =>
    sentGame(visit, await visit.services.lobby.open(visit.player, request)),
  ),

  changes: taking(SHOWN.partial({ revision: true }), async (visit, { gameId, revision }) => {
    const game = await visit.services.moves
      .gameAsShown(visit.player, { gameId, revision: revision ?? 0 })
      .catch(asItStands);
    return game.row.revision === revision ? null : sentGame(visit, game);
  }),

  act: taking(SHOWN.extend({ deed: GAME_ACTION }), async (visit, { deed, ...shown }) => {
    const game = await visit.services.moves
      .shownGame(visit.player, shown)
      .then((game) => visit.services.moves.perform(game, deed))
      .catch(asItStands);
    return sentGame(visit, game);
  }),

  why: taking(SHOWN, async ({ services: { moves }, player, say }, shown) => {
    const game = await moves.shownGame(player, shown).catch((error: unknown) => {
      throw error instanceof OutdatedBoard ? new Refusal(phrase("refusal-page-went-on")) : error;
    });
    return walkWithWords(say, viewOf(game, player).progress.current.position, await moves.why(game));
  }),
};
