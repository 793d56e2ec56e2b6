import { type APIEmbed, ButtonStyle } from "discord.js";
import type { Crowning } from "../../features/champion/crowns.js";
import type { DailyPost, Recap, ReminderNote, SoFar } from "../../features/discordSender.js";
import type { Pictures } from "../../features/play/pictures.js";
import { cellCount } from "../../rules/board.js";
import { isLayered } from "../../rules/puzzle.js";
import { pointsFor } from "../../rules/score.js";
import { difficultyPhrase, goalWords, sightWords } from "../../text/game.js";
import { sayIn } from "../../text/languages.js";
import { phrase, type Say, type Value } from "../../text/say.js";
import { customId } from "../customId.js";
import { ACCENT, button, linkButton, type Reply, row } from "../reply.js";
import { atTime, lines } from "../text.js";
import { usersText } from "../usersText.js";
import { START_TUTORIAL } from "./boardControls.js";
import { monthPhrase, nameText, othersLine, resultText } from "./leaderboard.js";

function playButton(say: Say, day: number) {
  return button(customId("play", day), say("game-play"), { style: ButtonStyle.Primary });
}

/** Some of `all` players, and then "12 more", for a list. */
function namesOf(say: Say, some: SoFar["playing"], all: number): Value[] {
  const more = all > some.length ? [phrase("name-others", { count: all - some.length })] : [];
  return [...some.map((player) => nameText(say, player)), ...more];
}

function winnerLines(say: Say, { rows, winners }: Recap["results"]): string[] {
  const more = winners > rows.length ? [say("chat-and-more", { count: winners - rows.length })] : [];
  return [...rows.map((result) => resultText(say, result)), ...more];
}

function recapEmbed(say: Say, number: number, { results, streak, isFrozen }: Recap): APIEmbed {
  const names = results.rows.filter(({ rank }) => rank === 1).map((player) => nameText(say, player));
  return {
    title: say("chat-recap-title", { number: String(number) }),
    description: lines(
      names.length > 0 ? say("chat-recap-best", { names }) : say("chat-recap-nobody"),
      ...winnerLines(say, results),
      othersLine(results, say),
      streak > 0 && say("chat-recap-streak", { days: streak }),
      isFrozen && say("chat-recap-frozen"),
    ),
  };
}

function crowningEmbed(say: Say, { month, named, champions }: Crowning): APIEmbed {
  const { points = 0, wins = 0 } = named[0] ?? {};
  return {
    color: ACCENT,
    title: say("chat-crown-title", { month: monthPhrase(month), champions }),
    description: say("chat-crown", { names: namesOf(say, named, champions), champions, points, wins }),
  };
}

/** Names go in the text and not in the picture, since clients have fonts for every script. */
function soFarLines(say: Say, { results, playing }: SoFar): string {
  return lines(
    `\n**${say("chat-today-title")}**`,
    ...winnerLines(say, results),
    playing.length > 0 && say("chat-today-playing", { names: namesOf(say, playing, results.playing) }),
    othersLine({ ...results, playing: 0 }, say),
  );
}

function soFarPicture(pictures: Pictures, caption: string, { results, playing, byPoints }: SoFar, say: Say) {
  const leaders = results.rows.map(({ name, rank, score }) => ({ name, rank, points: pointsFor(score) }));
  const players = playing.map(({ name }) => name);
  return pictures.standings({ caption, leaders, players, playing: results.playing, byPoints }, say);
}

/** One message, so that it arrives whole or not at all. It shows nothing of the stacks or of anybody's moves. */
export async function dailyPostReply(pictures: Pictures, post: DailyPost): Promise<Reply> {
  const say = sayIn(post.language);
  const { stored, recap, crowning, soFar, roleId } = post;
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
      post.endsAt === undefined
        ? say("chat-post-over", { number })
        : say("chat-post-next", { when: atTime(say, post.endsAt) }),
      soFar && soFarLines(say, soFar),
    ),
    image: { url: "attachment://today.png" },
  };
  const caption = say(stored.difficulty ? "picture-post-caption-rated" : "game-daily", {
    number,
    difficulty,
  });
  const picture = await (soFar && soFar.results.winners + soFar.results.playing > 0
    ? soFarPicture(pictures, caption, soFar, say)
    : pictures.teaser(stored, caption, say));
  return {
    content: roleId ? `<@&${roleId}>` : "",
    embeds: [
      ...(crowning ? [crowningEmbed(say, crowning)] : []),
      ...(recap && post.number > 1 ? [recapEmbed(say, post.number - 1, recap)] : []),
      announcement,
    ],
    files: [{ name: "today.png", ...picture }],
    rows: [row(playButton(say, post.day), button(START_TUTORIAL, say("chat-post-learn")))],
  };
}

export function reminderReply({
  number,
  day,
  endsAt,
  streak,
  freezes,
  server,
  language,
}: ReminderNote): Reply {
  const say = sayIn(language);
  const path = server && [server.guildId, server.channelId].filter(Boolean).join("/");
  return {
    content: lines(
      say("chat-reminder", { number: String(number), when: atTime(say, endsAt) }),
      streak > 0 && `🔥 ${say("game-streak", { days: streak })}`,
      freezes.frozenDays
        ? `❄️ ${say("game-freeze-used", { days: freezes.frozenDays, freezes: freezes.freezes })}`
        : undefined,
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
