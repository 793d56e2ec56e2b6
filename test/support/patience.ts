import { DEFAULT_LIMITS } from "../../src/playground/discord/limits.js";

/** How many times longer than in earnest the stand-in, the bot and the solver wait. */
export const PATIENCE = 15;

// This runs before every test file. A test whose subject is the deadline gives its stand-in `limits` of its own.
Object.assign(DEFAULT_LIMITS, { acknowledgeMs: 3000 * PATIENCE, finishMs: 55_000 });
