import { type Command, subcommand } from "../src/discord/command.js";
import { serverOf } from "../src/discord/request.js";
import { lines } from "../src/discord/text.js";
import { usersText } from "../src/discord/usersText.js";
import { monthPhrase } from "../src/discord/views/leaderboard.js";
import { suggestPuzzles } from "../src/discord/views/library.js";
import { leadersOf, monthBefore } from "../src/features/champion/crowns.js";
import { dailyNumber } from "../src/features/daily/installation.js";
import { boards } from "../src/features/leaderboard/boards.js";
import { setStruck } from "../src/features/leaderboard/strikes.js";
import { Refusal } from "../src/runtime/refusal.js";
import { phrase } from "../src/text/say.js";

const MOST_NAMED = 20;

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
    async run({ services, player: admin, say }, { player, daily, puzzle }) {
      const { context, days, installation, leaderboards, library } = services;
      const guildId = serverOf(admin);
      if (daily !== undefined && puzzle !== undefined) throw new Refusal(phrase("refusal-strike-both"));
      const own =
        puzzle === undefined ? undefined : await library.find(guildId, puzzle, { withRemoved: true });
      const { day: today } = await days.today(guildId);
      const number = daily ?? dailyNumber(installation, today);
      const wanted = own
        ? await leaderboards.boardsOfPuzzle(guildId, own.id)
        : [boards.day(installation.firstDay + number - 1)];
      const month = monthBefore(today);
      const champions = async (): Promise<string[]> =>
        (await leadersOf(context.db, guildId, month)).map(({ userId }) => `<@${userId}>`);
      const before = await champions();
      await setStruck(services, { guildId, boards: wanted, userId: player }, struck);
      const after = await champions();
      const title = own
        ? usersText(own.puzzle.title ?? "")
        : say("server-title-daily", { number: String(number) });
      const crown = { month: monthPhrase(month), names: after.slice(0, MOST_NAMED) };
      return {
        content: lines(
          say(struck ? "chat-result-struck" : "chat-result-restored", { player: `<@${player}>`, title }),
          String(after) !== String(before) &&
            (after.length > 0 ? say("chat-result-crown", crown) : say("chat-result-no-crown", crown)),
        ),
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
