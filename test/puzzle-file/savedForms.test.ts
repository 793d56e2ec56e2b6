import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { fileLayers, positionToFile } from "../../src/puzzle-file/puzzleFile.js";
import { cellName } from "../../src/rules/cellName.js";
import { positionAfter } from "../../src/rules/position.js";
import { EXAMPLES, json, read } from "./examples.js";

const pretty = (file) => JSON.stringify(file, null, 2);
const same = (value) => value;

function rewritten(value, { key = same, leaf = same }) {
  if (Array.isArray(value)) return value.map((item) => rewritten(item, { key, leaf }));
  if (typeof value !== "object") return leaf(value);
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [key(name), rewritten(item, { key, leaf })]),
  );
}

const withStacks = (write) => (file) => {
  const stack = (clean) => (clean.layers ? { layers: clean.layers.map(stack) } : write(...clean));
  const standing = Object.entries(file.start ?? {}).map(([cell, clean]) => [cell, stack(clean)]);
  return {
    ...file,
    stacks: file.stacks.map(stack),
    ...(file.start && { start: Object.fromEntries(standing) }),
  };
};
const asText = (stack) =>
  fileLayers(stack)
    .map((layer) => layer.join(" "))
    .join(" on ");
const withPart = (part, write) => (file) =>
  file.board[part] ? { ...file, board: { ...file.board, [part]: write(file.board[part]) } } : file;

const CONTENTS = {
  clean: same,
  "keys in capitals and spaces": (file) => rewritten(file, { key: (key) => ` ${key.toUpperCase()} ` }),
  "words in capitals and spaces": (file) => ({
    ...withStacks((colour, height) => [` ${colour.toUpperCase()} `, height])(file),
    title: ` ${file.title} `,
    goal: ` ${file.goal.toUpperCase()}`,
    played: file.played.map((cell) => ` ${cell.toLowerCase()} `),
  }),
  "numbers in quotes": (file) =>
    rewritten(file, { leaf: (leaf) => (typeof leaf === "number" ? ` ${leaf}` : leaf) }),
  "stacks as text": withStacks((colour, height) => `${colour} ${height}`),
  "stacks with color": withStacks((color, height) => ({ color, height })),
  "stacks with colour": withStacks((colour, height) => ({ height, colour })),
  "stacks as one key": withStacks((colour, height) => ({ [colour]: height })),
  "lists as one text": (file) => ({
    ...file,
    stacks: file.stacks.map(asText).join(", "),
    played: file.played.join(" "),
  }),
  "edges twice and both ways": withPart("edges", (edges) =>
    edges.flatMap(([a, b]) => [
      [a, b],
      [b, a],
      [a, b],
    ]),
  ),
  "edges by letter": withPart("edges", (edges) => edges.map((edge) => edge.map(cellName))),
  "edges as text": withPart("edges", (edges) => edges.map((edge) => edge.join("-"))),
  "rows with dots and capitals": withPart("rows", (rows) =>
    rows.map((row) => `${row.replaceAll(" ", ".").toUpperCase()}. `),
  ),
  "rows as a block": withPart("rows", (rows) => `${rows.join("\n")}\n`),
  "schema and comment keys": (file) => ({ $schema: "puzzle.schema.json", _comment: "mine", ...file }),
};

const SYNTAXES = {
  JSON: pretty,
  "JSON on one line": (file) => JSON.stringify(file),
  "JSON with tabs": (file) => JSON.stringify(file, null, "\t"),
  "JSON with comments": (file) => `// mine\n/* a\nb */ ${pretty(file).replaceAll(",\n", ", // next\n")}`,
  "JSON with # comments": (file) => `# mine\n${pretty(file).replaceAll(",\n", ", # next\n")}`,
  "JSON with trailing commas": (file) => pretty(file).replace(/\n( *[\]}])/g, ",\n$1"),
  "JSON with curly quotes": (file) => pretty(file).replace(/"([^"]*)"/g, "“$1”"),
  "JSON with bare keys": (file) => pretty(file).replace(/"(\w+)":/g, "$1:"),
  YAML: (file) => stringify(file),
  "YAML indented by four": (file) => stringify(file, { indent: 4, indentSeq: false }),
  "YAML in flow style": (file) => stringify(file, { collectionStyle: "flow", singleQuote: true }),
  "YAML with markers and comments": (file) => `%YAML 1.1\n---\n# mine\n${stringify(file)}...\n`,
};

