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
  await expect(load("./dist/src/discord/login.js")).rejects.toThrow("it loads discord.js");
});

test("the package offers only its entry point", () => {
  const { resolve } = createRequire(import.meta.url);
  expect(() => resolve("hexasort-discord/dist/src/solver/solver.js")).toThrow('not defined by "exports"');
});
