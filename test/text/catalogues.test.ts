import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FluentResource } from "@fluent/bundle";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../src/packageRoot.js";
import { MISSING_GLYPHS } from "../../src/render/fonts.js";
import { english } from "../../src/text/english.js";
import { languageCodes, languageFor, sayIn, sourceOf } from "../../src/text/languages.js";
import { createTranslator, phrase } from "../../src/text/say.js";

const messagesOf = (code) =>
  new Map(new FluentResource(sourceOf(code)).body.map((message) => [message.id, message]));
const ENGLISH = messagesOf("en");
const nodesIn = (node) =>
  typeof node === "object" && node ? [node, ...Object.values(node).flatMap(nodesIn)] : [];
const namesIn = (node, type) => [
  ...new Set(nodesIn(node).flatMap((one) => (one.type === type ? one.name : []))),
];

/** The message's text for each choice of its variants, with "…" for a value. */
function textsOf(pattern) {
  if (typeof pattern === "string") return [pattern];
  const choices = (part) =>
    typeof part === "string"
      ? [part]
      : (part.variants?.flatMap(({ value }) => textsOf(value)) ?? [part.type === "str" ? part.value : "…"]);
  return pattern.reduce(
    (texts, part) => texts.flatMap((text) => choices(part).map((next) => text + next)),
    [""],
  );
}

/** The values that a message shows, and does not merely choose by. */
const shownIn = (pattern) =>
  typeof pattern === "string"
    ? []
    : pattern.flatMap(
        (part) => part.variants?.flatMap(({ value }) => shownIn(value)) ?? namesIn(part, "var"),
      );

describe.each(languageCodes())("%s", (code) => {
  const messages = messagesOf(code);
  const own = [...messages.values()].filter(({ id }) => !id.startsWith("-"));
  const failing = (isSound) =>
    own.filter((message) => !isSound(message, ENGLISH.get(message.id))).map(({ id }) => id);

  test("every entry is sound, stands once, and has an English original", () => {
    expect([...messages.keys()]).toEqual(sourceOf(code).match(/^-?[a-z][\w-]*(?= *=)/gim));
    expect(failing((_, original) => original)).toEqual([]);
  });

  test("it uses only the values and functions that there are, and drops no value", () => {
    const within = (some, all) => some.every((name) => all.includes(name));
    expect(failing((message, original) => within(namesIn(message, "var"), namesIn(original, "var")))).toEqual(
      [],
    );
    expect(failing((message, original) => within(shownIn(original.value), shownIn(message.value)))).toEqual(
      [],
    );
    const functions = ["FORM", "OR", "COUNT", "CAPITAL", "NUMBER", "DATETIME"];
    expect(failing((message) => within(namesIn(message, "func"), functions))).toEqual([]);
    const ids = [...messages.keys()].map((id) => id.replace(/^-/, ""));
    expect(
      failing((message) => within([...namesIn(message, "mesg"), ...namesIn(message, "term")], ids)),
    ).toEqual([]);
  });

  test("it names the same commands", () => {
    const commandsIn = ({ value }) =>
      [
        ...new Set(
          textsOf(value)
            .join(" ")
            .match(/(?<![\p{L}\d…/<])\/[a-z]+/gu),
        ),
      ]
        .sort()
        .join();
    expect(failing((message, original) => commandsIn(message) === commandsIn(original))).toEqual([]);
  });

  test("it keeps to Discord's limits", () => {
    const longest = ({ value }) => Math.max(...textsOf(value).map(({ length }) => length));
    // Whatever is short in English may be a button's label. Nothing may outgrow the room that views leave for it.
    const most = (original) =>
      original.id.startsWith("command-") ? 100 : longest(original) <= 40 ? 80 : 2 * longest(original);
    expect(failing((message, original) => longest(message) <= most(original))).toEqual([]);
  });

  test("the font has its letters, and every sign that a picture shows", () => {
    const isInFont = (sign) => !sign.normalize("NFKC").match(MISSING_GLYPHS);
    const signs = ({ id, value }) =>
      textsOf(value)
        .join("")
        .match(/^picture-(?!.*alt)/.test(id) ? /\S/gu : /\p{L}/gu) ?? [];
    expect(failing((message) => [...new Set(signs(message))].every(isInFont))).toEqual([]);
  });
});

test("the code uses every English message", () => {
  const code = ["src", "commands"]
    .flatMap((folder) =>
      readdirSync(packagePath(folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((path) => /\.tsx?$/.test(path) && !path.includes("generated"))
    .map((path) => readFileSync(packagePath(path), "utf8"))
    .join("\n");
  const built = [...code.matchAll(/`([a-z][a-z-]+-\$\{[^`]*)`/g)].map(
    ([, template]) =>
      new RegExp(
        `^${template
          .replace(/\$\{[^}]*\}/g, "\0")
          .replace(/[^\w\0-]/g, "\\$&")
          .replaceAll("\0", ".+")}$`,
      ),
  );
  const referred = namesIn([...ENGLISH.values()], "mesg");
  const isUsed = (key) =>
    code.includes(`"${key}"`) || referred.includes(key) || built.some((form) => form.test(key));
  expect([...ENGLISH.keys()].filter((key) => !isUsed(key))).toEqual([]);
});

test("a locale finds its language, or else English", () => {
  const found = ["es-419", "es-ES", "pt-BR", "pt", "de-AT", "en-GB", "ja", "../en", "", undefined].map(
    (locale) => languageFor(locale),
  );
  expect(found).toEqual(["es", "es", "pt-BR", "pt-BR", "de", "en", "en", "en", "en", "en"]);
  expect(sayIn("ru")("language-name")).toBe("Русский");
});

test("a message that is missing or faulty comes in English", () => {
  const say = createTranslator(
    "de",
    "picture-rule-or = oder\npicture-hint = { $nothing }\npicture-next = { ",
    english,
  );
  expect(["picture-rule-or", "picture-hint", "picture-next", "game-undo"].map((key) => say(key))).toEqual([
    "oder",
    "HINT",
    "NEXT",
    "Undo",
  ]);
});

test("a translation can inflect, count and list what it is given, and users' text stays text", () => {
  const source = [
    "colour-red = красный\n  .genitive = красного",
    'test = { CAPITAL(FORM($colour, "genitive")) } нет на { OR($cells) }: { COUNT($cells) ->\n [few] мало\n *[other] много\n}',
  ].join("\n");
  const say = createTranslator("ru", source);
  expect(say("test", { colour: phrase("colour-red"), cells: ["A", "B", "C"] })).toBe(
    "Красного нет на A, B или C: мало",
  );
  expect(say("test", { colour: "{ $cells }", cells: ["A"] })).toBe("{ $cells } нет на A: много");
});
