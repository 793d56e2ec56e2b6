import type { Command } from "../src/discord/command.js";
import { challenge } from "./challenge.js";
import { giveup } from "./giveup.js";
import { hint } from "./hint.js";
import { language } from "./language.js";
import { leaderboard } from "./leaderboard.js";
import { place } from "./place.js";
import { play } from "./play.js";
import { privacy } from "./privacy.js";
import { puzzle } from "./puzzle.js";
import { remind } from "./remind.js";
import { result } from "./result.js";
import { review } from "./review.js";
import { rules } from "./rules.js";
import { setup } from "./setup.js";
import { stats } from "./stats.js";
import { undo } from "./undo.js";

export const COMMANDS: readonly Command[] = [
  play,
  place,
  hint,
  undo,
  giveup,
  challenge,
  leaderboard,
  stats,
  review,
  rules,
  remind,
  language,
  privacy,
  setup,
  puzzle,
  result,
];
