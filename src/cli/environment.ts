import { existsSync, readFileSync } from "node:fs";
import { parse } from "dotenv";
import { decodeText } from "../decodeText.js";

/** The message names the setting, and never repeats its value: that may be a secret. */
export class SettingError extends Error {}

export type Environment = Record<string, string | undefined>;

function readText(path: string): string {
  try {
    return existsSync(path) ? decodeText(readFileSync(path)) : "";
  } catch (error) {
    throw new SettingError(`Cannot read ${path}: ${(error as Error).message}`);
  }
}

/** Parses a `.env` file. Throws `SettingError` if one of `names` is on a line that dotenv skips or cuts short. */
export function readDotEnv(path: string, names: readonly string[]): Environment {
  const text = readText(path);
  const values = parse(text);
  for (const name of names) {
    const lines = text.match(new RegExp(`^[^#=\\r\\n]*\\b${name}\\b.*`, "gim")) ?? [];
    if (lines.length > 0 && values[name] === undefined)
      throw new SettingError(`.env has a line with ${name} that cannot be read. Write it as ${name}=VALUE.`);
    // An address that is cut off at a # in its password can still look valid, with part of the password as its host.
    if (/^postgres/i.test(values[name] ?? "") && lines.some((line) => line.includes(`${values[name]}#`)))
      throw new SettingError(
        `${name} has a #, which begins a comment in .env. Write it as %23, and put the address in single quotes.`,
      );
  }
  return values;
}

/** Removes quotes and a trailing comment, which Docker passes on from `.env` as part of the value. */
export function unquote(value = ""): string {
  return (/^\s*["'`]|(^|\s)#/.test(value) ? (parse(`VALUE=${value}`).VALUE ?? "") : value).trim();
}
