import { createScanner } from "jsonc-parser";
import { PuzzleFileError } from "./error.js";
import { parseJson } from "./json.js";
import type { PuzzleLimits } from "./limits.js";
import type { ParsedValue } from "./value.js";
import { parseYaml } from "./yaml.js";

/** Reads JSON or YAML. The text is repaired only if it does not parse as it is, so a valid file keeps its meaning. */
export function parseText(text: string, limits: PuzzleLimits): ParsedValue {
  // Neither library knows curly quotes.
  const straight = text.replace(/[“”„‟]/g, '"');
  const asJson = [...new Set([text, straight])].map((form) => () => parseJson(form));
  const asYaml = [...new Set([text, repairedYaml(straight)])].map((form) => () => parseYaml(form, limits));

  const [first, second] = firstTokens(straight);
  if (first !== "{" && first !== "[") return firstThatParses([asYaml]);
  // YAML also takes braces with bare keys, single quotes and # comments.
  return firstThatParses(second === '"' || first === "[" ? [asJson, asYaml] : [asYaml, asJson]);
}

/** The first characters of the first two tokens, past any comments. */
function firstTokens(text: string): string[] {
  const scanner = createScanner(text, true);
  return [0, 1].map(() => {
    scanner.scan();
    return text.charAt(scanner.getTokenOffset());
  });
}

/** The yaml library refuses tabs as indentation, and the `rows: |` of a board whose first row is indented. */
function repairedYaml(text: string): string {
  return (
    text
      .replace(/^[ \t]*\/\/.*/gm, "")
      .replace(/^[ \t]+/gm, (indent) => indent.replaceAll("\t", "  "))
      // A block's indentation is taken from its first line, which in a hexagon is not the leftmost.
      .replace(/^( *rows *: *[|>])(?=[-+]?\s)/gim, (header) => `${header}1`)
  );
}

/** If all fail, throws the error of the first format's last attempt. That one names a fault that could not be repaired. */
function firstThatParses(formats: readonly (readonly (() => ParsedValue)[])[]): ParsedValue {
  const errors: PuzzleFileError[] = [];
  for (const attempt of formats.flat()) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof PuzzleFileError) || error.code !== "syntax") throw error;
      errors.push(error);
    }
  }
  throw errors[(formats[0]?.length ?? 1) - 1];
}
