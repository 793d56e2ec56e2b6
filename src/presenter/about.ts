import type { Progress } from "../rules/log.js";
import { isLayered, type Puzzle } from "../rules/puzzle.js";
import { scoreOf, shareGrid } from "../rules/score.js";
import { difficultyPhrase } from "../text/game.js";
import type { Phrase, Say, Value } from "../text/say.js";

// Which game this is, and what comes after it. The server words these for the page too.

type Level = "easy" | "medium" | "hard";

export interface About {
  readonly kind: "daily" | "practice" | "tutorial" | "classic" | "upload";
  readonly puzzle: Puzzle;
  readonly ranked: boolean;
  /** Practice that changes the player's rating. */
  readonly rated: boolean;
  readonly isChallenge: boolean;
  readonly difficulty?: Level | undefined;
  readonly dailyNumber?: number | undefined;
  readonly lesson?: LessonAbout | undefined;
}

interface LessonAbout {
  readonly course: Phrase;
  readonly title: Value;
  /** From 1. */
  readonly number: number;
  readonly count: number;
  readonly nextKey: string | undefined;
}

export interface Onward {
  readonly label: string;
  readonly wish:
    | { readonly kind: "today" }
    | { readonly kind: "practice"; readonly level: Level | "auto"; readonly stacks: "solid" | "layered" }
    | { readonly kind: "lesson"; readonly key: string };
}

/** It may hold an admin's title. */
export function titleOf(
  say: Say,
  { kind, puzzle, rated, isChallenge, difficulty, dailyNumber, lesson }: About,
): string {
  const title = lesson?.title ?? puzzle.title;
  if (lesson && kind === "tutorial") {
    const { course, number, count } = lesson;
    return say("server-title-lesson", { course, number, count, title: lesson.title });
  }
  const style = isLayered(puzzle) && say("game-style-layered");
  const parts =
    dailyNumber !== undefined
      ? [say("server-title-daily", { number: String(dailyNumber) }), kind === "upload" ? title : style]
      : kind === "practice"
        ? [
            say(isChallenge ? "server-title-challenge" : "server-title-practice"),
            rated ? say("server-title-rated") : difficulty && difficultyPhrase(difficulty),
            style,
          ]
        : ["Hexasort", title];
  return parts.flatMap((part) => (part ? say.value(part) : [])).join(" · ");
}

/** It spoils nothing: it names no cell and no stack. `escaped` is for the title. */
export function shareLineOf(
  say: Say,
  about: About,
  progress: Progress,
  escaped = (title: string): string => title,
): string {
  const title = escaped(titleOf(say, about));
  const isReplay = about.dailyNumber !== undefined && !about.ranked;
  const values = {
    title: isReplay ? say("server-share-unranked", { title }) : title,
    grid: shareGrid(progress),
  };
  return progress.state === "won"
    ? say("server-share-won", { ...values, score: scoreOf(progress) })
    : say("server-share-gave-up", values);
}

/** Nobody wants to hear that a lesson was won. */
export function isShared({ kind }: About): boolean {
  return kind !== "tutorial";
}

/** The main way on, and perhaps another. `layerLesson` is the key of the first lesson on layers. */
export function onwardFrom(say: Say, about: About, layerLesson: string): readonly [Onward, ...Onward[]] {
  const { lesson, rated, difficulty } = about;
  const kind = about.isChallenge ? "challenge" : about.kind;
  const level = kind === "practice" && !rated && difficulty ? difficulty : "auto";
  const hasLayers = isLayered(about.puzzle);
  if (kind !== "tutorial") {
    const [stacks, other] = hasLayers ? (["layered", "solid"] as const) : (["solid", "layered"] as const);
    const label = say(kind === "practice" ? "server-onward-another" : "server-onward-practise");
    return [
      { label, wish: { kind: "practice", level, stacks } },
      { label: say(`server-onward-${other}`), wish: { kind: "practice", level, stacks: other } },
    ];
  }
  if (lesson?.nextKey)
    return [{ label: say("server-onward-lesson"), wish: { kind: "lesson", key: lesson.nextKey } }];
  const today: Onward = { label: say("server-onward-today"), wish: { kind: "today" } };
  if (!hasLayers)
    return [today, { label: say("server-onward-learn-layers"), wish: { kind: "lesson", key: layerLesson } }];
  const wish = { kind: "practice", level, stacks: "layered" } as const;
  return [{ label: say("server-onward-practise-layers"), wish }, today];
}
