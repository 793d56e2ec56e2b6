import { languageCodes } from "../../src/text/languages.js";
import { pageFile } from "../../src/web/server/pageFiles.js";
import { wordsFile } from "../../src/web/server/words.js";

/** The gzipped bytes of a file and of all that it imports at once, less those that are `counted` already. */
function weigh(name: string, counted: Set<string>): number {
  if (counted.has(name)) return 0;
  counted.add(name);
  const { body, gzipped } = pageFile("board", name)!;
  const imports = [...String(body).matchAll(/(?:from|import|=)"\.\/([^"?]+\.(?:js|css))["?]/g)];
  return imports.reduce((sum, [, next]) => sum + weigh(next!, counted), gzipped.length);
}

/** What every visitor loads, its heaviest language, and what the editor and the Activity each add to it. */
export function pageSizes(): Record<"board" | "words" | "editor" | "activity", number> {
  const counted = new Set<string>();
  const words = Math.max(...languageCodes().map((code) => wordsFile(code).gzipped.length));
  const board = weigh("index.html", counted);
  const scripts = [...counted].map((name) => pageFile("board", name)!.body).join();
  const later = (part: string): number =>
    weigh(new RegExp(`import\\("\\./(${part}-\\w+\\.js)"\\)`).exec(scripts)![1]!, new Set(counted));
  return { board, words, editor: later("editor"), activity: later("activity") };
}
