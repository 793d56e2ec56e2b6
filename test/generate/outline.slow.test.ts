import { expect, test } from "vitest";
import { fairDaily, quickDaily } from "../../src/generate/fair.js";
import { outlineOf } from "../../src/generate/outline.js";

test.each(["solid", "layered"] as const)(
  "both generators of %s dailies keep off a board that is avoided",
  (stacks) => {
    for (const generate of [fairDaily, quickDaily]) {
      const outlineWithout = (avoided) =>
        outlineOf(generate("outline", "2027-01-04", { stacks, avoided }).puzzle.board);
      const usual = outlineWithout([]);
      expect(outlineWithout([usual])).not.toBe(usual);
    }
  },
);
