import { Locale } from "discord.js";
import { english } from "../text/english.js";
import { languageFor, sayIn } from "../text/languages.js";
import type { Key, Phrase, Say } from "../text/say.js";
import { shortened } from "./text.js";

/** A message's key or a phrase. Any other text is shown as it is, in every language. */
export type Wording = Key | Phrase | (string & {});

/** One translation that is too long would make Discord refuse every command. */
const LONGEST = 100;

function worded(wording: Wording, say: Say): string {
  return shortened(say.value(typeof wording === "string" ? { key: wording as Key } : wording), LONGEST);
}

/**
 * A description, or a choice's name, with its translations. Discord drops a translation that equals the default,
 * so sending one would make its commands differ from ours at every start.
 */
export function localized<Field extends "name" | "description">(
  field: Field,
  wording: Wording,
): Record<Field, string> {
  const text = worded(wording, english());
  const translations = Object.values(Locale)
    .filter((locale) => languageFor(locale) !== "en")
    .map((locale) => [locale, worded(wording, sayIn(locale))])
    .filter(([, translation]) => translation && translation !== text);
  return {
    [field]: text,
    ...(translations.length > 0 && { [`${field}_localizations`]: Object.fromEntries(translations) }),
  } as Record<Field, string>;
}
