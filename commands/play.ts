import { command } from "../src/discord/command.js";
import { boardReply } from "../src/discord/views/board.js";
import { suggestPuzzles } from "../src/discord/views/library.js";
import { todayReply } from "../src/discord/views/welcome.js";
import type { Game } from "../src/features/play/games.js";
import { LESSONS } from "../src/features/lessons/lessons.js";
import { DIFFICULTIES } from "../src/features/practice/levels.js";
import { Refusal } from "../src/features/refusal.js";
import { difficultyPhrase } from "../src/text/game.js";
import { phrase } from "../src/text/say.js";

export const play = command("anywhere", {
  name: "play",
  description: "command-play",
  options: {
    practice: {
      type: "string",
      description: "command-play-practice",
      choices: [
        { name: "command-play-auto", value: "auto" },
        ...DIFFICULTIES.map((value) => ({
          name: phrase("command-play-difficulty", { difficulty: difficultyPhrase(value) }),
          value,
        })),
      ],
    },
    stacks: {
      type: "string",
      description: "command-play-stacks",
      choices: [
        { name: "command-play-solid", value: "solid" },
        { name: "command-play-layered", value: "layered" },
      ],
    },
    daily: {
      type: "integer",
      description: "command-play-daily",
      min_value: 1,
      max_value: 1_000_000,
    },
    classic: {
      type: "string",
      description: "command-play-classic",
      choices: LESSONS.classic.map(({ words, key }) => ({ name: words.title, value: key })),
    },
    puzzle: {
      type: "string",
      description: "command-play-puzzle",
      max_length: 200,
      suggest: suggestPuzzles,
    },
  },
  async run({ services, player }, { practice, stacks, daily, classic, puzzle }) {
    const { lobby, library } = services;
    if ([practice ?? stacks, daily, classic, puzzle].filter((given) => given !== undefined).length > 1) {
      throw new Refusal(phrase("refusal-play-one-option"));
    }
    const open = async (): Promise<Game | undefined> => {
      if (practice ?? stacks) return lobby.practice(player, practice ?? "easy", stacks);
      if (daily !== undefined) return lobby.daily(player, daily);
      if (classic !== undefined) return lobby.lesson(player, "classic", classic);
      if (puzzle !== undefined) return lobby.upload(player, await library.find(player.guildId, puzzle));
      return undefined;
    };
    const game = await open();
    return game ? boardReply(services, game) : todayReply(services, player);
  },
});
