import type { Command } from "../src/discord/command.js";
import { challengeCommand } from "./challenge.js";
import { giveupCommand } from "./giveup.js";
import { hintCommand } from "./hint.js";
import { languageCommand } from "./language.js";
import { leaderboardCommand } from "./leaderboard.js";
import { placeCommand } from "./place.js";
import { playCommand } from "./play.js";
import { privacyCommand } from "./privacy.js";
import { puzzleCommand } from "./puzzle.js";
import { remindCommand } from "./remind.js";
import { resultCommand } from "./result.js";
import { reviewCommand } from "./review.js";
import { rulesCommand } from "./rules.js";
import { setupCommand } from "./setup.js";
import { statsCommand } from "./stats.js";
import { undoCommand } from "./undo.js";

export const COMMANDS: readonly Command[] = [
  playCommand,
  placeCommand,
  hintCommand,
  undoCommand,
  giveupCommand,
  challengeCommand,
  leaderboardCommand,
  statsCommand,
  reviewCommand,
  rulesCommand,
  remindCommand,
  languageCommand,
  privacyCommand,
  setupCommand,
  puzzleCommand,
  resultCommand,
];
