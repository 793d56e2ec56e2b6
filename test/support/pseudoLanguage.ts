import { startPosition } from "../../src/rules/position.js";
import { Solver } from "../../src/solver/solver.js";
import { sourceOf } from "../../src/text/languages.js";
import { EIGHT_WEEKS } from "./eightWeeks.js";

// English with each letter swapped for one of another alphabet, so that every word shows which language it came from.
// The locales are Discord's, have no file, and word their lists and dates without Latin letters.

export const PLAYERS = { locale: "uk", letter: (index) => 0x430 + index, alphabet: /\p{Script=Cyrillic}+/gu };
export const SERVERS = { locale: "el", letter: (index) => 0x101 + 2 * (index % 24), alphabet: /[Ā-ı]+/gu };

const SYNTAX_OR_LETTER = /^#.*|^[\w-]+ =|^ +\*?\[\w+\]|\{[^{}\n]*(?:\}|->)|([a-z])/gim;

export function pseudoSource({ letter }) {
  // A language's name for itself is shown in other languages too.
  const source = sourceOf("en").replace(/^language-name = .*/m, "language-name = 🌐");
  return source.replace(SYNTAX_OR_LETTER, (syntax, latin) => {
    if (!latin) return syntax;
    const swapped = String.fromCodePoint(letter(latin.toLowerCase().charCodeAt(0) - 97));
    return latin < "a" ? swapped.toUpperCase() : swapped;
  });
}

/** Two names, and the timestamps that Discord words itself. */
const IN_ANY_LANGUAGE = /Hexasort|UTC|<t:\d+:\w>/g;
/** A capital that stands alone is a cell. */
const ENGLISH = /[A-Za-z]{2,}|[a-z]/g;

/** The words of this text that are English, or of the other pseudo-language. */
export function strayWords(text, language) {
  const other = language === PLAYERS ? SERVERS : PLAYERS;
  const read = text.replace(IN_ANY_LANGUAGE, "");
  return [...(read.match(ENGLISH) ?? []), ...(read.match(other.alphabet) ?? [])];
}

/** A real daily, as `startWorld` takes it. */
export function realDaily(stacks) {
  const { file, puzzle } = EIGHT_WEEKS.find((daily) => daily.stacks === stacks && daily.file.sight > 0);
  return { file, line: new Solver(puzzle).solve(startPosition(puzzle), {}).moves };
}
