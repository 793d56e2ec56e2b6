import { type Say, speaker } from "../../text/say.js";
import type { Words } from "../api.js";

const RETRY_MS = 2000;
const UNWORDED = Object.assign(() => "", { language: "en", value: () => "" });

/** The player's language. It says nothing until `speak` has ended, so call it while rendering, and not on import. */
export let say: Say = UNWORDED;

/** What the page asks the server to answer in, best first. */
export let locales = globalThis.navigator?.languages?.join() || "en";

let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  for (;;) {
    try {
      const response = await fetch(`words?in=${encodeURIComponent(locales)}`);
      const { language, source } = (await response.json()) as Words;
      if (!response.ok) throw new Error(response.statusText);
      say = speaker(language, source);
      document.documentElement.lang = language;
      return;
    } catch {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** Loads the words of this locale. Without one they stay as they are, or are the browser's. It tries until it has them. */
export function speak(locale?: string): Promise<void> {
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

/** A calendar's date, such as "2027-01-08", is the same in every time zone. */
export function dateWords(
  date: string,
  form: Intl.DateTimeFormatOptions = { day: "numeric", month: "short" },
): string {
  const locale = say.language === "en" ? "en-GB" : say.language;
  return new Date(date).toLocaleDateString(locale, { ...form, timeZone: "UTC" });
}
