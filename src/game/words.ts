import { english } from "../text/english.js";
import * as facts from "../text/facts.js";
import * as game from "../text/game.js";
import type { Say } from "../text/say.js";
import { counted } from "./grammar.js";
import type { Progress } from "./log.js";
import { placementOf } from "./log.js";
import type { Move } from "./move.js";
import type { Position } from "./position.js";
import { stackText } from "./puzzle.js";
import { scoreOf } from "./score.js";

// Only for callers of 0.2.0: src/text has the game's words in any language.

function inEnglish<Values extends unknown[], Words>(words: (say: Say, ...values: Values) => Words) {
  return (...values: Values): Words => words(english(), ...values);
}

/** @deprecated Use `stackPhrase`. */
export const stackWords = stackText;
/** @deprecated Use the message `game-bad-luck`. */
export const TOO_DEEP = english()("game-bad-luck");
/** @deprecated Use src/text/game.ts. */
export const goalWords = inEnglish(game.goalWords);
/** @deprecated Use src/text/game.ts. */
export const sightWords = inEnglish(game.sightWords);
/** @deprecated Use src/text/game.ts. */
export const rewindWords = inEnglish(game.rewindWords);
/** @deprecated Use `effectWords`. */
export const effectSum = inEnglish(game.effectWords);
/** @deprecated Use src/text/game.ts. */
export const moveWords = inEnglish(game.moveWords);
/** @deprecated Use src/text/game.ts. */
export const chainWords = inEnglish(game.chainWords);
/** @deprecated Use src/text/game.ts. */
export const stepWords = inEnglish(game.stepWords);
/** @deprecated Use `pointsWords`. */
export const scoreWords = (progress: Progress): string =>
  `Score ${scoreOf(progress)} (${counted(progress.mistakes.size, "mistake")}, ${counted(progress.hints.size, "hint")})`;
/** @deprecated Use `hintWords` of src/text/facts.ts. */
export const hintText = inEnglish(facts.hintWords);
/** @deprecated Use src/text/facts.ts. */
export const hintWords = (position: Position, move: Move): string =>
  hintText({ position, ...placementOf(move) });
/** @deprecated Use `placementPhrase`. */
export const placementWords = (position: Position, move: Move): string =>
  english().value(game.placementPhrase(position, move));
