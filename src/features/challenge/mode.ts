import { randomUUID } from "node:crypto";
import { difficultyPhrase } from "../../text/game.js";
import { sayIn } from "../../text/languages.js";
import { phrase } from "../../text/say.js";
import { DAY_MS } from "../daily/calendar.js";
import { secondsTaken } from "../play/game.js";
import { layeredLabel, type Mode, SOLO_PUZZLE } from "../play/mode.js";
import { challengeIdOf, noteRaceChanged } from "./challengeGames.js";
import { raceOfGame } from "./race.js";

/** One player's game in a challenge. */
export const CHALLENGE_MODE: Mode = {
  ...SOLO_PUZZLE,
  hasRivals: true,
  // A challenge is open for a day, and it was made before any of its games began.
  closedBy: ({ startedAt }) => startedAt.getTime() + DAY_MS,
  onAction: noteRaceChanged,
  rematchOf: challengeIdOf,

  async onDelete(tx, row) {
    const challenge = await tx.challenge.findUnique({ where: { id: challengeIdOf(row) } });
    if (challenge && row.state === "won" && Number(row.finishedAt) < Number(challenge.closesAt)) {
      const { score, hints } = row;
      const data = { id: randomUUID(), challengeId: challenge.id, score, hints, seconds: secondsTaken(row) };
      await tx.anonymousResult.create({ data });
    }
    await noteRaceChanged(tx, row);
  },

  async deadline({ context }, { row }) {
    const challenge = await context.db.challenge.findUnique({ where: { id: challengeIdOf(row) } });
    return { at: (challenge?.closesAt.getTime() ?? 0) - 1, missed: phrase("server-challenge-closed") };
  },

  async finish({ context }, game, { userId, language }) {
    const race = await raceOfGame(context, game);
    if (race && Number(game.row.finishedAt) >= Number(race.challenge.closesAt))
      return { whyUnranked: sayIn(language)("server-unranked-late") };
    const own = race?.winners.find((winner) => winner.userId === userId);
    return { race: own && { place: own.rank } };
  },

  title: (say, game) => [
    say("server-title-challenge"),
    game.stored.difficulty && difficultyPhrase(game.stored.difficulty),
    layeredLabel(say, game),
  ],
  // Once the game is over, its finish says whether it counted.
  stake: (say, { progress }) => (progress.state === "open" ? say("game-counts-challenge") : undefined),
  intro: (say) => say("server-challenge-rule"),
};
