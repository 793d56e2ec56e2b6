import { describe, expect, it } from "vitest";
import { renderRules } from "../../src/render/rules.js";
import { renderScoreChart } from "../../src/render/scoreChart.js";
import { renderTeaser } from "../../src/render/teaser.js";
import { THEME } from "../../src/render/theme.js";
import { english } from "../../src/text/english.js";
import { decode, positionOf, range } from "./support.js";

describe("the teaser", () => {
  const teaser = (stacks, rest = {}, caption = "#12") =>
    renderTeaser(positionOf(stacks, [], rest).puzzle, caption, english());

  it("shows the shape, the goal and the caption, and nothing of the stacks", async () => {
    const plain = await teaser([["red", 4]]);
    expect(
      plain.equals(
        await teaser([
          ["apple", 9],
          ["blue", 1],
        ]),
      ),
    ).toBe(true);
    expect(plain.equals(await teaser([["red", 4]], { goal: "fitting" }))).toBe(false);
    expect(plain.equals(await teaser([["red", 4]], { board: { rows: ["o o"] } }))).toBe(false);
    expect(plain.equals(await teaser([["red", 4]], {}, "#13"))).toBe(false);
  });

  it("leaves out what the font cannot draw", async () => {
    expect((await teaser([["red", 4]], {}, "#12 🔥")).equals(await teaser([["red", 4]]))).toBe(true);
  });
});

describe("the score chart", () => {
  const chart = async (counts) =>
    decode(
      await renderScoreChart(
        counts.map((count, score) => ({ label: `${score}`, count })),
        english(),
      ),
    );

  it("draws bars in proportion", async () => {
    const picture = await chart([2, 8]);
    expect(picture.share(THEME.gold) / picture.share(THEME.link)).toBeCloseTo(4, 0);
  });

  it.each([[[]], [[0, 0]], [range(12).map(() => 0)]])("has no longest bar for %j", async (counts) => {
    expect((await chart(counts)).share(THEME.gold)).toBe(0);
  });
});

describe("the rules", () => {
  it("come as four different pictures with alt text", async () => {
    const pictures = await renderRules("solid", english());
    expect(new Set(pictures.map(({ png }) => png.toString("base64"))).size).toBe(4);
    for (const { png, alt } of pictures) {
      expect((await decode(png)).share(THEME.cell)).toBeGreaterThan(0.02);
      expect(alt).toMatch(/^.{40,1024}$/);
    }
  });
});
