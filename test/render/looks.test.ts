import { describe, expect, it } from "vitest";
import { planLegend } from "../../src/render/legend.js";
import { lookKey, looksOf } from "../../src/render/looks.js";
import { PAINTS } from "../../src/render/paints.js";
import { range } from "./support.js";

const paintsOf = (colours) => looksOf({ colours }).map(({ paint }) => paint.name);

function luminance(colour) {
  const [red, green, blue] = colour.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

describe("colours", () => {
  it("are drawn as themselves, whatever comes before them", () => {
    expect(paintsOf(["apple", "red1", "Red", "gray", "blue"])).toEqual([
      "green",
      "brown",
      "red",
      "grey",
      "blue",
    ]);
  });

  it("stay distinct in paint when their names differ by a number", () => {
    const paints = paintsOf([...[1, 2, 3].flatMap((n) => [`red${n}`, `blue${n}`, `green${n}`]), "black"]);
    expect(paints.slice(0, 3)).toEqual(["red", "blue", "green"]);
    expect(new Set(paints).size).toBe(10);
  });

  it("come from a colour's code where it is written as one", () => {
    const looks = looksOf({ colours: ["#ff0", "#008000", "#f00", "#000"] });
    expect(looks.map(({ paint }) => paint.name)).toEqual(["yellow", "green", "red", "black"]);
  });

  it("have a symbol each up to 16, and a look each up to 256", () => {
    const looks = looksOf({ colours: range(256).map(String) });
    expect(new Set(looks.slice(0, 16).map(({ symbol }) => symbol)).size).toBe(16);
    expect(new Set(looks.map(lookKey)).size).toBe(256);
  });

  it.each(PAINTS)("$name carries its height with a contrast of 3 to 1", ({ face, ink }) => {
    const [dark, light] = [luminance(face), luminance(ink)].sort((a, b) => a - b);
    expect((light + 0.05) / (dark + 0.05)).toBeGreaterThan(3);
  });

  it("are named in a legend unless anybody can name them", () => {
    const puzzle = { colours: ["red", "red2", "navy", "红色", "black"] };
    const { rows } = planLegend(puzzle, looksOf(puzzle), 800);
    expect(rows.flat().map(({ name }) => name)).toEqual(["red2", "navy", "4"]);
  });
});
