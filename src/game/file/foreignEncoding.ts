import iconv from "iconv-lite";

const OPENING = "[“‘„‚«‹¿¡…–—]";
const LETTER = "[À-ÖØ-öø-ÿŠšŽžŒœŸ]";
const CLOSING = "[”’“‘»›…–—™®]";

/** A run of characters beyond ASCII as Western text has it: a few letters between marks, or one sign repeated. */
const WESTERN_RUN = new RegExp(`^(?:${OPENING}{0,3}${LETTER}{0,3}${CLOSING}{0,3}|([^ƒ\\ufffd])\\1*)$`);
const WORD_OF_ACCENTS = new RegExp(`(?<![a-z]|${LETTER})${LETTER}{3}(?![a-z])`, "i");
const SIGN_INSIDE_A_WORD = /\p{L}[³¹¿]\p{L}/u;

/** In order of how sure their signs are. Each `fits` text that the encoding would be used for. */
const CANDIDATES = [
  {
    name: "Shift-JIS (Japanese)",
    encoding: "shift_jis",
    // Its kana and common kanji begin with these bytes, which the others below hardly use.
    fits: (text: string, bytes: Buffer): boolean =>
      !/\p{Co}/u.test(text) && bytes.some((byte) => byte > 0x80 && byte < 0xa0),
  },
  {
    name: "Windows-1250 (Central European)",
    encoding: "windows-1250",
    fits: (text: string): boolean => /[a-z][łąż]|[łąż][a-z]/.test(text) && !/[^\0-\x7f]{5}/.test(text),
  },
  {
    name: "Windows-1251 (Cyrillic) or a code page like it",
    encoding: "windows-1251",
    fits: (text: string): boolean =>
      /[а-я]{3}|[А-Я]{5}/.test(text) && !/[а-џ][Ѐ-Я]|[Ѐ-Я]{2}[а-џ]|[¤¦¬±µ¶]/.test(text),
  },
  {
    name: "an East Asian encoding such as GBK, Big5, EUC-KR or EUC-JP",
    encoding: "gbk",
    fits: (text: string): boolean => /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text),
  },
] as const;

/**
 * For bytes that are no Unicode: the encoding that they seem to have, if as Windows-1252 they make no Western text.
 * It is a guess, good enough to name in a refusal but not to read a title by.
 */
export function foreignEncoding(source: Uint8Array): string | undefined {
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.byteLength);
  if (looksWestern(iconv.decode(bytes, "windows-1252"))) return undefined;
  if (isMostlyUtf8(bytes)) return "UTF-8 mixed with another encoding";
  return CANDIDATES.find(({ encoding, fits }) => {
    const text = iconv.decode(bytes, encoding);
    return !text.includes("\ufffd") && fits(text, bytes);
  })?.name;
}

/** Other encodings make a valid character now and then by chance, but seldom a Latin letter. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString("utf8");
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const broken = count(/\ufffd/g);
  return count(/[À-ÿ]/g) >= broken || count(/[^\0-\x7f\ufffd]/gu) > 3 * broken;
}

function looksWestern(text: string): boolean {
  const runs = text.match(/[^\0-\x7f\u00a0]+/g) ?? [];
  return (
    runs.every((run) => WESTERN_RUN.test(run)) &&
    !WORD_OF_ACCENTS.test(text) &&
    !SIGN_INSIDE_A_WORD.test(text)
  );
}
