import { expect, test } from "vitest";
import { fairDaily } from "../../src/generate/fair.js";
import { outlineOf } from "../../src/generate/outline.js";

test.each(["solid", "layered"] as const)("a %s daily does not use a board that is avoided", (stacks) => {
  const outlineWithout = (avoided) =>
    outlineOf(fairDaily("outline", "2027-01-04", { stacks, avoided }).puzzle.board);
  const usual = outlineWithout([]);
  expect(outlineWithout([usual])).not.toBe(usual);
});
