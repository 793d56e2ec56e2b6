import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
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
    ["红 2", "fallback"],
    ["\ud800", "fallback"],
  ])("%j is drawn as %j", (text, drawn) => {
    expect(printable(text, "fallback")).toBe(drawn);
  });

  it("never asks for a character that the font lacks", () => {
    const ranges = fontRanges();
    const kept = new Set(range(0x10000).flatMap((code) => [...printable(String.fromCharCode(code), "")]));
    const inFont = (code) => ranges.some(([first, last]) => code >= first && code <= last);
    expect(kept.size).toBeGreaterThan(400);
    expect([...kept].filter((character) => !inFont(character.codePointAt(0)))).toEqual([]);
  });

  it("is cut to a width only when it is too long", () => {
    expect(truncateToWidth("red", 20, 100)).toBe("red");
    const cut = truncateToWidth("W".repeat(200), 20, 100);
    expect(cut).toMatch(/^W+…$/);
    expect(textWidth(cut, 20)).toBeLessThanOrEqual(100);
  });
});
