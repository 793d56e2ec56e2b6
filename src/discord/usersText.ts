import { plain } from "./text.js";

/** Every block that Unicode keeps for scripts that run from right to left, with those yet to be filled. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A name or a title within a line of ours. Right-to-left text is isolated, or it would reorder the numbers beside it. */
export function usersText(text: string): string {
  const escaped = plain(text.replace(/\p{Bidi_Control}/gu, ""));
  return RIGHT_TO_LEFT.test(text) ? `\u2068${escaped}\u2069` : escaped;
}
