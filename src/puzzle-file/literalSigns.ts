import { PuzzleFileError, quoted } from "./error.js";

/**
 * The yaml library drops text without an error: it reads `title: Weekly #1` as "Weekly", `title: !Wow two` as "two"
 * and the stack `#f00 4` as nothing. Where a sign is plainly part of the text, it is swapped for one of Unicode's
 * noncharacters while YAML is parsed, which keeps every line and column where it was.
 */
const SIGNS = "#!&*@%";
const FIRST_STAND_IN = 0xfdd0;
const STAND_INS = /[\ufdd0-\ufdd5]/g;

const KEY_OR_HASH =
  /(?<![^\s{,])["']?(title|colou?r|height|goal|threshold|hand|sight|board|rows|vertices|edges|start|stacks|layers|played|_?comments?)["']? ?:(?!\S)|(?<![^\s[{,])#/gi;
/** Enough of a line on either side of a `#` to judge it by, however long the line is. */
const REACH = 120;

const HEX_LAYER = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})[ ,:]+["']?\d+["']? *(?:$|[,;\]}#]|on\b|over\b)/i;
/** A mark, the word between two layers, or a cell's letters. */
const BEFORE_A_LAYER = /(?:^|[-[{,;:]|\bover|\b[a-z]{1,2}) *$/i;
const NUMBERED_MOVE = /^#\d+ ?[a-z]{1,2} *(?:$|[,;\]#]|\d)/i;
const REST_OF_A_ROW = /^#[#. ]*o[o#. ]*$/i;

/** A `#` that YAML would take for the start of a comment. */
interface Hash {
  /** The last key before it. */
  readonly key: string;
  /** What its line has of the value so far, and from the `#` on. */
  readonly before: string;
  readonly rest: string;
  readonly opensLine: boolean;
  readonly inBraces: boolean;
  readonly line: number;
}

export function shieldSigns(text: string): string {
  const lines = text.split("\n");
  const allInBraces = /^\s*\{/.test(lines.find((line) => /^\s*[^\s#]/.test(line)) ?? "");
  let key = "";
  const shielded = lines.map((line, index) => {
    const firstBrace = line.indexOf("{");
    let valueStart = 0;
    let inComment = false;
    return line.replace(KEY_OR_HASH, (found: string, name: string | undefined, at: number) => {
      if (inComment) return found;
      if (name) {
        [key, valueStart] = [name.toLowerCase(), at + found.length];
        return found;
      }
      const before = line.slice(Math.max(valueStart, at - REACH), at).trimStart();
      const isText = belongsToValue({
        key,
        before,
        rest: line.slice(at, at + REACH).trimEnd(),
        opensLine: valueStart === 0 && before === "",
        inBraces: allInBraces || (firstBrace >= 0 && firstBrace < valueStart),
        line: index + 1,
      });
      // A `#` that follows no space opens no comment.
      inComment = !isText && /^\s?$/.test(line.charAt(at - 1)) && !isInQuotes(before);
      return isText ? standIn(found) : found;
    });
  });
  return shieldTitleOpening(shielded.join("\n"));
}

export function restoreSigns(text: string): string {
  return text.replace(STAND_INS, (mark) => SIGNS.charAt(mark.charCodeAt(0) - FIRST_STAND_IN));
}

function standIn(sign: string): string {
  return String.fromCharCode(FIRST_STAND_IN + SIGNS.indexOf(sign));
}

function isInQuotes(before: string): boolean {
  return before.split('"').length % 2 === 0;
}

function belongsToValue(hash: Hash): boolean {
  const { key, before, rest, opensLine, inBraces } = hash;
  if (key === "played") return NUMBERED_MOVE.test(rest);
  if (key === "rows") return /^[-o. ]*[-o.][o#. ]*$/i.test(before) && REST_OF_A_ROW.test(rest);
  if (/^(?:start|stacks|layers|height)$/.test(key))
    return BEFORE_A_LAYER.test(before) && HEX_LAYER.test(rest);

  const nameHasEnded = opensLine || /^["'|>]/.test(before) || (inBraces && /[,}]/.test(before));
  if (nameHasEnded) return false;
  if (key === "title") return belongsToTitle(hash);
  if (!/^colou?r$/.test(key)) return false;
  // Were `colour: red #dark` read whole, it would be another colour than red.
  if (before !== "" && /^#\d+ *(?:$|[,}])/.test(rest)) throw unclear(hash);
  return before === "" && /^#\w/.test(rest);
}

/** A comment has a space after its `#`, and a number or a tag has none. `# 2` alone is a number too. */
function belongsToTitle(hash: Hash): boolean {
  const { before, rest } = hash;
  if (/^[“„‘‚«][^”“’»]*$/.test(before)) return true;
  if (/^#(?:[^\s#]|$|\s+\d+ *(?:$|[#,}]))/.test(rest)) return true;
  if (before !== "" && /^#\s+\d/.test(rest)) throw unclear(hash);
  return false;
}

function unclear({ rest, line }: Hash): PuzzleFileError {
  const cause = `${quoted(rest)} may be a comment or part of the name; put the name in quotes`;
  return new PuzzleFileError("syntax", `line ${line}: ${cause}`);
}

/** A tag of YAML's own, an anchor that is used and an alias that has its anchor keep their meaning. */
function shieldTitleOpening(text: string): string {
  return text.replace(
    /([!&*@%])(?<=^ {0,8}title {0,8}: {1,40}.)(\S*)/im,
    (found: string, sign: string, word: string) => {
      const isYaml =
        (sign === "!" && /^![a-z]+$/.test(word)) ||
        (sign === "&" && word !== "" && text.includes(`*${word}`)) ||
        (sign === "*" && word !== "" && text.includes(`&${word}`));
      return isYaml ? found : standIn(sign) + word;
    },
  );
}
