import { closest, distance } from "fastest-levenshtein";
import type { Cell } from "../rules/board.js";
import { parseCellName } from "../rules/cellName.js";
import { badValue, PuzzleFileError, quoted } from "./error.js";

/**
 * What JSON and YAML both parse to. Numbers and truth values stay as they were written, so that quotes make no
 * difference and a colour may be called `no`.
 */
export type Value = string | null | Value[] | Mapping;

/** A list of pairs, so that a key given twice is seen and no key can reach a prototype. */
export interface Mapping {
  readonly entries: [key: string, value: Value][];
}

/** Normalising takes quadratic time on a run of accents, and no word or name that we accept is this long. */
const LONGEST_TO_NORMALISE = 400;
const NOTE_KEYS = /^(?:\$schema|[$_]*comments?|\/\/|#)$/;
const SPELLINGS = new Map([["color", "colour"]]);
const GROUPED_DIGITS = /^\d{1,3}(?:[ ,_']\d{3})+$/;
// "1.000" is left out: it is one in some countries and a thousand in others.
const DECIMAL = /^(?!\+?\d{1,3}\.\d{3}$)\+?\d+(?:\.\d+)?(?:e\+?\d+)?$/;

/** A key under which a file keeps notes for people or editors. */
export function isNoteKey(key: string): boolean {
  return NOTE_KEYS.test(keyword(key));
}

export function isMapping(value: Value | undefined): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether an optional value was left out, in any of the ways to say so. */
export function isAbsent(value: Value | undefined): boolean {
  return value === undefined || value === null || value === "";
}

/** A word of the format, whatever its case, its width, the spaces around it and the full stop that a phone adds. */
export function keyword(text: string): string {
  const word = text.trim();
  if (word.length > LONGEST_TO_NORMALISE) return word;
  return word
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\p{L})\.$/u, "");
}

/** The end of a message that says what stood there instead. */
export function insteadOf(value: Value | undefined): string {
  if (isAbsent(value)) return "";
  if (typeof value === "string") return `, not ${quoted(value.trim())}`;
  return Array.isArray(value) ? ", not a list" : ", not a set of keys";
}

export function likelyWord(typed: string, words: readonly string[]): string | undefined {
  const start = typed.slice(0, 32);
  const likely = closest(start, words);
  return distance(start, likely) <= Math.max(2, likely.length / 3) ? likely : undefined;
}

export function readFields<Key extends string>(
  place: string,
  { entries }: Mapping,
  keys: readonly Key[],
): Partial<Record<Key, Value>> {
  const fields: Partial<Record<Key, Value>> = {};
  for (const [written, value] of entries) {
    if (isNoteKey(written)) continue;
    const word = keyword(written);
    const key = keys.find((known) => known === (SPELLINGS.get(word) ?? word));
    if (key === undefined) {
      const likely = likelyWord(word, keys);
      const advice = likely ? `did you mean "${likely}"?` : `the keys are ${keys.join(", ")}`;
      throw new PuzzleFileError("unknown-key", `${place}: unknown key ${quoted(written)}; ${advice}`);
    }
    if (key in fields) throw new PuzzleFileError("duplicate-key", `${place}: "${key}" is given twice`);
    fields[key] = value;
  }
  return fields;
}

export function required(place: string, key: string, value: Value | undefined): Value {
  if (value === undefined) throw new PuzzleFileError("missing-key", `${place}: "${key}" is missing`);
  return value;
}

/** A list, or one text that holds its items between separators. */
export function readList(place: string, value: Value | undefined, separator: RegExp): Value[] {
  if (Array.isArray(value)) return value;
  if (isMapping(value)) throw badValue(place, `must be a list${insteadOf(value)}`);
  return (value ?? "").split(separator).filter((item) => item.trim() !== "");
}

export function wholeNumber(value: Value | undefined): number | undefined {
  if (typeof value !== "string") return undefined;
  const written = keyword(value);
  const digits = GROUPED_DIGITS.test(written) ? written.replace(/\D/g, "") : written;
  return DECIMAL.test(digits) && Number.isInteger(Number(digits)) ? Number(digits) : undefined;
}

export function letteredCell(value: Value | undefined): Cell | undefined {
  const word = typeof value === "string" ? value.trim() : "";
  return word.length > LONGEST_TO_NORMALISE ? undefined : parseCellName(word);
}

export function readCount(place: string, subject: string, value: Value | undefined): number {
  const count = wholeNumber(value);
  if (!count) throw badValue(place, `${subject} must be a whole number from 1${insteadOf(value)}`);
  return count;
}

/** A title or a colour, on one line and with nothing that could hide or reorder the text around it. */
export function readName(place: string, subject: string, value: Value | undefined, longest: number): string {
  if (typeof value !== "string") {
    const advice = isAbsent(value) ? "" : "; put text with brackets in quotes";
    throw badValue(place, `${subject} must be text${insteadOf(value)}${advice}`);
  }
  const name = value
    .replace(/[\u00ad\u200b\u2060\ufeff\p{Bidi_Control}\p{Cs}]/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  const composed = name.length > LONGEST_TO_NORMALISE ? name : name.normalize("NFC");
  if ([...composed].length > longest) {
    throw new PuzzleFileError("over-limit", `${place}: ${subject} is longer than ${longest} characters`);
  }
  return composed;
}
