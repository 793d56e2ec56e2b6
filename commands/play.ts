import { command } from "../src/discord/command.js";
import { boardReply } from "../src/discord/views/board.js";
import { suggestPuzzles } from "../src/discord/views/library.js";
import { todayReply } from "../src/discord/views/welcome.js";
import { LESSONS } from "../src/features/lessons/lessons.js";
import type { OpenRequest } from "../src/features/play/requests.js";
import { DIFFICULTIES } from "../src/features/practice/levels.js";
import { Refusal } from "../src/runtime/refusal.js";
import { difficultyPhrase } from "../src/text/game.js";
import { phrase } from "../src/text/say.js";

export const playCommand = command("anywhere", {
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
  async run(request, { practice, stacks, daily, classic, puzzle }) {
    const asked: OpenRequest[] = [];
    if (practice ?? stacks)
      asked.push({ kind: "practice", level: practice ?? "easy", stacks: stacks ?? "solid" });
    if (daily !== undefined) asked.push({ kind: "daily", number: daily });
    if (classic !== undefined) asked.push({ kind: "classic", key: classic });
    if (puzzle !== undefined) asked.push({ kind: "own", id: puzzle });
    if (asked.length > 1) throw new Refusal(phrase("refusal-play-one-option"));
    if (!asked[0]) return todayReply(request);
    return boardReply(request, await request.services.gameOpener.open(request.player, asked[0]));
  },
});
