import { difficultyPhrase } from "../../text/game.js";
import { layeredLabel, type Mode, practiceGames, SOLO_PUZZLE } from "../play/mode.js";
import { ratingChange } from "./ratings.js";

/** A puzzle of the difficulty that the player chose. */
export const PRACTICE_MODE: Mode = {
  ...SOLO_PUZZLE,
  title: (say, game) => [
    say("server-title-practice"),
    game.stored.difficulty && difficultyPhrase(game.stored.difficulty),
    layeredLabel(say, game),
  ],
  nextGames: (say, game) => practiceGames(say, game, say("server-onward-another"), game.stored.difficulty),
};

/** A puzzle chosen for the player's rating. The first mistake or hint settles the rating, and so does the game's end. */
export const RATED_MODE: Mode = {
  ...SOLO_PUZZLE,
  finish: async (_, { row }) => ({ rating: ratingChange(row) }),
  title: (say, game) => [say("server-title-practice"), say("server-title-rated"), layeredLabel(say, game)],
  stake: () => undefined,
  intro: (say, { row }) => (ratingChange(row) ? undefined : say("server-rated-rule")),
  costOfGivingUp: (say, { row }) => (ratingChange(row) ? undefined : say("game-give-up-rated")),
  nextGames: (say, game) => practiceGames(say, game, say("server-onward-another")),
};
