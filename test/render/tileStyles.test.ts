import { describe, expect, it } from "vitest";
import { COLOUR_SCHEMES } from "../../src/render/colourSchemes.js";
import { planLegend } from "../../src/render/legend.js";
import { tileStyleKey, tileStylesOf } from "../../src/render/tileStyles.js";
import { range } from "./support.js";

const schemesOf = (colours) => tileStylesOf({ colours }).map(({ scheme }) => scheme.name);

function luminance(colour) {
  const [red, green, blue] = colour.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

describe("colours", () => {
  it("are drawn as themselves, whatever comes before them", () => {
    expect(schemesOf(["apple", "red1", "Red", "gray", "blue"])).toEqual([
      "green",
      "brown",
      "red",
      "grey",
      "blue",
    ]);
  });

  it("stay distinct in colour scheme when their names differ by a number", () => {
    const schemes = schemesOf([...[1, 2, 3].flatMap((n) => [`red${n}`, `blue${n}`, `green${n}`]), "black"]);
    expect(schemes.slice(0, 3)).toEqual(["red", "blue", "green"]);
    expect(new Set(schemes).size).toBe(10);
  });

  it("come from a colour's code where it is written as one", () => {
    const tileStyles = tileStylesOf({ colours: ["#ff0", "#008000", "#f00", "#000"] });
    expect(tileStyles.map(({ scheme }) => scheme.name)).toEqual(["yellow", "green", "red", "black"]);
  });

  it("have a symbol each up to 16, and a style each up to 256", () => {
    const tileStyles = tileStylesOf({ colours: range(256).map(String) });
    expect(new Set(tileStyles.slice(0, 16).map(({ symbol }) => symbol)).size).toBe(16);
    expect(new Set(tileStyles.map(tileStyleKey)).size).toBe(256);
  });

  it.each(COLOUR_SCHEMES)("$name carries its height with a contrast of 3 to 1", ({ face, ink }) => {
    const [dark, light] = [luminance(face), luminance(ink)].sort((a, b) => a - b);
    expect((light + 0.05) / (dark + 0.05)).toBeGreaterThan(3);
  });

  it("are named in a legend unless anybody can name them", () => {
    const puzzle = { colours: ["red", "red2", "navy", "🍎", "black"] };
    const { rows } = planLegend(puzzle, tileStylesOf(puzzle), 800);
    expect(rows.flat().map(({ name }) => name)).toEqual(["red2", "navy", "4"]);
  });
});
