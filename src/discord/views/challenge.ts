import type { ChallengeChannel, Challenges } from "../../features/challenge/challenges.js";
import { allowsRematch, type Race } from "../../features/challenge/race.js";
import { isLayered } from "../../rules/puzzle.js";
import { Refusal } from "../../runtime/refusal.js";
import { difficultyPhrase, stylePhrase } from "../../text/game.js";
import { sayIn } from "../../text/languages.js";
import { phrase, type Say } from "../../text/say.js";
import { customId } from "../customId.js";
import { button, MAIN, type Reply, row } from "../reply.js";
import type { Request } from "../request.js";
import { isReachable } from "../rights.js";
import { lines, onDateAtTime } from "../text.js";
import { nameText, resultText } from "./leaderboard.js";

// With the longest names, all this still fits into one message.
const WINNERS_SHOWN = 5;
const OTHERS_SHOWN = 4;
const LEADERS_NAMED = 2;

function verdictLine(say: Say, { challenge, isOver, winners }: Race): string {
  const leaders = winners.filter(({ rank }) => rank === 1);
  const names = leaders.slice(0, LEADERS_NAMED).map((leader) => nameText(say, leader));
  if (!isOver) return say("chat-challenge-open", { when: onDateAtTime(say, challenge.closesAt.getTime()) });
  if (leaders.length === 0) return say("chat-challenge-no-winner");
  return leaders.length > LEADERS_NAMED
    ? say("chat-challenge-tie", { players: leaders.length })
    : say("chat-challenge-won", { names });
}

function racerLines(say: Say, { stored, isOver, winners, playing, gaveUp, unfinished }: Race): string[] {
  const stacks = stored.puzzle.stacks.length;
  const others = [
    ...playing.map((racer) =>
      say("chat-challenge-playing", { name: nameText(say, racer), placed: racer.placed, stacks }),
    ),
    ...gaveUp.map((racer) => say("chat-challenge-gave-up", { name: nameText(say, racer) })),
  ];
  const shown = [
    ...winners.slice(0, WINNERS_SHOWN).map((winner) => resultText(say, winner)),
    ...others.slice(0, OTHERS_SHOWN),
  ];
  const players = winners.length + gaveUp.length + (isOver ? 0 : unfinished) - shown.length;
  return [
    ...shown,
    ...(players > 0 ? [say("chat-challenge-more", { players })] : []),
    ...(isOver && unfinished > 0 ? [`⌛ ${say("chat-board-late", { count: unfinished })}`] : []),
  ];
}

/** The public message. It shows no stack, no cell and no link. */
export function challengeReply(race: Race): Reply {
  const { challenge, stored, isOver } = race;
  const { id, guildId } = challenge;
  const say = sayIn(challenge.language);
  const buttons = [
    !isOver && button(customId("join", id), say("chat-challenge-join"), MAIN),
    allowsRematch(race) && button(customId("rematch", id), say("chat-challenge-rematch"), isOver ? MAIN : {}),
    !isOver && !guildId && button(customId("race", id), say("chat-challenge-update")),
  ].filter((one) => one !== false);
  return {
    content: lines(
      say("chat-challenge-title", {
        difficulty: difficultyPhrase(stored.difficulty ?? "medium"),
        style: stylePhrase(isLayered(stored.puzzle) ? "layered" : "solid"),
      }),
      verdictLine(say, race),
      ...racerLines(say, race),
      !isOver && `-# ${say("server-challenge-rule")}`,
      !isOver && !guildId && `-# ${say("chat-challenge-by-hand")}`,
    ),
    rows: buttons.length > 0 ? [row(...buttons)] : [],
  };
}

/** Where a new challenge would stand. Throws a `Refusal` if nobody else would see it. */
export async function placeOf({
  guild,
  channelId = "",
  canViewChannel,
  isForcedPrivate,
}: Request<never>): Promise<ChallengeChannel> {
  if (isForcedPrivate) throw new Refusal(phrase("refusal-challenge-private"));
  return {
    channelId,
    canView: canViewChannel && guild !== undefined && (await isReachable(guild, channelId)),
  };
}

export function newChallengeReply(challenges: Challenges, race: Race): Reply {
  const onLost = (): Promise<void> => challenges.noteGone(race.challenge.id);
  return {
    ...challengeReply(race),
    onSent: (messageId) =>
      messageId ? challenges.notePosted(race, messageId, { isAsShown: true }) : onLost(),
    onLost,
  };
}
