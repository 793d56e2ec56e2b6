import { type APIEmbed, ButtonStyle } from "discord.js";
import { cellCount } from "../../game/board.js";
import { isLayered } from "../../game/puzzle.js";
import type { DailyPost, Recap, ReminderNote } from "../../services/jobs/courier.js";
import type { Pictures } from "../../services/pictures.js";
import { difficultyPhrase, goalWords, sightWords } from "../../text/game.js";
import { sayIn } from "../../text/languages.js";
import { phrase, type Say } from "../../text/say.js";
import { customId } from "../customId.js";
import { ACCENT, button, linkButton, type Reply, row } from "../reply.js";
import { lines, timestamp } from "../text.js";
import { usersText } from "../usersText.js";
import { START_TUTORIAL } from "./boardControls.js";
import { nameText, othersLine, resultText } from "./leaderboard.js";

function playButton(say: Say, day: number) {
  return button(customId("play", day), say("chat-post-play"), { style: ButtonStyle.Primary });
}

function recapEmbed(say: Say, number: number, { results, streak }: Recap): APIEmbed {
  const names = results.rows.filter(({ rank }) => rank === 1).map(nameText);
  const unlisted = results.winners - results.rows.length;
  return {
    title: say("chat-recap-title", { number: String(number) }),
    description: lines(
      names.length > 0 ? say("chat-recap-best", { names }) : say("chat-recap-nobody"),
      ...results.rows.map((result) => resultText(say, result)),
      unlisted > 0 && say("chat-and-more", { count: unlisted }),
      othersLine(results, say),
      streak > 0 && say("chat-recap-streak", { days: streak }),
    ),
  };
}

/** One message, so that it arrives whole or not at all. It shows the board's shape and nothing of the stacks. */
export async function dailyPostReply(pictures: Pictures, post: DailyPost): Promise<Reply> {
  const say = sayIn(post.language);
  const { stored, recap, roleId } = post;
  const { puzzle } = stored;
  const number = String(post.number);
  const difficulty = stored.difficulty ? difficultyPhrase(stored.difficulty) : phrase("server-unrated");
  const sight = sightWords(say, puzzle);
  const announcement = {
    color: ACCENT,
    title: say("server-title-daily", { number }),
    description: lines(
      stored.guildId && say("chat-post-own", { title: usersText(puzzle.title ?? "") }),
      say(isLayered(puzzle) ? "chat-post-about-layered" : "chat-post-about", {
        difficulty,
        cells: cellCount(puzzle.board),
      }),
      goalWords(say, puzzle),
      sight && `👀 ${sight} ${say("game-bad-luck-rule")}`,
      say("chat-post-next", { when: timestamp(post.endsAt, "R") }),
    ),
    image: { url: "attachment://today.png" },
  };
  const caption = say(stored.difficulty ? "picture-post-caption-rated" : "picture-post-caption", {
    number,
    difficulty,
  });
  return {
    content: roleId ? `<@&${roleId}>` : "",
    embeds:
      recap && post.number > 1 ? [recapEmbed(say, post.number - 1, recap), announcement] : [announcement],
    files: [{ name: "today.png", ...(await pictures.teaser(stored, caption, say)) }],
    rows: [row(playButton(say, post.day), button(START_TUTORIAL, say("chat-post-learn")))],
  };
}

export function reminderReply({ number, day, endsAt, streak, server, language }: ReminderNote): Reply {
  const say = sayIn(language);
  const path = server && [server.guildId, server.channelId].filter(Boolean).join("/");
  return {
    content: lines(
      say("chat-reminder", { number: String(number), when: timestamp(endsAt, "R") }),
      streak > 0 && `🔥 ${say("game-streak", { days: streak })}`,
      `-# ${say("chat-reminder-why")}`,
    ),
    rows: [
      row(
        path
          ? linkButton(`https://discord.com/channels/${path}`, say("chat-reminder-server"))
          : playButton(say, day),
      ),
    ],
  };
}
