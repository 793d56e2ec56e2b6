import { closest, distance } from "fastest-levenshtein";
import type { Cell } from "../rules/board.js";
import { parseCellName } from "../rules/cellName.js";
import { badValue, PuzzleFileError, quoted } from "./error.js";

/**
 * What JSON and YAML both parse to. Numbers and truth values stay as they were written, so that quotes make no
 * difference and a colour may be called `no`.
 */
export type ParsedValue = string | null | ParsedValue[] | Mapping;

/** A list of pairs, so that a key given twice is seen and no key can reach a prototype. */
export interface Mapping {
  readonly entries: [key: string, value: ParsedValue][];
}

/** Normalising takes quadratic time on a run of accents, and no word or name that we accept is this long. */
const MAX_LENGTH_TO_NORMALISE = 400;
const COMMENT_KEYS = /^(?:\$schema|[$_]*comments?|\/\/|#)$/;
const SPELLINGS = new Map([["color", "colour"]]);
const GROUPED_DIGITS = /^\d{1,3}(?:[ ,_']\d{3})+$/;
// "1.000" is left out: it is one in some countries and a thousand in others.
const DECIMAL = /^(?!\+?\d{1,3}\.\d{3}$)\+?\d+(?:\.\d+)?(?:e\+?\d+)?$/;

/** A key under which a file keeps notes for people or editors. */
export function isCommentKey(key: string): boolean {
  return COMMENT_KEYS.test(keyword(key));
}

export function isMapping(value: ParsedValue | undefined): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value is missing, null or empty. */
export function isAbsent(value: ParsedValue | undefined): boolean {
  return value === undefined || value === null || value === "";
}

/** Normalises a word for comparing: lower case, no full-width letters, no outer spaces, no full stop added by a phone. */
export function keyword(text: string): string {
  const word = text.trim();
  if (word.length > MAX_LENGTH_TO_NORMALISE) return word;
  return word
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\p{L})\.$/u, "");
}

/** The end of an error message, which says what the file has instead: `, not "0"`. */
export function insteadOf(value: ParsedValue | undefined): string {
  if (isAbsent(value)) return "";
  if (typeof value === "string") return `, not ${quoted(value.trim())}`;
  return Array.isArray(value) ? ", not a list" : ", not a set of keys";
}

export function closestWord(typed: string, words: readonly string[]): string | undefined {
  const start = typed.slice(0, 32);
  const likely = closest(start, words);
  return distance(start, likely) <= Math.max(2, likely.length / 3) ? likely : undefined;
}

export function readFields<Key extends string>(
  place: string,
  { entries }: Mapping,
  keys: readonly Key[],
): Partial<Record<Key, ParsedValue>> {
  const fields: Partial<Record<Key, ParsedValue>> = {};
  for (const [written, value] of entries) {
    if (isCommentKey(written)) continue;
    const word = keyword(written);
    const key = keys.find((known) => known === (SPELLINGS.get(word) ?? word));
    if (key === undefined) {
      const likely = closestWord(word, keys);
      const advice = likely ? `did you mean "${likely}"?` : `the keys are ${keys.join(", ")}`;
      throw new PuzzleFileError("unknown-key", `${place}: unknown key ${quoted(written)}; ${advice}`);
    }
    if (key in fields) throw new PuzzleFileError("duplicate-key", `${place}: "${key}" is given twice`);
    fields[key] = value;
  }
  return fields;
}

export function required(place: string, key: string, value: ParsedValue | undefined): ParsedValue {
  if (value === undefined) throw new PuzzleFileError("missing-key", `${place}: "${key}" is missing`);
  return value;
}

/** A list, or one text that holds its items between separators. */
export function readList(place: string, value: ParsedValue | undefined, separator: RegExp): ParsedValue[] {
  if (Array.isArray(value)) return value;
  if (isMapping(value)) throw badValue(place, `must be a list${insteadOf(value)}`);
  return (value ?? "").split(separator).filter((item) => item.trim() !== "");
}

export function wholeNumber(value: ParsedValue | undefined): number | undefined {
  if (typeof value !== "string") return undefined;
  const written = keyword(value);
  const digits = GROUPED_DIGITS.test(written) ? written.replace(/\D/g, "") : written;
  return DECIMAL.test(digits) && Number.isInteger(Number(digits)) ? Number(digits) : undefined;
}

export function cellFromLetters(value: ParsedValue | undefined): Cell | undefined {
  const word = typeof value === "string" ? value.trim() : "";
  return word.length > MAX_LENGTH_TO_NORMALISE ? undefined : parseCellName(word);
}

export function readCount(place: string, subject: string, value: ParsedValue | undefined): number {
  const count = wholeNumber(value);
  if (!count) throw badValue(place, `${subject} must be a whole number from 1${insteadOf(value)}`);
  return count;
}

/** A title or a colour, on one line and with nothing that could hide or reorder the text around it. */
export function readName(
  place: string,
  subject: string,
  value: ParsedValue | undefined,
  longest: number,
): string {
  if (typeof value !== "string") {
    const advice = isAbsent(value) ? "" : "; put text with brackets in quotes";
    throw badValue(place, `${subject} must be text${insteadOf(value)}${advice}`);
  }
  const name = value
    .replace(/[\u00ad\u200b\u2060\ufeff\p{Bidi_Control}\p{Cs}]/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  const composed = name.length > MAX_LENGTH_TO_NORMALISE ? name : name.normalize("NFC");
  if ([...composed].length > longest) {
    throw new PuzzleFileError("over-limit", `${place}: ${subject} is longer than ${longest} characters`);
  }
  return composed;
}
