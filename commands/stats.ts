import { command } from "../src/discord/command.js";
import { counted, lines } from "../src/discord/text.js";
import { LAST_BAR, statsOf } from "../src/services/results/stats.js";

export const stats = command("anywhere", {
  name: "stats",
  description: "Your dailies: played, won, streaks and scores",
  changes: "nothing",
  async run({ services, player }) {
    const day = await services.days.ofStreak(player);
    const { played, won, current, best, scores } = await statsOf(services.context.db, player.userId, day);
    if (played === 0) return { content: "You have not played a daily yet. Use /play to open today's." };
    const bars = scores.map((count, score) => ({
      label: score === LAST_BAR ? `${score}+` : String(score),
      count,
    }));
    return {
      content: lines(
        "**Your dailies**",
        `Played **${played}** · won **${won}** (${Math.round((100 * won) / played)}%)`,
        `🔥 Current streak **${counted(current, "day")}** · best **${counted(best, "day")}**`,
      ),
      files: [{ name: "scores.png", ...(await services.pictures.chart(bars)) }],
    };
  },
});
