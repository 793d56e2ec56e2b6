import { command } from "../src/discord/command.js";
import { newChallengeReply, placeOf } from "../src/discord/views/challenge.js";
import { DIFFICULTIES } from "../src/features/practice/levels.js";
import { difficultyPhrase } from "../src/text/game.js";
import { phrase } from "../src/text/say.js";

export const challengeCommand = command("anywhere", {
  name: "challenge",
  description: "command-challenge",
  public: true,
  options: {
    difficulty: {
      type: "string",
      description: "command-challenge-difficulty",
      choices: DIFFICULTIES.map((value) => ({
        name: phrase("command-challenge-level", { difficulty: difficultyPhrase(value) }),
        value,
      })),
    },
    stacks: {
      type: "string",
      description: "command-challenge-stacks",
      choices: [
        { name: "command-play-solid", value: "solid" },
        { name: "command-play-layered", value: "layered" },
      ],
    },
  },
  async run(request, { difficulty = "medium", stacks = "solid" }) {
    const { challenges } = request.services;
    const order = { ...(await placeOf(request)), difficulty, stacks };
    return newChallengeReply(challenges, await challenges.create(request.player, order));
  },
});
