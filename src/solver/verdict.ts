import type { Reason } from "../rules/facts.js";
import type { Move } from "../rules/move.js";

/** Work ends at whichever limit comes first. With `nodes` alone no clock is read, and results are deterministic. */
export interface Budget {
  readonly ms?: number;
  readonly nodes?: number;
}

/** Plain data, so that it can be sent between threads and written as JSON. */
export type Verdict =
  { kind: "solvable"; moves: Move[] } | { kind: "unsolvable"; reason: Reason } | { kind: "unknown" };

export type Answer = Verdict["kind"];
