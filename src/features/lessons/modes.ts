import { LAYER_LESSONS } from "../../generate/tutorial.js";
import { isLayered } from "../../rules/puzzle.js";
import { type Mode, practiceGames, SOLO_PUZZLE } from "../play/mode.js";
import type { NextGame } from "../play/requests.js";
import { lessonOf } from "./lessons.js";

// A stored game may be of a lesson that a later release has dropped, so `lessonOf` can come back empty.

/** A well-known puzzle with a few words on its idea. */
export const CLASSIC_MODE: Mode = {
  ...SOLO_PUZZLE,
  title: (_, { stored }) => ["Hexasort", lessonOf(stored)?.lesson.words.title ?? stored.puzzle.title],
  intro(say, { stored }) {
    const lesson = lessonOf(stored)?.lesson;
    return lesson && say.value(lesson.words.text);
  },
};

/** One step of the tutorial, or of the course on layers. */
export const LESSON_MODE: Mode = {
  ...CLASSIC_MODE,
  offersSharing: false,

  title(say, game) {
    const place = lessonOf(game.stored);
    if (!place) return CLASSIC_MODE.title(say, game);
    const { courseName, number, count, lesson } = place;
    return [say("server-title-lesson", { course: courseName, number, count, title: lesson.words.title })];
  },

  nextGames(say, game) {
    const next = lessonOf(game.stored)?.next;
    if (next) return [{ label: say("server-onward-lesson"), open: { kind: "lesson", key: next.key } }];
    const today: NextGame = { label: say("server-onward-today"), open: { kind: "today" } };
    if (isLayered(game.stored.puzzle))
      return [practiceGames(say, game, say("server-onward-practise-layers"))[0], today];
    const key = LAYER_LESSONS[0]?.key ?? "";
    return [today, { label: say("server-onward-learn-layers"), open: { kind: "lesson", key } }];
  },
};
