// Node's reader and dotenv both cut a password at its #, let a later empty line erase a setting, and pass over a
// line that they cannot read. Each of these can start the bot on the wrong database, so the file is read here.
import { statSync } from "node:fs";
import { distance } from "fastest-levenshtein";
import { bareValue, isQuoted, visible } from "./settingValue.js";

/** No message repeats a value, or a name that is not ours: either may be a secret. */
export interface DotEnv {
  /** As written, with their quotes. None is empty. */
  readonly values: Record<string, string>;
  /** The line of what looks like a misspelling of each setting. */
  readonly misspelt: Map<string, number>;
  readonly errors: string[];
  readonly warnings: string[];
}

interface Entry {
  readonly line: number;
  /** Undefined where the line assigns nothing. */
  readonly name: string | undefined;
  readonly text: string;
}

const ASSIGNMENT = /^(?:export\s+|set\s+|\$env:)?([A-Z_][\w.-]*)\s*(?:=|:(?=\s|$))\s*(.*)$/is;
const COMMENT = /^(#|;|\/\/|```|$)/;
const MAY_BE_A_VALUE = /@|:\S|[\w.-]{30}/;
const OTHER_NAMES: Partial<Record<string, string>> = {
  TOKEN: "DISCORD_TOKEN",
  BOT_TOKEN: "DISCORD_TOKEN",
  DISCORD_BOT_TOKEN: "DISCORD_TOKEN",
  CLIENT_SECRET: "DISCORD_CLIENT_SECRET",
};

/** How many more lines a quoted value takes, as a certificate does. A quote left open swallows no setting. */
function linesInQuotes(value: string, later: readonly string[], names: readonly string[]): number {
  const quote = /^["'`]/.exec(value)?.[0];
  if (!quote || value.includes(quote, 1)) return 0;
  const isOurs = (line: string): boolean => names.includes(ASSIGNMENT.exec(line)?.[1] ?? "");
  const end = later.findIndex((line) => line.includes(quote) || isOurs(line));
  return isOurs(later[end] ?? "") ? 0 : end + 1;
}

function* entries(text: string, names: readonly string[]): Generator<Entry> {
  const lines = visible(text)
    .split(/\r\n?|[\n\u2028\u2029]/)
    .map((line) => line.trim());
  for (let index = 0; index < lines.length; index++) {
    const written = lines[index] ?? "";
    if (COMMENT.test(written)) continue;
    const [, name, value = written] = ASSIGNMENT.exec(written) ?? [];
    const more = name
      ? lines.slice(index + 1, index + 1 + linesInQuotes(value, lines.slice(index + 1), names))
      : [];
    yield { line: index + 1, name, text: [value, ...more].join("\n") };
    index += more.length;
  }
}

function settingMeant(name: string, names: readonly string[]): string | undefined {
  const upper = name.toUpperCase();
  return OTHER_NAMES[upper] ?? names.find((ours) => distance(upper, ours) <= (ours.length < 12 ? 1 : 2));
}

/** 0.1.0 cut a path at its #. If it made its database there, that is the one to go on with. */
function asFirstRead(value: string): string {
  const cut = /^file:([^#]*?)\s*#/.exec(value)?.[1];
  return cut && !isQuoted(value) && statSync(cut, { throwIfNoEntry: false })?.isFile()
    ? `file:${cut}`
    : value;
}

/** Reads the settings of these names, and leaves alone what the file holds for other programs. */
export function parseDotEnv(fileText: string, names: readonly string[]): DotEnv {
  const { values, misspelt, errors, warnings }: DotEnv = {
    values: {},
    misspelt: new Map(),
    errors: [],
    warnings: [],
  };
  let leftEmpty: string | undefined;
  for (const { line, name, text } of entries(fileText, names)) {
    const where = `Line ${line} of .env`;
    const value = name && bareValue(name, text);
    if (name === undefined) {
      const about = names.find((ours) => text.includes(ours)) ?? (/^\S+$/.test(text) ? leftEmpty : undefined);
      if (about || MAY_BE_A_VALUE.test(text))
        errors.push(`${where} is not a setting. Write ${about ?? "NAME"}= and its value, on one line.`);
      else warnings.push(`${where} is not a setting, and was passed over.`);
    } else if (value && names.includes(name)) {
      if (values[name] && bareValue(name, values[name]) !== value)
        warnings.push(`${where} sets ${name} a second time, and the later one counts.`);
      values[name] = asFirstRead(text);
    } else if (value) {
      const meant = settingMeant(name, names);
      if (meant) misspelt.set(meant, line);
    }
    leftEmpty = name && !value && names.includes(name) && !values[name] ? name : undefined;
  }
  return { values, misspelt, errors, warnings };
}