const TEXTS = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "spaces at the ends of lines": (text) => `\n\n${text.replaceAll("\n", "  \n")}\n\n`,
  "a code fence": (text) => `\`\`\`json\n${text}\n\`\`\`\n`,
  "a tight code fence": (text) => `\`\`\`${text.trimEnd()}\`\`\``,
  "a fence in a message": (text) => `Try this one:\n\n\`\`\`yaml\n${text}\n\`\`\`\nGood luck!`,
  "a DOS end of file": (text) => `${text}\u001a`,
};

const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be", "windows-1252"];

describe.each(EXAMPLES)("$name", ({ text }) => {
  const { puzzle } = read(text);
  const position = positionAfter(puzzle, [1, 2]);
  const file = positionToFile(position);

  test.each(Object.entries(CONTENTS))("with %s, in every syntax", (_, change) => {
    for (const [name, write] of Object.entries(SYNTAXES))
      expect(read(write(change(file))), name).toEqual(position);
  });

  test.each(Object.entries(TEXTS))("with %s, in every encoding", (_, change) => {
    for (const encoding of ENCODINGS) {
      for (const addBOM of [false, true]) {
        const bytes = iconv.encode(change(text), encoding, { addBOM });
        expect(read(bytes).puzzle, `${encoding}, mark: ${addBOM}`).toEqual(puzzle);
      }
    }
  });
});

describe("YAML as people type it", () => {
  const yaml = (rows, stacks = "[red 6, red 4]") =>
    `goal: empty\nthreshold: 10\nboard:\n  rows:${rows}\nstacks: ${stacks}\n`;
  const ROWS = ` [" o o", "o o o"]`;

  test.each([
    ["unquoted rows", yaml("\n    -  o o\n    - o o o")],
    ["a block whose first line is indented", yaml(" |\n     o o\n    o o o")],
    ["a folded block", yaml(" >-\n     o o\n    o o o")],
    ["a block without its mark", yaml("\n     o o\n    o o o")],
    ["curly quotes", yaml("\n    - “ o o”\n    - ‘o o o’", "[“red 6”, [“red”, “4”]]")],
    ["tabs", yaml(`\n\t\t- " o o"\n\t\t- "o o o"`).replace("  rows", "\trows")],
    ["aliases", yaml(ROWS, "[[&r red, 6], [*r, 4]]")],
    ["a stack on each line", yaml(ROWS, "\n  red 6\n  red 4")],
    ["commas and colons in stacks", yaml(ROWS, "\n  - red, 6\n  - red:4")],
    ["empty optional keys", `title: null\nplayed:\n${yaml(ROWS)}`],
    ["a leading zero", yaml(ROWS).replace("10", "010")],
  ])("%s", (_, text) => expect(read(text)).toEqual(read(json({}))));

  test("words stay words", () => {
    const text = yaml(ROWS, "[[no, 1], [null, 1], [1e3, 1], {color: null, height: 1}, light blue 2]");
    expect(read(text).puzzle.colours).toEqual(["no", "null", "1e3", "light blue"]);
  });
});

test.each(["1000", "1e3", "1000.0", '"1,000"', '"1 000"', '"１０００"'])("%s is a thousand", (written) => {
  expect(read(json({}).replace("10", written)).puzzle.threshold).toBe(1000);
});

test("full-width letters and a phone's full stop make no new word", () => {
  expect(read(json({ goal: "Ｅmpty.", stacks: ["ＲＥＤ ６", ["Red.", 4]] }))).toEqual(read(json({})));
});

test("a huge height counts as the threshold", () => {
  expect(read(json({ stacks: [`red ${"9".repeat(40)}`] })).puzzle.stacks).toEqual([
    { colour: 0, height: 10 },
  ]);
});

test("a valid file's text is not mended", () => {
  const title = "“Odd” // isn’t ```it``` #1 👩‍🚀";
  expect(read(json({ title })).puzzle.title).toBe(title);
});

test("names lose what could hide or reorder text", () => {
  const text = json({
    title: "a\nb\u0007c@d",
    stacks: [
      ["RO@SE\u0301", 1],
      ["rosé", 1],
      ["__proto__", 1],
    ],
  });
  const { title, colours } = read(text.replaceAll("@", "\\u202e")).puzzle;
  expect([title, colours]).toEqual(["a b cd", ["rosé", "__proto__"]]);
});
