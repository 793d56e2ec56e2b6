import type { GameRow } from "../db/database.js";
import { CHALLENGE_MODE } from "./challenge/mode.js";
import { DAILY_MODE, OWN_DAILY_MODE } from "./daily/mode.js";
import { CLASSIC_MODE, LESSON_MODE } from "./lessons/modes.js";
import type { Mode, ModeName } from "./play/mode.js";
import { PRACTICE_MODE, RATED_MODE } from "./practice/modes.js";
import { UPLOAD_MODE } from "./uploads/mode.js";

export const MODES: Readonly<Record<ModeName, Mode>> = {
  daily: DAILY_MODE,
  ownDaily: OWN_DAILY_MODE,
  practice: PRACTICE_MODE,
  rated: RATED_MODE,
  lesson: LESSON_MODE,
  classic: CLASSIC_MODE,
  upload: UPLOAD_MODE,
  challenge: CHALLENGE_MODE,
};

export function modeOf({ mode }: Pick<GameRow, "mode">): Mode {
  return MODES[mode as ModeName];
}
