import { randomBytes } from "node:crypto";
import type { Logger } from "pino";
import type { Database } from "../db/database.js";
import type { DatabaseLocation } from "../db/location.js";

/** What services take from outside, so that tests can control time and chance. */
export interface Context {
  readonly db: Database;
  readonly location: DatabaseLocation;
  readonly log: Logger;
  /** Milliseconds since 1970. */
  now(): number;
  /** Text that cannot be guessed, of letters and digits. */
  randomText(): string;
  /** Multiplies deadlines and the solver's budgets. Tests raise it, so that a slow machine changes no answer. */
  readonly patience?: number | undefined;
}

export const randomText = (): string => randomBytes(12).toString("hex");
