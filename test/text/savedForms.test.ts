import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { languageSource } from "../../src/text/languages.js";
import { createTranslator } from "../../src/text/say.js";

const SOURCE = `game-undo = Zurück
picture-stacks =
    { $count ->
        [one] ein Stapel
       *[other] { $count } Stöße
    }
game-hint =
    Erste Zeile
    zweite Zeile
`;

test.each([
  ["UTF-8", Buffer.from(SOURCE)],
  ["UTF-8 with a mark", iconv.encode(SOURCE, "utf-8", { addBOM: true })],
  ["UTF-16", iconv.encode(SOURCE, "utf-16le", { addBOM: true })],
  ["Windows-1252", iconv.encode(SOURCE, "windows-1252")],
  ["CRLF", Buffer.from(SOURCE.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(SOURCE.replaceAll("\n", "\r"))],
  ["spaces at the ends of lines", Buffer.from(SOURCE.replaceAll("\n", " \n"))],
  ["tabs", Buffer.from(SOURCE.replaceAll("    ", "\t"))],
])("a language file reads the same in %s", (_, bytes) => {
  const say = createTranslator("de", languageSource(bytes));
  expect([say("game-undo"), say("picture-stacks", { count: 3 }), say("game-hint")]).toEqual([
    "Zurück",
    "3 Stöße",
    "Erste Zeile\nzweite Zeile",
  ]);
});
