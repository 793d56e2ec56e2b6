import { languageCodes } from "../../src/text/languages.js";
import { pageFile } from "../../src/web/server/pageFiles.js";
import { wordsFile } from "../../src/web/server/words.js";

/** The gzipped size of a file and its static imports, without the files that are already `counted`. */
function gzippedSize(name: string, counted: Set<string>): number {
  if (counted.has(name)) return 0;
  counted.add(name);
  const { body, gzipped } = pageFile("board", name)!;
  const imports = [...String(body).matchAll(/(?:from|import|=)"\.\/([^"?]+\.(?:js|css))["?]/g)];
  return imports.reduce((sum, [, next]) => sum + gzippedSize(next!, counted), gzipped.length);
}

/** The gzipped sizes of the page, of its largest language, and of what the editor and the Activity each add. */
export function pageSizes(): Record<"board" | "words" | "editor" | "activity", number> {
  const counted = new Set<string>();
  const words = Math.max(...languageCodes().map((code) => wordsFile(code).gzipped.length));
  const board = gzippedSize("index.html", counted);
  const scripts = [...counted].map((name) => pageFile("board", name)!.body).join();
  const later = (part: string): number =>
    gzippedSize(new RegExp(`import\\("\\./(${part}-\\w+\\.js)"\\)`).exec(scripts)![1]!, new Set(counted));
  return { board, words, editor: later("editor"), activity: later("activity") };
}
