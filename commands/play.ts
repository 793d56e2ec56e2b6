import { command } from "../src/discord/command.js";
import { capitalised } from "../src/discord/text.js";
import { boardReply } from "../src/discord/views/board.js";
import { suggestPuzzles } from "../src/discord/views/library.js";
import { todayReply } from "../src/discord/views/welcome.js";
import type { Game } from "../src/services/play/games.js";
import { LESSONS } from "../src/services/play/lessons.js";
import { DIFFICULTIES } from "../src/services/play/practiceStock.js";
import { Refusal } from "../src/services/refusal.js";

export const STACK_CHOICES = [
  { name: "Solid", value: "solid" },
  { name: "Layered", value: "layered" },
] as const;

export const play = command("anywhere", {
  name: "play",
  description: "Open or resume today's puzzle",
  options: {
    practice: {
      type: "string",
      description: "An unranked puzzle of this difficulty",
      choices: DIFFICULTIES.map((value) => ({ name: capitalised(value), value })),
    },
    stacks: {
      type: "string",
      description: "For practice: stacks of one colour, or of several with a hand of three",
      choices: STACK_CHOICES,
    },
    daily: {
      type: "integer",
      description: "A past daily, by its number",
      min_value: 1,
      max_value: 1_000_000,
    },
    classic: {
      type: "string",
      description: "One of the constructions that prove Hexasort hard",
      choices: LESSONS.classic.map(({ title, key }) => ({ name: title, value: key })),
    },
    puzzle: {
      type: "string",
      description: "One of this server's own puzzles",
      max_length: 200,
      suggest: suggestPuzzles,
    },
  },
  async run({ services, player }, { practice, stacks, daily, classic, puzzle }) {
    const { lobby, library } = services;
    if ([practice ?? stacks, daily, classic, puzzle].filter((given) => given !== undefined).length > 1) {
      throw new Refusal(
        "Choose just one of practice, daily, classic and puzzle. The option stacks is for practice.",
      );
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
