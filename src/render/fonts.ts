import { spawnSync } from "node:child_process";
import { packagePath } from "../packageRoot.js";
import { addFont, createCanvas } from "./canvas.js";

const FAMILY = "Hexasort Nunito";
addFont(FAMILY, packagePath("assets", "fonts", "Nunito-ExtraBold.ttf"));

/** Matches what our own font lacks: all but Latin, Cyrillic and punctuation. */
export const MISSING_GLYPHS = /[^ -~¡-¬®-ıĴ-žƠơƯưȘ-țЀ-џҐґẞẠ-ỹ–—‘’‚“”„•…€]/gu;

/** For measuring text. */
export const ruler = createCanvas(1, 1).getContext("2d");

let hanFamily: string | undefined;

/** Whether the text has a letter or a digit that our own font lacks. */
export function needsHostFont(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text.match(MISSING_GLYPHS)?.join("") ?? "");
}

/** On Linux, node-canvas looks for Han only in a font that has all of Simplified Chinese, which a Japanese one has not. */
function hostFamilyForHan(): string {
  // 65e5 is 日, which every such font has.
  const query = ["--format=%{family[0]}", "sans-serif:charset=65e5"];
  hanFamily ??= spawnSync("fc-match", query, { encoding: "utf8", timeout: 2000 }).stdout ?? "";
  return hanFamily;
}

/** Both canvas libraries go on to the host's fonts by themselves, for letters that the named fonts lack. */
export function fontFor(text: string, size: number): string {
  const families = [
    // node-canvas loses Khmer letters if it first tries a font without them, so this names none that exists.
    /\p{sc=Khmer}/u.test(text) ? "no font" : FAMILY,
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー〆]/u.test(text) && hostFamilyForHan(),
  ];
  return `${size}px ${families.flatMap((family) => (family ? `"${family}"` : [])).join()}`;
}
