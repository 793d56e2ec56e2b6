import type { Say } from "../text/say.js";

const ZERO_WIDTH_SPACE = "\u200b";

/** Users' text as Discord will show it letter for letter: no markdown, link, mention or emoji comes of it. */
export function plain(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\\*_~`|<>[\]]|^[#+-]|(?<=^\d+)\.(?= )/g, "\\$&")
    .replace(/@|[.:](?=[\p{L}\p{N}/\\+-])/gu, `$&${ZERO_WIDTH_SPACE}`);
}

export function shortened(text: string, most: number): string {
  // Never ends on half of a surrogate pair.
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Discord shows this in each reader's time zone. Its styles with words would come in the client's language, not ours. */
function timestamp(time: number, style: "t" | "d"): string {
  return `<t:${Math.floor(time / 1000)}:${style}>`;
}

/** "21:00" */
export function clockTime(time: number): string {
  return timestamp(time, "t");
}

/** "at 21:00" */
export function atTime(say: Say, time: number): string {
  return say("chat-at-time", { time: clockTime(time) });
}

/** "on 04/01/2027 at 21:00" */
export function onDateAtTime(say: Say, time: number): string {
  return say("chat-on-date", { date: timestamp(time, "d"), time: clockTime(time) });
}

export function lines(...parts: (string | false | null | undefined)[]): string {
  return parts.filter((part) => typeof part === "string").join("\n");
}
