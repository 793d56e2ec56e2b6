import { fontFor, MISSING_GLYPHS, needsHostFont, ruler } from "./fonts.js";

/** Unicode keeps this code point unassigned, so it is drawn as the box that stands for a missing glyph. */
const IN_NO_FONT = "\uffff";
const MEASURES = ["width", "actualBoundingBoxAscent", "actualBoundingBoxDescent"] as const;

/** What a name can be read without, and fonts often lack: emoji, accents that stand alone, and optional vowel signs. */
const DECORATION =
  /[\p{S}\p{C}\p{Default_Ignorable_Code_Point}]|(?=\p{M})[\p{sc=Inherited}\p{sc=Arabic}\p{sc=Hebrew}]/u;
const SHARED_BY_SCRIPTS = /\p{sc=Common}/u;
const HALF_AND_FULL_WIDTH = /[\uff00-\uffef]+/g;
/** Persian spells words with it. */
const NON_JOINER = "\u200c";

/** Neither canvas library says whether it found a glyph, so this compares the character's measures with the box's. */
function canDraw(character: string, previous: string): boolean {
  // A sign such as the Japanese "ー" is looked for in the font of the letter before it.
  const before = (SHARED_BY_SCRIPTS.test(character) && previous) || "a";
  // Without their font, these Thai and Lao vowels are drawn as two boxes. Their second halves are drawn as one.
  const probe = before + character.replace("ำ", "า").replace("ຳ", "າ");
  ruler.font = fontFor(probe, 100);
  const [found, box] = [ruler.measureText(probe), ruler.measureText(before + IN_NO_FONT)];
  return MEASURES.some((measure) => found[measure] !== box[measure]);
}

const blockOf = (character: string): number => (character.codePointAt(0) ?? 0) >> 8;

/** The part of a text that is drawn with the help of the host's fonts. Undefined if they lack one of its letters. */
export function inHostFonts(text: string): string | undefined {
  // NFKC on all of it would take Thai vowels apart, and join Korean letters that are meant to stand alone.
  const normal = text
    .normalize("NFC")
    .replace(HALF_AND_FULL_WIDTH, (run) => run.normalize("NFKC"))
    .replace(MISSING_GLYPHS, (sign) =>
      needsHostFont(sign.normalize("NFKC")) ? sign : sign.normalize("NFKC"),
    );
  let [kept, letter] = ["", ""];
  for (const character of normal) {
    if (!character.match(MISSING_GLYPHS) || character === NON_JOINER) kept += character;
    else if (DECORATION.test(character)) continue;
    // A font that has a script's letters also has its marks.
    else if (/\p{M}/u.test(character)) kept += blockOf(character) === blockOf(letter) ? character : "";
    else if (!needsHostFont(character))
      kept += !SHARED_BY_SCRIPTS.test(character) && canDraw(character, letter) ? character : " ";
    else if (canDraw(character, letter)) kept += character;
    else return undefined;
    if (/\p{L}/u.test(character) && !SHARED_BY_SCRIPTS.test(character)) letter = character;
  }
  return /[\p{L}\p{N}]/u.test(kept) ? kept : undefined;
}
