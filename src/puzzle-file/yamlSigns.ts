import { latinCapitals } from "../rules/cellName.js";
import { PuzzleFileError, quoted } from "./error.js";

/**
 * The yaml library drops text without an error: it reads `title: Weekly #1` as "Weekly", `title: !Wow two` as "two"
 * and the stack `#f00 4` as nothing. Where a sign is plainly part of the text, it is swapped for one of Unicode's
 * noncharacters while YAML is parsed, which keeps every line and column where it was.
 */
const SIGNS = "#!&*@%";
const FIRST_PLACEHOLDER = 0xfdd0;
const PLACEHOLDERS = /[\ufdd0-\ufdd5]/g;

const KEY_OR_HASH =
  /(?<![^\s{,])["']?(title|colou?r|height|goal|threshold|hand|sight|board|rows|vertices|edges|start|stacks|layers|played|_?comments?)["']? ?:(?!\S)|(?<![^\s[{,])#/gi;
/** How many characters on either side of a `#` are looked at, so that a long line takes no more time. */
const CONTEXT_LENGTH = 120;

const HEX_LAYER = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})[ ,:]+["']?\d+["']? *(?:$|[,;\]}#]|on\b|over\b)/i;
/** Punctuation, the word between two layers, or a cell's letters. */
const BEFORE_A_LAYER = /(?:^|[-[{,;:]|\bover|\b[a-z]{1,2}) *$/i;
const NUMBERED_MOVE = /^#\d+ ?[a-z]{1,2} *(?:$|[,;\]#]|\d)/i;
const REST_OF_A_ROW = /^#[#. ]*o[o#. ]*$/i;

/** A `#` that YAML would take for the start of a comment. */
interface Hash {
  /** The last key before it. */
  readonly key: string;
  /** The part of the value that comes before it on its line. */
  readonly before: string;
  /** The line from the `#` on. */
  readonly rest: string;
  readonly opensLine: boolean;
  readonly inBraces: boolean;
  readonly line: number;
}

export function protectSigns(text: string): string {
  const lines = text.split("\n");
  const allInBraces = /^\s*\{/.test(lines.find((line) => /^\s*[^\s#]/.test(line)) ?? "");
  let key = "";
  const protectedLines = lines.map((line, index) => {
    const firstBrace = line.indexOf("{");
    let valueStart = 0;
    let inComment = false;
    return line.replace(KEY_OR_HASH, (found: string, name: string | undefined, at: number) => {
      if (inComment) return found;
      if (name) {
        [key, valueStart] = [name.toLowerCase(), at + found.length];
        return found;
      }
      const before = line.slice(Math.max(valueStart, at - CONTEXT_LENGTH), at).trimStart();
      const isText = belongsToValue({
        key,
        before,
        rest: line.slice(at, at + CONTEXT_LENGTH).trimEnd(),
        opensLine: valueStart === 0 && before === "",
        inBraces: allInBraces || (firstBrace >= 0 && firstBrace < valueStart),
        line: index + 1,
      });
      // A `#` that follows no space opens no comment.
      inComment = !isText && /^\s?$/.test(line.charAt(at - 1)) && !isInQuotes(before);
      return isText ? placeholder(found) : found;
    });
  });
  return protectTitleOpening(protectedLines.join("\n"));
}

export function restoreSigns(text: string): string {
  return text.replace(PLACEHOLDERS, (mark) => SIGNS.charAt(mark.charCodeAt(0) - FIRST_PLACEHOLDER));
}

function placeholder(sign: string): string {
  return String.fromCharCode(FIRST_PLACEHOLDER + SIGNS.indexOf(sign));
}

function isInQuotes(before: string): boolean {
  return before.split('"').length % 2 === 0;
}

function belongsToValue(hash: Hash): boolean {
  const { key, before, rest, opensLine, inBraces } = hash;
  if (key === "played") return NUMBERED_MOVE.test(latinCapitals(rest));
  if (key === "rows")
    return /^[-o. ]*[-o.][o#. ]*$/i.test(latinCapitals(before)) && REST_OF_A_ROW.test(latinCapitals(rest));
  if (/^(?:start|stacks|layers|height)$/.test(key))
    return BEFORE_A_LAYER.test(latinCapitals(before)) && HEX_LAYER.test(rest);

  const nameHasEnded = opensLine || /^["'|>]/.test(before) || (inBraces && /[,}]/.test(before));
  if (nameHasEnded) return false;
  if (key === "title") return belongsToTitle(hash);
  if (!/^colou?r$/.test(key)) return false;
  // `colour: red #dark` is red with a comment. `colour: red #2` could be that, or the name of a second red.
  if (before !== "" && /^#\d+ *(?:$|[,}])/.test(rest)) throw ambiguousHash(hash);
  return before === "" && /^#\w/.test(rest);
}

/** A `#` followed by a space starts a comment, except before a lone number, as in `Weekly # 2`. Others are text. */
function belongsToTitle(hash: Hash): boolean {
  const { before, rest } = hash;
  if (/^[“„‘‚«][^”“’»]*$/.test(before)) return true;
  if (/^#(?:[^\s#]|$|\s+\d+ *(?:$|[#,}]))/.test(rest)) return true;
  if (before !== "" && /^#\s+\d/.test(rest)) throw ambiguousHash(hash);
  return false;
}

function ambiguousHash({ rest, line }: Hash): PuzzleFileError {
  const cause = `${quoted(rest)} may be a comment or part of the name; put the name in quotes`;
  return new PuzzleFileError("syntax", `line ${line}: ${cause}`);
}

/** Protects a sign that begins the title, unless it is a real YAML tag (`!!str`), or an anchor or alias that is in use. */
function protectTitleOpening(text: string): string {
  return text.replace(
    /([!&*@%])(?<=^ {0,8}title {0,8}: {1,40}.)(\S*)/im,
    (found: string, sign: string, word: string) => {
      const isYaml =
        (sign === "!" && /^![a-z]+$/.test(word)) ||
        (sign === "&" && word !== "" && text.includes(`*${word}`)) ||
        (sign === "*" && word !== "" && text.includes(`&${word}`));
      return isYaml ? found : placeholder(sign) + word;
    },
  );
}
