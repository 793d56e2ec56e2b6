import type { MistakeKind } from "../rules/mistakeKind.js";
import type { Say } from "./say.js";

/** The player's most common mistake, how often it happens, and what to do about it, in whole sentences. */
export function commonMistakeWords(
  say: Say,
  { kind, count, of }: { kind: MistakeKind; count: number; of: number },
): string {
  return `${say(`server-common-mistake-${kind}`)} ${say("server-common-mistake-count", { count, of })}`;
}
