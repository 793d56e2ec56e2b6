import {
  Composer,
  type CST,
  type Document,
  type ErrorCode,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLError,
} from "yaml";
import { MOST_LAYERS } from "../rules/puzzle.js";
import { excerpt, nestedTooDeeply, PuzzleFileError, placeInText, quoted } from "./error.js";
import { MAX_DEPTH, MAX_PUZZLE_FILE_BYTES, type PuzzleLimits } from "./limits.js";
import type { ParsedValue } from "./value.js";
import { protectSigns, restoreSigns } from "./yamlSigns.js";

const CAUSES: Partial<Record<ErrorCode, string>> = {
  BLOCK_AS_IMPLICIT_KEY: "check the indentation, and put text that holds a colon in quotes",
  MULTILINE_IMPLICIT_KEY: "a colon and a space are missing after the key, or the line is indented wrongly",
  TAB_AS_INDENT: "indent with spaces, not tabs",
};

const CURLY_QUOTED = /^[“”„‘‚«]([^“”]*)[”“’‘»]$/;
const MAY_BE_NULL = /^(?:null|Null|NULL|~)$/;
/** Programs write a missing title in these ways. "Null" and "NULL" stay text, since a person may choose them as a title. */
const NO_TITLE = /^(?:null|~)$/;

/** Upper bounds on the YAML tokens that each part of a puzzle needs, however it is written. */
const TOKENS = { edge: 12, stack: 12, layer: 22, rest: 10_000 };

export function parseYaml(written: string, limits: PuzzleLimits): ParsedValue {
  const text = protectSigns(written);
  const converter = new Converter(text);
  let puzzle: ParsedValue = null;
  for (const { errors, contents, range } of documents(text, limits)) {
    const [error] = errors;
    if (error) throw syntaxError(text, error.pos[0], causeOf(error, text));
    const value = converter.convert(contents);
    if (value && puzzle) throw syntaxError(text, range[0], "a second puzzle begins; a file holds only one");
    puzzle ||= value;
  }
  return puzzle;
}

function documents(text: string, limits: PuzzleLimits): Document.Parsed[] {
  // The failsafe schema leaves each scalar as text. The library's check for duplicate keys takes quadratic time, and
  // `readFields` makes that check anyway.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false });
  const tokens = [...boundedTokens(text, limits)];
  // The library makes an Error of each fault, and recording their stack traces would take most of a bad file's time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return [...composer.compose(tokens, true, text.length)];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Stops early on a hostile file. Left to itself, the library takes a second on deep nesting, then overflows the stack. */
function* boundedTokens(text: string, { cells, stacks }: PuzzleLimits): Generator<CST.Token> {
  const parser = new Parser();
  const stackTokens = TOKENS.stack + MOST_LAYERS * TOKENS.layer;
  let tokensLeft = TOKENS.edge * cells * cells + stackTokens * (stacks + cells) + TOKENS.rest;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === "error") return;
    }
    if (parser.stack.length > MAX_DEPTH) throw nestedTooDeeply(placeInText(text, parser.offset));
    if (--tokensLeft < 0) {
      const cause = `the file holds more than a puzzle of ${cells} cells and ${stacks} stacks can`;
      throw new PuzzleFileError("too-complex", cause);
    }
  }
  yield* parser.end();
}

function syntaxError(text: string, offset: number, cause: string): PuzzleFileError {
  return new PuzzleFileError("syntax", `${placeInText(text, offset)}: ${cause}`);
}

function causeOf({ code, message, pos: [offset] }: YAMLError, text: string): string {
  const known = CAUSES[code];
  if (known) return known;
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset + 1);
  if (/^\s*title *:/i.test(line)) return "put this title in quotes";
  return excerpt(message.charAt(0).toLowerCase() + message.slice(1), 100);
}

/**
 * Turns the library's nodes into values. Its own `toJS` joins two unquoted rows "o o" into the one row "o o o o", and
 * limits the number of aliases but not their size. Here each alias counts with the full size of its value.
 */
class Converter {
  private readonly anchors = new Map<string, { value: ParsedValue; size: number }>();
  private size = 0;

  constructor(private readonly text: string) {}

  convert(node: ParsedNode | null): ParsedValue {
    if (!node) return null;
    if (isAlias(node)) return this.follow(node.source, node.range[0]);
    const before = this.size++;
    const value = this.contents(node);
    if (typeof value === "string") this.size += value.length;
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.size - before });
    return value;
  }

  private follow(name: string, offset: number): ParsedValue {
    const anchor = this.anchors.get(name);
    if (!anchor) throw syntaxError(this.text, offset, `the alias ${quoted(`*${name}`)} refers to nothing`);
    this.size += anchor.size;
    if (this.size > MAX_PUZZLE_FILE_BYTES) {
      const place = placeInText(this.text, offset);
      throw new PuzzleFileError("too-complex", `${place}: the aliases would make the file too large`);
    }
    return anchor.value;
  }

  private contents(node: Exclude<ParsedNode, { resolve: unknown }>): ParsedValue {
    if (isScalar(node)) return restoreSigns(this.scalar(node));
    if (isMap(node)) return { entries: node.items.map(({ key, value }) => this.entry(key, value)) };
    const items = node.items.map((item) => this.convert(item));
    if (node.flow || !node.items.every(isUnquoted)) return items;

    // YAML drops the spaces before unquoted text, but in the rows of a board they carry meaning.
    const columns = node.items.map((item) => this.column(item));
    const leftmost = columns.reduce((a, b) => Math.min(a, b));
    return items.map((item, index) => " ".repeat((columns[index] ?? leftmost) - leftmost) + item);
  }

  private entry(keyNode: ParsedNode, valueNode: ParsedNode | null): [string, ParsedValue] {
    const key = this.convert(keyNode);
    if (typeof key !== "string") throw syntaxError(this.text, keyNode.range[0], "a key must be a word");
    const value = this.convert(valueNode);
    const nothing = /title/i.test(key) ? NO_TITLE : MAY_BE_NULL;
    const isNull = isUnquoted(valueNode) && nothing.test(String(value)) && !/colou?r/i.test(key);
    return [key, isNull ? null : value];
  }

  private scalar(node: Scalar.Parsed): string {
    const source = this.text.slice(node.range[0], node.range[1]);
    // Lines that YAML would join are kept apart, as they may be the rows of a board.
    if (node.type === "BLOCK_FOLDED") return source.slice(source.indexOf("\n") + 1);
    if (node.type !== "PLAIN") return node.source;
    if (source.includes("\n")) return " ".repeat(this.column(node)) + source;
    return CURLY_QUOTED.exec(source)?.[1] ?? source;
  }

  private column({ range: [offset] }: ParsedNode): number {
    return offset - (this.text.lastIndexOf("\n", offset - 1) + 1);
  }
}

function isUnquoted(node: ParsedNode | null): boolean {
  return isScalar(node) && node.type === "PLAIN" && !node.anchor && !CURLY_QUOTED.test(node.source);
}
