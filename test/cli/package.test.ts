import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { packagePath } from "../../src/packageRoot.js";
import { runLight } from "../support/library.js";

test("the entry point loads neither discord.js, Prisma nor canvas", async () => {
  const load = (name) =>
    runLight(
      packagePath(),
      "--input-type=module",
      "-e",
      `console.log(Object.keys(await import("${name}")).join())`,
    );
  expect((await load("hexasort-discord")).trim().split(",")).toEqual(
    expect.arrayContaining(["Solver", "puzzleFromFile", "startPosition", "generateDaily", "partitionPuzzle"]),
  );
  await expect(load("hexasort-discord/dist/src/discord/login.js")).rejects.toThrow("it loads discord.js");
});

test.each([
  ["dist/src/solver/solver.js"],
  ["dist/src/solver/solver", "dist/src/solver/solver.js"],
  ["dist/commands", "dist/commands/index.js"],
  ["bin/hexasort.js"],
  ["assets/puzzle.schema.json"],
  ["package.json"],
])("the deep path %s resolves as it did without an entry point", (path, file = path) => {
  expect(createRequire(import.meta.url).resolve(`hexasort-discord/${path}`)).toBe(packagePath(file));
});
