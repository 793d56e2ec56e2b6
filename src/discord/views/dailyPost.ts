import { type APIEmbed, ButtonStyle, ComponentType } from "discord.js";
import { cellCount } from "../../game/board.js";
import { isLayered } from "../../game/puzzle.js";
import { goalWords, sightWords } from "../../game/words.js";
import type { DailyPost, ReminderNote } from "../../services/jobs/courier.js";
import type { Pictures } from "../../services/pictures.js";
import { customId } from "../customId.js";
import { ACCENT, button, type Reply, row } from "../reply.js";
import { capitalised, counted, lines, listed, plain, timestamp } from "../text.js";
import { START_TUTORIAL } from "./boardControls.js";
import { nameText, othersLine, resultLine } from "./leaderboard.js";

function recapEmbed(number: number, { results, streak }: NonNullable<DailyPost["recap"]>): APIEmbed {
  const best = results.rows.filter(({ rank }) => rank === 1).map(nameText);
  const unlisted = results.winners - results.rows.length;
  return {
    title: `Yesterday: Hexasort #${number}`,
    description: lines(
      best.length > 0 ? `👑 ${listed(best)} won the day.` : "Nobody won it here.",
      ...results.rows.map(resultLine),
      unlisted > 0 && `and ${unlisted} more`,
      othersLine(results),
      streak > 0 && `🔥 This server's streak: **${counted(streak, "day")}**`,
    ),
  };
}

/** One message, so that it arrives whole or not at all. It shows the board's shape and nothing of the stacks. */
export async function dailyPostReply(pictures: Pictures, post: DailyPost): Promise<Reply> {
  const { stored, number, recap, roleId } = post;
  const { puzzle, difficulty } = stored;
  const title = `Hexasort #${number}`;
  const sight = sightWords(puzzle);
  const announcement = {
    color: ACCENT,
    title,
    description: lines(
      stored.guildId && `This server's own: **${plain(puzzle.title ?? "")}**`,
      `**${capitalised(difficulty ?? "unrated")}** · ${counted(cellCount(puzzle.board), "cell")}${isLayered(puzzle) ? " · layered" : ""}`,
      goalWords(puzzle),
      sight && `👀 ${sight} A loss that lies deeper costs nothing.`,
      `The next puzzle comes ${timestamp(post.endsAt, "R")}.`,
    ),
    image: { url: "attachment://today.png" },
  };
  return {
    content: roleId ? `<@&${roleId}>` : "",
    embeds: recap && number > 1 ? [recapEmbed(number - 1, recap), announcement] : [announcement],
    files: [
      {
        name: "today.png",
        ...(await pictures.teaser(stored, `Daily #${number}${difficulty ? ` · ${difficulty}` : ""}`)),
      },
    ],
    rows: [
      row(
        button(customId("play", post.day), "Play", { style: ButtonStyle.Primary }),
        button(START_TUTORIAL, "Learn to play"),
      ),
    ],
  };
}

export function reminderReply({ number, day, endsAt, streak, server }: ReminderNote): Reply {
  const path = server && [server.guildId, server.channelId].filter(Boolean).join("/");
  return {
    content: lines(
      `**Hexasort #${number}** is waiting for you, and ends ${timestamp(endsAt, "R")}.`,
      streak > 0 && `🔥 Your streak: ${counted(streak, "day")}.`,
      "-# You asked for this reminder. /remind turns it off.",
    ),
    rows: [
      row(
        path
          ? {
              type: ComponentType.Button,
              style: ButtonStyle.Link,
              label: "Play on your server",
              url: `https://discord.com/channels/${path}`,
            }
          : button(customId("play", day), "Play", { style: ButtonStyle.Primary }),
      ),
    ],
  };
}
