import { printParseErrorCode, visit } from "jsonc-parser";
import { nestedTooDeeply, PuzzleFileError, placeInText } from "./error.js";
import { MAX_DEPTH } from "./limits.js";
import type { Mapping, ParsedValue } from "./value.js";

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: "a comma is missing",
  ColonExpected: "a colon is missing",
  ValueExpected: "a value is missing",
  PropertyNameExpected: "a key in quotes is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is more text after the end of the puzzle",
  UnexpectedEndOfComment: "a comment is not closed",
  UnexpectedEndOfString: "a closing quote is missing",
  InvalidEscapeCharacter: "a backslash must be written twice",
};

/**
 * JSON with comments and trailing commas. The yaml library takes `//` for text, and is 15 times slower on a large board.
 * jsonc-parser's own `parse` hides a key that is given twice, reads "1.000" as 1 and overflows the stack on deep nesting.
 */
export function parseJson(text: string): ParsedValue {
  const top: ParsedValue[] = [];
  const open: (ParsedValue[] | Mapping)[] = [top];
  let key = "";

  const add = (value: ParsedValue): void => {
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) parent.push(value);
    else parent.entries.push([key, value]);
  };
  const begin = (collection: ParsedValue[] | Mapping, offset: number): void => {
    if (open.length > MAX_DEPTH) throw nestedTooDeeply(placeInText(text, offset));
    add(collection);
    open.push(collection);
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => begin({ entries: [] }, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (name) => {
        key = name;
      },
      onLiteralValue: (value: unknown, offset, length) =>
        add(typeof value === "string" || value === null ? value : text.slice(offset, offset + length)),
      onError: (code, offset) => {
        const cause = CAUSES[printParseErrorCode(code)] ?? "this is not valid JSON";
        throw new PuzzleFileError("syntax", `${placeInText(text, offset)}: ${cause}`);
      },
    },
    { allowTrailingComma: true },
  );
  return top[0] ?? null;
}
