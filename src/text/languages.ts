import { readdirSync, readFileSync } from "node:fs";
import { decodeText } from "../decodeText.js";
import { packagePath } from "../packageRoot.js";
import { english } from "./english.js";
import { ENGLISH } from "./generated/english.js";
import { createTranslator, type Say } from "./say.js";

const FOLDER = "assets/locales";

/** A file is read when somebody first needs its language. */
const sources = new Map<string, () => string>();
const translators = new Map<string, Say>();

for (const file of readdirSync(packagePath(FOLDER)).sort()) {
  const code = /^([a-z]{2,3}(?:[-_]\w+)?)\.ftl$/.exec(file)?.[1]?.replace("_", "-");
  if (code) addLanguage(code, () => languageSource(readFileSync(packagePath(`${FOLDER}/${file}`))));
}

/** Fluent's parser would show carriage returns and spaces at a line's end, and takes no tab for indentation. */
export function languageSource(bytes: Uint8Array): string {
  return decodeText(bytes)
    .replace(/[ \t]*(?:\r\n?|\n)/g, "\n")
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll("\t", "    "));
}

export function addLanguage(code: string, source: () => string): void {
  sources.set(code, source);
}

export function languageCodes(): string[] {
  return [...sources.keys()];
}

/** The first of these locales that has a file, by its whole code or else by its language: "es-419" finds "es". */
export function languageFor(...locales: readonly (string | null | undefined)[]): string {
  const main = (code: string): string | undefined => code.toLowerCase().split("-")[0];
  for (const locale of locales) {
    const found =
      locale && (sources.has(locale) ? locale : languageCodes().find((code) => main(code) === main(locale)));
    if (found) return found;
  }
  return "en";
}

export function sourceOf(code: string): string {
  return code === "en" ? ENGLISH : (sources.get(code)?.() ?? ENGLISH);
}

/** The messages in the language of this locale, or else in English. */
export function sayIn(locale: string | null | undefined): Say {
  const code = languageFor(locale);
  if (code === "en") return english();
  const say = translators.get(code) ?? createTranslator(code, sourceOf(code), english);
  translators.set(code, say);
  return say;
}
