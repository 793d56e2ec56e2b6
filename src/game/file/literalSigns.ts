import { PuzzleFileError, quoted } from "./error.js";

/**
 * YAML gives some signs a meaning that drops text without a word: `title: Weekly #1` ends in a comment, and
 * `title: !Wow two` begins with a tag. Where a sign is plainly part of the text, it is swapped for one of Unicode's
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
const NUMBERED_MOVE = /^#\d+ ?[a-z]{1,2} *(?:$|[,;\]#]|\d)/i;
const REST_OF_A_ROW = /^#[#. ]*o[o#. ]*$/i;

export function shieldSigns(text: string): string {
  let key = "";
  const lines = text.split("\n").map((line, index) => {
    let valueStart = 0;
    let inComment = false;
    return line.replace(KEY_OR_HASH, (found: string, name: string | undefined, at: number) => {
      if (inComment) return found;
      if (name) {
        [key, valueStart] = [name.toLowerCase(), at + found.length];
        return found;
      }
      const before = line.slice(Math.max(valueStart, at - REACH), at).trimStart();
      const rest = line.slice(at, at + REACH).trimEnd();
      const opensLine = valueStart === 0 && before === "";
      const isName = /^(?:title|colou?r)$/.test(key) && !opensLine;
      const isText = isName ? continuesName(before, rest, index + 1) : continuesValue(key, before, rest);
      // A `#` that follows no space opens no comment.
      inComment = !isText && /^\s?$/.test(line.charAt(at - 1)) && !isInQuotes(before);
      return isText ? standIn(found) : found;
    });
  });
  return shieldTitleOpening(lines.join("\n"));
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

/** A comment has a space after its `#`, and a number has none. `# 2` alone is a number too. */
function continuesName(before: string, rest: string, line: number): boolean {
  if (/^(?:["'|>]|.*[\]},] *$)/.test(before)) return false;
  if (/^[“„‘‚«][^”“’»]*$/.test(before)) return true;
  if (/^#(?:[^\s#]|$| +\d+ *(?:$|[#,}]))/.test(rest)) return true;
  if (before === "" || !/^# +\d/.test(rest)) return false;
  const cause = `${quoted(rest)} may be a comment or part of the name; put the name in quotes`;
  throw new PuzzleFileError("syntax", `line ${line}: ${cause}`);
}

function continuesValue(key: string, before: string, rest: string): boolean {
  if (key === "played") return NUMBERED_MOVE.test(rest);
  if (key === "rows") return /^[-o. \ufdd0]*[-o.][o#. ]*$/i.test(before) && REST_OF_A_ROW.test(rest);
  return /(?:^|[-[{,;:]|\bon|\bover|\bof|\b[a-z]{1,2}) *$/i.test(before) && HEX_LAYER.test(rest);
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
