import { describe, expect, test } from "vitest";
import { inARow, isCutOff, isLost } from "./draws.js";

describe("islands", () => {
  // biome-ignore format: a table
  test.each([
    ["no stack to come, and two small islands",   true,  4, { A: "red 5", C: "red 5" }, ["blue 10"]],
    ["no stack to come, and just enough tiles",   false, 3, { A: "red 5", B: "blue 5 on red 5" }, ["blue 5"]],
    ["the colour twice in one stack",             false, 4, { A: "red 4", B: "blue 5 on red 3 on green 10 on red 3" }, ["blue 5"]],
    ["one stack, and one cell beside both",       false, 3, { A: "red 4", C: "red 4" }, ["red 2"]],
    ["one stack, and no cell beside both",        true,  4, { A: "red 4", D: "red 4" }, ["red 2"]],
    ["one stack, which needs the large island",   true,  6, { A: "red 4", D: "red 5", E: "blue 5 on red 5" }, ["red 2", "blue 5"]],
    ["one stack, which just does without it",     false, 6, { A: "red 4", D: "red 5", E: "blue 5 on red 5" }, ["red 6", "blue 5"]],
    ["one stack, which reaches it",               false, 5, { A: "red 4", C: "blue 5 on red 5", D: "green 5 on red 5" }, ["green 5", "red 2 on blue 5"]],
    ["one stack for two colours, far apart",      true,  4, { A: "red 5", D: "blue 5" }, ["red 5 on blue 5"]],
    ["a stack for each of them",                  false, 4, { A: "red 5", D: "blue 5" }, ["red 5", "blue 5"]],
    ["two stacks for three islands, two close",   false, 6, { A: "red 4", C: "red 4", F: "red 5" }, ["red 2", "red 5"]],
    ["two stacks for three islands, far apart",   true,  7, { A: "red 4", D: "red 4", G: "red 4" }, ["red 6", "red 6"]],
    ["three stacks for them",                     false, 7, { A: "red 4", D: "red 4", G: "red 4" }, ["red 6", "red 6", "red 6"]],
  ])("%s", (name, cutOff, cells, start, stacks) => {
    const position = inARow(cells, start, stacks);
    expect(isCutOff(position)).toBe(cutOff);
    if (cutOff) expect(isLost(position), name).toBe(true);
  });

  test("are reached if any choice of cells does it, and not only the first", () => {
    // biome-ignore format: a list of edges
    const board = { vertices: 6, edges: [[0, 5], [1, 4], [2, 3], [2, 4]] };
    const position = inARow(6, { D: "red 4", E: "red 4", F: "red 5" }, ["red 2", "red 5"], { board });
    expect([isCutOff(position), isLost(position)]).toEqual([false, false]);
  });

  test("mean nothing in Fitting, and are left out on a board of more than 32 cells", () => {
    expect(isCutOff(inARow(4, { A: "red 4", D: "red 4" }, ["red 2"], { goal: "fitting" }))).toBe(false);
    const position = inARow(34, { AE: "red 4", AG: "red 4" }, ["red 2"]);
    expect([isCutOff(position), isLost(position)]).toEqual([false, false]);
  });
});
