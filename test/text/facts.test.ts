import { describe, expect, test } from "vitest";
import { readableLog } from "../../src/features/privacy/readableLog.js";
import { COLOUR_NAMES } from "../../src/generate/recipe.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { cellName } from "../../src/rules/cellName.js";
import { marksOf } from "../../src/rules/explanation.js";
import { numbersIn } from "../../src/rules/facts.js";
import { replay } from "../../src/rules/log.js";
import { mistakeKind } from "../../src/rules/mistakeKind.js";
import { english } from "../../src/text/english.js";
import { factWords, hintWords, logWithWords, lossWords } from "../../src/text/facts.js";
import { colourPhrase } from "../../src/text/game.js";
import { languageCodes, sayIn, sourceOf } from "../../src/text/languages.js";
import { createTranslator } from "../../src/text/say.js";
import { LOSSES, NEXT, positionWith, THRESHOLD, WALKS_AND_ADVICE } from "./factSamples.js";

const FACTS = [...LOSSES, ...WALKS_AND_ADVICE];
const OWN_COLOURS = ["zqa", "zqb", "zqc", "zqd"];
const SHOWN = [positionWith(OWN_COLOURS), positionWith(OWN_COLOURS, { hand: 2, goal: "fitting" })];

const found = (text, pattern) => [...new Set(text.match(pattern) ?? [])].sort();
const namesIn = (text) => ({
  cells: found(text, /\bQ[A-Z]\b/g),
  colours: found(text.toLowerCase(), /zq[a-d]/g),
  numbers: found(text, /\d+/g).map(Number),
});

describe.each([...new Set(["en", ...languageCodes()])])("in %s", (code) => {
  const say = sayIn(code);

  test("each fact names its own cells, stacks, colours and numbers, and no others", () => {
    for (const shown of SHOWN) {
      const { puzzle } = shown;
      for (const fact of FACTS) {
        const text = factWords(say, shown, fact);
        const about = `${JSON.stringify(fact)}: ${text}`;
        const { cells, colours, numbers } = namesIn(text);
        const marks = marksOf(fact);
        const stacks = marks.stacks.map((turn) => puzzle.stacks[turn]);
        // The next stack goes without its number, and a count of none is a word.
        const needed = [
          ...marks.stacks.filter((turn) => turn !== NEXT || puzzle.hand).map((turn) => turn + 1),
          ...numbersIn(fact, /^(total|count|heights?|wasted)$/).filter(
            (count) => count > 0 && count !== THRESHOLD,
          ),
        ];
        const allowed = [
          ...needed,
          ...stacks.map(({ height }) => height),
          THRESHOLD,
          shown.cells.length,
          fact.span?.moves,
        ];
        const ownColours = numbersIn(fact, /colours?$/).map((colour) => OWN_COLOURS[colour]);
        const stackColours = stacks.map(({ colour }) => OWN_COLOURS[colour]);

        expect(cells, about).toEqual(marks.cells.map(cellName));
        expect(numbers, about).toEqual(expect.arrayContaining(needed));
        expect(allowed, about).toEqual(expect.arrayContaining(numbers));
        expect(colours, about).toEqual(expect.arrayContaining(ownColours));
        expect([...ownColours, ...stackColours], about).toEqual(expect.arrayContaining(colours));
        expect(namesIn(text), about).toEqual(namesIn(factWords(english(), shown, fact)));
      }
    }
  });

  test("with the game's own colours, each is whole sentences from that language's file", () => {
    // Without a fallback, a missing message shows as its key, and a faulty one with braces.
    const alone = createTranslator(code, sourceOf(code));
    for (const fact of FACTS) {
      const text = factWords(say, positionWith(COLOUR_NAMES), fact);
      expect(text).toMatch(/^[^\p{Ll}{}][^{}]*[.!]$/u);
      const own = factWords(alone, positionWith(COLOUR_NAMES), fact);
      if (!/\b(loss|walk|advice|name|game|move|colour)-[a-z]/.test(own)) expect(own).toBe(text);
    }
  });
});

