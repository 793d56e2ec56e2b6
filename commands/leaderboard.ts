import { command } from "../src/discord/command.js";
import { serverOf } from "../src/discord/request.js";
import { leaderboardReply } from "../src/discord/views/leaderboard.js";
import { suggestPuzzles } from "../src/discord/views/library.js";
import { boards } from "../src/features/leaderboard/boards.js";

export const leaderboardCommand = command("servers", {
  name: "leaderboard",
  description: "command-leaderboard",
  public: true,
  readOnly: true,
  options: {
    period: {
      type: "string",
      description: "command-leaderboard-period",
      choices: [
        { name: "command-leaderboard-today", value: "today" },
        { name: "command-leaderboard-week", value: "week" },
        { name: "command-leaderboard-month", value: "month" },
        { name: "command-leaderboard-all", value: "all" },
      ],
    },
    puzzle: {
      type: "string",
      description: "command-leaderboard-puzzle",
      max_length: 200,
      suggest: (request, typed) => suggestPuzzles(request, typed, true),
    },
  },
  async run({ services, player, say }, { period = "today", puzzle }) {
    const guildId = serverOf(player);
    const { day } = await services.days.today(guildId);
    const periods = {
      today: boards.day(day),
      week: boards.week(day),
      month: boards.month(day),
      all: boards.allTime,
    };
    const own =
      puzzle === undefined ? undefined : await services.library.find(guildId, puzzle, { withRemoved: true });
    const [board, ...others] = own
      ? await services.leaderboards.boardsOfPuzzle(guildId, own.id)
      : [periods[period]];
    return leaderboardReply(services, { ...player, guildId, board }, say, others);
  },
});
