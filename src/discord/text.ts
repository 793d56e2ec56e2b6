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

/** Each reader sees it in their own time: `R` as "in 3 hours", `t` as "21:00". */
export function timestamp(time: number, style: "R" | "t"): string {
  return `<t:${Math.floor(time / 1000)}:${style}>`;
}

export function lines(...parts: (string | false | null | undefined)[]): string {
  return parts.filter((part) => typeof part === "string").join("\n");
}
