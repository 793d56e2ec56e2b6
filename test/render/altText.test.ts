import { describe, expect, it } from "vitest";
import { describePosition } from "../../src/render/altText.js";
import { cellName } from "../../src/rules/cellName.js";
import { english } from "../../src/text/english.js";
import { completeEdges, positionOf, range } from "./support.js";

describe("alt text", () => {
  it("says all that the picture shows", () => {
    const stacks = [
      ["red", 4],
      ["red", 3],
      ["blue", 5],
      ["red", 6],
    ];
    const position = positionOf(stacks, ["A", "B"], { board: { rows: ["o o o"] } });
    expect(describePosition({ position, status: "winnable", hint: 2 }, english())).toBe(
      "Empty the board. Stacks clear at 10. Can still be won. Last move: red 3 + 4 = 7 on B. Next, stack 3 of 4: blue 5. " +
        "Hint: C. On the board: B red 7. Empty: A, C. Coming: red 6. Touching: A-B, B-C.",
    );
  });

  it("tells of a win", () => {
    const position = positionOf([["red", 10]], ["A"], { board: { rows: ["o"] } });
    expect(describePosition({ position, status: "won" }, english())).toContain(
      "You won! Last move: red 10 cleared on A. No stack is left.",
    );
  });

  it("leaves nothing out of the largest daily", () => {
    const stacks = range(26).map((index) => [["yellow", "orange", "purple"][index % 3], 2]);
    const position = positionOf(stacks, ["A", "B", "C"], {
      board: { rows: ["o o o o", " o o o o", "o o o o"] },
    });
    expect(describePosition({ position, status: "lost", hint: 5 }, english())).not.toContain("more");
  });

  it("stays within Discord's 1,024 characters at the limits, and says what it left out", () => {
    const stacks = range(200).map((index) => [`${"🍎".repeat(30)}${index % 16}`, 400_000]);
    const board = { vertices: 61, edges: completeEdges(61) };
    const position = positionOf(stacks, range(40).map(cellName), { board, threshold: 1_000_000 });
    const text = describePosition({ position, status: "unknown", hint: 60 }, english());
    expect(text.length).toBeLessThanOrEqual(1024);
    expect(text).toContain("Stacks clear at 1,000,000.");
    expect(text).toMatch(/Hint: BI\..*Coming: .* and \d+ more\. Touching: /);
  });
});
