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
