import { ButtonStyle } from "discord.js";
import type { PlayerStats } from "../../features/leaderboard/stats.js";
import type { Pictures } from "../../features/play/pictures.js";
import type { PracticeLevel } from "../../features/practice/levels.js";
import type { StackStyle } from "../../generate/fair.js";
import { commonMistakeWords } from "../../text/commonMistakes.js";
import { stylePhrase } from "../../text/game.js";
import type { Say } from "../../text/say.js";
import { customId } from "../customId.js";
import { button, type Reply, type ReplyFile, row } from "../reply.js";
import { lines } from "../text.js";

function practiceId(level: PracticeLevel, stacks: StackStyle): string {
  return customId(stacks === "layered" ? "layered" : "practice", level);
}

function dailyLines(say: Say, stats: PlayerStats): string {
  const { played, won, current, best, freezes, frozenDays } = stats;
  if (played === 0) return say("chat-stats-no-daily");
  const freezeNote =
    frozenDays > 0
      ? say("game-freeze-used", { days: frozenDays, freezes })
      : freezes > 0 && say("game-freezes", { freezes });
  return lines(
    say("chat-stats-played", { played, won, percent: Math.round((100 * won) / played) }),
    say("chat-stats-streak", { current, best }),
    freezeNote && `🧊 ${freezeNote}`,
  );
}

function ratingLines(say: Say, { ratings }: PlayerStats): string {
  const each = ratings.map(({ stacks, rating, games }) =>
    say("chat-stats-rating-of", { style: stylePhrase(stacks), rating: String(rating), games }),
  );
  return each.length > 0 ? lines(...each) : say("chat-stats-no-rating");
}

export async function statsReply(say: Say, pictures: Pictures, stats: PlayerStats): Promise<Reply> {
  const { played, points, ratings, commonMistake } = stats;
  const files: ReplyFile[] = [];
  const bars = points.map(({ points, wins }) => ({ label: String(points), count: wins }));
  if (played > 0) files.push({ name: "scores.png", ...(await pictures.chart(bars, say)) });
  if (ratings.length > 0) files.push({ name: "rating.png", ...(await pictures.ratings(ratings, say)) });
  const mostPlayed = ratings.toSorted((a, b) => b.games - a.games)[0]?.stacks ?? "solid";
  const rated = button(practiceId("auto", mostPlayed), say("chat-stats-rated"), {
    style: ButtonStyle.Primary,
  });
  const help = commonMistake && [
    button(customId("lesson", "tutorial", commonMistake.lesson), say("game-see-lesson")),
    button(practiceId(commonMistake.kind, commonMistake.stacks), say("game-drill")),
  ];
  return {
    content: lines(
      say("chat-stats-dailies"),
      dailyLines(say, stats),
      "",
      say("chat-stats-rating"),
      ratingLines(say, stats),
      commonMistake && lines("", say("chat-stats-common-mistake"), commonMistakeWords(say, commonMistake)),
    ),
    files,
    rows: [...(help ? [row(...help)] : []), row(rated)],
  };
}
