import { difficultyPhrase } from "../../text/game.js";
import { DAY_MS } from "../daily/calendar.js";
import { layeredLabel, type Mode, SOLO_PUZZLE } from "../play/mode.js";
import { noteRaceChanged } from "./challengeGames.js";
import { raceOfGame } from "./race.js";

/** One player's game in a challenge. */
export const CHALLENGE_MODE: Mode = {
  ...SOLO_PUZZLE,
  hasRivals: true,
  // A challenge is open for a day, and it was made before any of its games began.
  closedBy: ({ startedAt }) => startedAt.getTime() + DAY_MS,
  onAction: noteRaceChanged,
  onDelete: noteRaceChanged,

  async finish({ context }, game, { userId }) {
    const own = (await raceOfGame(context, game))?.winners.find((winner) => winner.userId === userId);
    return { race: own && { place: own.rank } };
  },

  title: (say, game) => [
    say("server-title-challenge"),
    game.stored.difficulty && difficultyPhrase(game.stored.difficulty),
    layeredLabel(say, game),
  ],
  stake: (say) => say("game-counts-challenge"),
  intro: (say) => say("server-challenge-rule"),
};
