import { BEGINNING, preloads } from "../../bench/faults/rig.js";
import { PATIENCE } from "./patience.js";

/** Settings for `hexasort start` of any installed copy: it is always the same Monday, with the same dailies. */
export const seeded = (...more) => ({
  NODE_OPTIONS: preloads("shiftedClock", "fixedSecret", ...more).join(" "),
  CLOCK_SHIFT_MS: String(BEGINNING - Date.now()),
  SECRET_SEED: "tests",
});

/** For this checkout's bot, which also waits as long as `startWorld`'s. */
export const steady = () => ({ ...seeded("patientBot"), PATIENCE: String(PATIENCE) });
