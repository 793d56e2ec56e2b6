import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { needsHostFont } from "../../src/render/fonts.js";
import { printable, textWidth, truncateToWidth } from "../../src/render/text.js";
import { range } from "./support.js";

/** The ranges of the font's character map (format 4). */
function fontRanges() {
  const font = readFileSync("assets/fonts/Nunito-ExtraBold.ttf");
  const cmap = font.readUInt32BE(font.indexOf("cmap") + 8);
  const table = cmap + font.readUInt32BE(cmap + 8);
  expect(font.readUInt16BE(table)).toBe(4);
  const count = font.readUInt16BE(table + 6) / 2;
  return range(count - 1).map((index) => [
    font.readUInt16BE(table + 16 + 2 * (count + index)),
    font.readUInt16BE(table + 14 + 2 * index),
  ]);
}

describe("text", () => {
  it.each([
    ["Äpfel", "Äpfel"],
    ["A\u0308pfel", "Äpfel"],
    ["красный", "красный"],
    ["ｒｅｄ", "red"],
    ["hot 🔥\n red\u202e\0", "hot red"],
    ["🍎", "fallback"],
    ["\u3164\u200c", "fallback"],
    ["\ud800", "fallback"],
  ])("%j is drawn as %j", (text, drawn) => {
    expect(printable(text, "fallback")).toBe(drawn);
  });

  it("asks our font for no character that it lacks", () => {
    const ranges = fontRanges();
    const signs = range(0x10000).map((code) => String.fromCharCode(code));
    const kept = new Set(
      signs.flatMap((sign) => (needsHostFont(sign.normalize("NFKC")) ? [] : [...printable(sign, "")])),
    );
    const inFont = (code) => ranges.some(([first, last]) => code >= first && code <= last);
    expect(kept.size).toBeGreaterThan(400);
    expect([...kept].filter((character) => !inFont(character.codePointAt(0)))).toEqual([]);
  });

  it("is cut to a width only when it is too long", () => {
    expect(truncateToWidth("red", 20, 100)).toBe("red");
    const cut = truncateToWidth("W".repeat(200), 20, 100);
    expect(cut).toMatch(/^W+…$/);
    expect(textWidth(cut, 20)).toBeLessThanOrEqual(100);
    for (const width of range(20))
      expect(truncateToWidth("W𠮷".repeat(50), 20, 50 + 5 * width)).not.toMatch(/\p{Cs}/u);
  });
});
