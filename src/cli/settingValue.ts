/** What web pages and editors add, and the zeros of a line that PowerShell appended as UTF-16. */
const INVISIBLE = /\0|[\u200b-\u200f\u2060\ufeff]/g;
const QUOTED = [/^"(.*?)"/, /^'(.*?)'/, /^`(.*?)`/, /^[“„”](.*?)[”“]/, /^[‘’](.*?)’/, /^<(.*?)>/].map(
  ({ source }) => new RegExp(`${source}[;,]?(?:\\s+#.*|#[^@]*)?$`, "s"),
);

export const visible = (text: string): string => text.replace(INVISIBLE, "");

export const isQuoted = (value: string): boolean => QUOTED.some((quotes) => quotes.test(value));

/** A # may also belong to a password or a path. */
function withoutComment(name: string, value: string): string {
  if (/^postgres/i.test(value)) return value.replace(/(@\S*\/\S*)\s+#.*/s, "$1");
  if (value.startsWith("file:"))
    return value.replace(/\s+#(?!\S*[\\/]).*|(?<=\.(db|sqlite3?))#[^\\/]*$/s, "");
  return value.replace(name.endsWith("_SECRET") ? /(^|\s+)#.*/s : /(^|\s+)#.*|#[^@]*$/s, "");
}

/** A value without what was pasted around it. Docker hands quotes and comments on, so the environment needs this too. */
export function bareValue(name: string, written = ""): string {
  const value = visible(written)
    .trim()
    .replace(new RegExp(`^(${name}\\s*=|psql\\s)\\s*`), "");
  const inQuotes = QUOTED.map((quotes) => quotes.exec(value)?.[1]?.trim()).find(
    (inner) => inner !== undefined,
  );
  if (inQuotes === undefined) return withoutComment(name, value);
  return isQuoted(inQuotes) ? bareValue(name, inQuotes) : inQuotes;
}