test("the samples reach every message on a fact", () => {
  const keys = sourceOf("en").match(/^(loss|walk|advice)-[\w-]+/gm);
  const marked = createTranslator(
    "en",
    sourceOf("en").replace(/^((?:loss|walk|advice)-[\w-]+) =/gm, "$1 = <$1>"),
  );
  const all = SHOWN.flatMap((shown) => FACTS.map((fact) => factWords(marked, shown, fact))).join();
  expect(keys.filter((key) => !all.includes(`<${key}>`))).toEqual([]);
});

test("a long list is cut", () => {
  const cells = Array.from({ length: 30 }, (_, cell) => cell);
  expect(factWords(english(), SHOWN[0], { kind: "left-over", colour: 0, cells })).toContain(
    "G, H and 22 more,",
  );
});

test("the game's colours are translated, unless the puzzle has a name of its own", () => {
  expect(COLOUR_NAMES.map((_, colour) => colourPhrase({ colours: COLOUR_NAMES }, colour).key)).toEqual(
    COLOUR_NAMES.map((name) => `colour-${name}`),
  );
  expect(colourPhrase({ colours: ["orange", "lemon"] }, 0)).toBe("orange");
});

test("a mistake has a kind unless its fact names no cause", () => {
  const without = new Set(LOSSES.filter((fact) => !mistakeKind(fact)).map(({ kind }) => kind));
  expect([...without]).toEqual(["general", "every-line-loses", "already-lost"]);
});

describe("a log with old entries and new ones", () => {
  const file = {
    goal: "empty",
    threshold: 10,
    board: { rows: ["o o o"] },
    stacks: [6, 6, 3].map((height) => ["red", height]),
  };
  const puzzle = puzzleFromFile(file);
  const say = createTranslator(
    "de",
    "loss-too-few = Nur { $tiles } { $places }.\nname-next = gleich",
    english,
  );
  const fact = { kind: "too-few", colour: 0, total: 3, cells: [], turns: [2] };
  const log = [
    { type: "hint", cell: 0, advice: "Put red 6 on A." },
    { type: "place", cell: 1, status: "lost", reason: "red is in the middle" },
    { type: "undo", moves: 1 },
    { type: "place", cell: 0, status: "winnable" },
    { type: "hint", cell: 2, fact: { kind: "advice", move: { turn: 1, cell: 2 } } },
    { type: "place", cell: 1, status: "lost", fact, marks: marksOf(fact) },
  ];
  const advice = "Place red 6 on C. It does not merge, but the puzzle can still be won.";

  test("shows the English of the old ones, and words the facts", () => {
    const lossAfter = (length) => {
      const { position, outlook } = replay(puzzle, log.slice(0, length)).current;
      return lossWords(say, position, outlook);
    };
    expect([lossAfter(2), lossAfter(6)]).toEqual(["Red is in the middle.", "Nur 3 in red 3 (next)."]);
    const hints = [...replay(puzzle, log).hints.values()];
    expect(hints.map((hint) => hintWords(say, hint))).toEqual(["Put red 6 on A.", advice]);
  });

  test("gets words for its facts, and keeps those of the old entries", () => {
    expect(logWithWords(english(), puzzle, log)).toEqual([
      ...log.slice(0, 4),
      { ...log[4], advice },
      { ...log[5], reason: "red can no longer reach 10. It has only 3 tiles left, in red 3 (next)" },
    ]);
  });

  test("is exported with words, and cells by their letters", () => {
    const [, old, , , hint] = readableLog(english(), JSON.stringify(file), JSON.stringify(log));
    expect(old).toEqual({ ...log[1], cell: "B" });
    expect(hint).toEqual({
      type: "hint",
      cell: "C",
      advice,
      fact: { kind: "advice", move: { turn: 1, cell: "C" } },
    });
  });
});
