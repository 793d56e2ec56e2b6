import { z } from "zod";
import { type Game, OutdatedBoard } from "../../features/play/games.js";
import { PRACTICE_LEVELS } from "../../features/practice/levels.js";
import { STACK_STYLES } from "../../features/practice/practiceStock.js";
import { Refusal } from "../../features/refusal.js";
import { walkWithWords } from "../../text/facts.js";
import { phrase } from "../../text/say.js";
import type { Deed, Wish } from "../api.js";
import { type Handlers, ID, taking, type Visit } from "./route.js";
import { sentGame } from "./sentGame.js";

const WISH = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("today") }),
  z.object({ kind: z.literal("game"), gameId: ID }),
  z.object({ kind: z.literal("practice"), level: z.enum(PRACTICE_LEVELS), stacks: z.enum(STACK_STYLES) }),
  z.object({ kind: z.enum(["lesson", "classic"]), key: ID }),
  z.object({ kind: z.literal("daily"), number: z.int32().min(1) }),
  z.object({ kind: z.literal("own"), id: ID }),
]);
const DEED = z.discriminatedUnion("type", [
  z.object({ type: z.literal("place"), move: z.int32().min(0) }),
  z.object({ type: z.enum(["undo", "rewind", "hint", "give-up"]) }),
]);
const SHOWN = z.object({ gameId: ID, revision: z.int32().min(0) });

/** The page is told of a game that has gone on by being sent it. */
function asItStands(error: unknown): Game {
  if (error instanceof OutdatedBoard) return error.game;
  throw error;
}

function ownGame({ services, player }: Visit, gameId: string, revision = 0): Promise<Game> {
  return services.moves.gameAsShown(player, { gameId, revision }).catch(asItStands);
}

async function open(visit: Visit, wish: Wish): Promise<Game> {
  const { player } = visit;
  const { lobby, library, games } = visit.services;
  switch (wish.kind) {
    case "today":
      return lobby.today(player);
    case "daily":
      return lobby.daily(player, wish.number);
    case "practice":
      return lobby.practice(player, wish.level, wish.stacks);
    case "lesson":
    case "classic":
      return lobby.lesson(player, wish.kind === "lesson" ? "tutorial" : "classic", wish.key);
    case "own":
      return lobby.upload(player, await library.find(player.guildId, wish.id));
    case "game": {
      const game = await ownGame(visit, wish.gameId);
      await lobby.enterIfToday(player, game);
      return game.progress.state === "open" ? games.resume(game.row) : game;
    }
  }
}

function perform({ services: { moves } }: Visit, game: Game, deed: Deed): Promise<Game> {
  switch (deed.type) {
    case "place":
      return moves.place(game, deed.move);
    case "give-up":
      return moves.giveUp(game);
    default:
      return moves[deed.type](game);
  }
}

export const PLAY: Handlers<"open" | "changes" | "act" | "why"> = {
  open: taking(WISH, async (visit, wish) => sentGame(visit, await open(visit, wish))),

  changes: taking(SHOWN.partial({ revision: true }), async (visit, { gameId, revision }) => {
    const game = await ownGame(visit, gameId, revision);
    return game.row.revision === revision ? null : sentGame(visit, game);
  }),

  act: taking(SHOWN.extend({ deed: DEED }), async (visit, { deed, ...shown }) => {
    const game = await visit.services.moves
      .shownGame(visit.player, shown)
      .then((game) => perform(visit, game, deed))
      .catch(asItStands);
    return sentGame(visit, game);
  }),

  why: taking(SHOWN, async ({ services: { moves }, player, say }, shown) => {
    const game = await moves.shownGame(player, shown).catch((error: unknown) => {
      throw error instanceof OutdatedBoard ? new Refusal(phrase("refusal-page-went-on")) : error;
    });
    return walkWithWords(say, game.progress.current.position, await moves.why(game));
  }),
};
