import { createTranslator, type Say } from "../../text/say.js";
import type { Words } from "../api.js";

const RETRY_MS = 2000;
const NOT_LOADED = Object.assign(() => "", { language: "en", value: () => "" });

/** Translates into the player's language. It returns "" until `loadMessages` is done, so do not call it on import. */
export let say: Say = NOT_LOADED;

/** The value of the Accept-Language header: the player's locales, the preferred one first. */
export let locales = globalThis.navigator?.languages?.join() || "en";

let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  for (;;) {
    try {
      const response = await fetch(`words?in=${encodeURIComponent(locales)}`);
      const { language, source } = (await response.json()) as Words;
      if (!response.ok) throw new Error(response.statusText);
      say = createTranslator(language, source);
      document.documentElement.lang = language;
      return;
    } catch {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/**
 * Loads the messages, and retries until it succeeds. Without a locale it keeps the current one, at first the browser's.
 */
export function loadMessages(locale?: string): Promise<void> {
  if (locale && locale !== locales) [locales, loading] = [locale, undefined];
  loading ??= load();
  return loading;
}

/** "in 3 hours" */
export function fromNow(seconds: number): string {
  const words = new Intl.RelativeTimeFormat(say.language);
  const minutes = Math.ceil(seconds / 60);
  return minutes < 90 ? words.format(minutes, "minute") : words.format(Math.round(minutes / 60), "hour");
}

/** Formats a date such as "2027-01-08", without shifting it to the browser's time zone. */
export function formatDate(
  date: string,
  form: Intl.DateTimeFormatOptions = { day: "numeric", month: "short" },
): string {
  const locale = say.language === "en" ? "en-GB" : say.language;
  return new Date(date).toLocaleDateString(locale, { ...form, timeZone: "UTC" });
}
