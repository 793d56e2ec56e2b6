import { LAYER_LESSONS } from "../../generate/tutorial.js";
import { type About, type Onward, onwardFrom, shareLineOf, titleOf } from "../../presenter/about.js";
import { sayIn } from "../../text/languages.js";
import type { Say } from "../../text/say.js";
import { isChallenge } from "../challenge/challengeGames.js";
import { isRated, ratingChange } from "../practice/ratings.js";
import type { Game } from "./games.js";
import { lessonOf } from "../lessons/lessons.js";

// A stored game, as the presenter takes it. The results are plain text, which may hold users' words.

/** The language of whoever asked for the game. */
export function sayFor({ player }: Game): Say {
  return sayIn(player?.language);
}

export function aboutOf({ stored, row, dailyNumber }: Game): About {
  const { kind, puzzle, difficulty } = stored;
  const place = lessonOf(stored);
  const lesson = place && {
    ...place,
    course: place.courseName,
    title: place.lesson.words.title,
    nextKey: place.next?.key,
  };
  return {
    kind,
    puzzle,
    difficulty,
    dailyNumber,
    lesson,
    ranked: row.ranked,
    rated: isRated(row),
    isChallenge: isChallenge(row),
  };
}

export function gameTitle(game: Game, say = sayFor(game)): string {
  return titleOf(say, aboutOf(game));
}

export function resultLine(game: Game, escaped: ((title: string) => string) | undefined, say: Say): string {
  return shareLineOf(say, aboutOf(game), game.progress, escaped);
}

/** Until the first mistake or hint settles it. */
export function isRatingAtStake({ row }: Game): boolean {
  return isRated(row) && !ratingChange(row);
}

/** What stands above the board: a lesson, or what a rated game or a challenge asks. */
export function lessonText(game: Game, say = sayFor(game)): string | undefined {
  if (isChallenge(game.row)) return say("server-challenge-rule");
  if (isRatingAtStake(game)) return say("server-rated-rule");
  const lesson = lessonOf(game.stored)?.lesson;
  return lesson && say.value(lesson.words.text);
}

export function waysOn(game: Game, say = sayFor(game)): readonly [Onward, ...Onward[]] {
  return onwardFrom(say, aboutOf(game), LAYER_LESSONS[0]?.key ?? "");
}
