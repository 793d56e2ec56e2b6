import { FluentResource } from "@fluent/bundle";
import { languageFor, sayIn, sourceOf } from "../../text/languages.js";
import type { Say } from "../../text/say.js";
import type { Words } from "../api.js";
import type { Call } from "./guards.js";
import { type PageFile, servable } from "./pageFiles.js";

const NOT_FOR_THE_PAGE = /^(refusal|chat|command|picture|lesson|server|loss|walk|advice|name|review)-/;
const MOST_LOCALES = 10;

const files = new Map<string, PageFile>();

/** Each sound message's text by its key, without comments and blank lines. */
function entriesOf(source: string): [string, string][] {
  return source
    .replace(/\r|^#.*/gm, "")
    .split(/^(?=-?[a-z][\w-]* *=)/im)
    .flatMap((text) => new FluentResource(text).body.map(({ id }): [string, string] => [id, text.trimEnd()]));
}

/** The messages that the page uses, in one language. English stands in for those that it lacks. */
export function wordsFile(language: string): PageFile {
  const known = files.get(language);
  if (known) return known;
  const entries = new Map([...entriesOf(sourceOf("en")), ...entriesOf(sourceOf(language))]);
  const source = [...entries].flatMap(([key, text]) => (NOT_FOR_THE_PAGE.test(key) ? [] : text)).join("\n");
  const file = servable("words.json", Buffer.from(JSON.stringify({ language, source } satisfies Words)));
  files.set(language, file);
  return file;
}

/** The best language for a list such as "de-AT,de;q=0.9,en;q=0.5". Browsers send it in order. */
export function languageAmong(list = ""): string {
  return languageFor(...list.split(",", MOST_LOCALES).map((locale) => locale.split(";")[0]?.trim()));
}

/** The language of the request's player, or else of its browser. */
export function sayTo(call: Call): Say {
  return sayIn(languageAmong(call.get("locale") ?? call.req.header("accept-language")));
}

declare module "hono" {
  interface ContextVariableMap {
    /** That of the token's player, once it has been read. */
    locale: string | undefined;
  }
}
