import { z } from "zod";
import { type Game, OutdatedBoard } from "../../features/play/game.js";
import { closingOf, viewOf } from "../../features/play/view.js";
import { PRACTICE_LEVELS } from "../../features/practice/levels.js";
import { STACK_STYLES } from "../../features/practice/practicePuzzles.js";
import { Refusal } from "../../runtime/refusal.js";
import { walkWithWords } from "../../text/facts.js";
import { phrase } from "../../text/say.js";
import { ID, type RouteHandlers, taking } from "./route.js";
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

export const PLAY: RouteHandlers<"open" | "changes" | "act" | "why"> = {
  open: taking(OPEN_REQUEST, async (request, wanted) =>
    sentGame(request, await request.services.gameOpener.open(request.player, wanted)),
  ),

  changes: taking(SHOWN.partial({ revision: true }), async (request, { gameId, revision }) => {
    const game = await request.services.moves
      .gameAsShown(request.player, { gameId, revision: revision ?? 0 })
      .catch(asItStands);
    // Near its deadline a game has news without a move.
    const isKnown =
      game.row.revision === revision && !(await closingOf(request.services, game, request.player));
    return isKnown ? null : sentGame(request, game);
  }),

  act: taking(SHOWN.extend({ deed: GAME_ACTION }), async (request, { deed, ...shown }) => {
    const game = await request.services.moves
      .shownGame(request.player, shown)
      .then((game) => request.services.moves.perform(game, deed))
      .catch(asItStands);
    return sentGame(request, game);
  }),

  why: taking(SHOWN, async ({ services: { moves }, player, say }, shown) => {
    const game = await moves.shownGame(player, shown).catch((error: unknown) => {
      throw error instanceof OutdatedBoard ? new Refusal(phrase("refusal-page-went-on")) : error;
    });
    return walkWithWords(say, viewOf(game, player).progress.current.position, await moves.why(game));
  }),
};
