import { type Command, subcommand } from "../src/discord/command.js";
import { serverOf } from "../src/discord/request.js";
import { usersText } from "../src/discord/usersText.js";
import { suggestPuzzles } from "../src/discord/views/library.js";
import { dailyNumber } from "../src/features/daily/installation.js";
import { boards } from "../src/features/leaderboard/boards.js";
import { setStruck } from "../src/features/leaderboard/strikes.js";
import { Refusal } from "../src/runtime/refusal.js";
import { phrase } from "../src/text/say.js";

function striking(struck: boolean) {
  return subcommand({
    name: struck ? "strike" : "restore",
    description: struck ? "command-result-strike" : "command-result-restore",
    options: {
      player: { type: "user", description: "command-result-player", required: true },
      daily: { type: "integer", description: "command-result-daily", min_value: 1, max_value: 99_999 },
      puzzle: {
        type: "string",
        description: "command-result-puzzle",
        max_length: 200,
        suggest: (request, typed) => suggestPuzzles(request, typed, true),
      },
    },
    async run(
      { services: { context, days, installation, library }, player: admin, say },
      { player, daily, puzzle },
    ) {
      const guildId = serverOf(admin);
      if (daily !== undefined && puzzle !== undefined) throw new Refusal(phrase("refusal-strike-both"));
      const own =
        puzzle === undefined ? undefined : await library.find(guildId, puzzle, { withRemoved: true });
      const number = daily ?? dailyNumber(installation, (await days.today(guildId)).day);
      const board = own ? boards.puzzle(own.id) : boards.day(installation.firstDay + number - 1);
      await setStruck(context, { guildId, board, userId: player }, struck);
      const title = own
        ? usersText(own.puzzle.title ?? "")
        : say("server-title-daily", { number: String(number) });
      return {
        content: say(struck ? "chat-result-struck" : "chat-result-restored", {
          player: `<@${player}>`,
          title,
        }),
      };
    },
  });
}

export const resultCommand: Command = {
  access: "admins",
  name: "result",
  description: "command-result",
  subcommands: [striking(true), striking(false)],
};
