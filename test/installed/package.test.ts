import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packagePath } from "../../src/packageRoot.js";
import { scratchFolder } from "../support/database.js";
import { runLight } from "../support/library.js";
import { expectWorking, npm, run } from "./installed.js";

const TIMEOUT = { timeout: 600_000 };

async function installed(source, env = {}) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), "{}");
  await npm(folder, ["install", source], env);
  await expectWorking(join(folder, "node_modules/.bin/hexasort"), folder);
  expect(existsSync(join(folder, "node_modules/hexasort-discord/data"))).toBe(false);
  return folder;
}

test("installed from `npm pack`, it runs, and the solver's example compiles and runs", TIMEOUT, async () => {
  const packed = scratchFolder();
  await npm(packagePath(), ["pack", "--pack-destination", packed]);
  const folder = await installed(join(packed, readdirSync(packed)[0]));

  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(packagePath("docs/solver.md"), "utf8"));
  const misuse = `// @ts-expect-error\nexport const misuse = () => new Solver("not a puzzle");\n`;
  writeFileSync(join(folder, "example.mts"), example + misuse);
  const options = ["--strict", "--module", "nodenext", "--target", "es2023", "example.mts"];
  await run(folder, process.execPath, [packagePath("node_modules/typescript/bin/tsc"), ...options]);
  expect(await runLight(folder, "example.mjs")).toMatch(/^play \[ \d, \d, \d \]\n\S.+\n$/);
});

test("installed from a git URL on a production host, it runs", TIMEOUT, async () => {
  const folder = await installed(`git+${pathToFileURL(packagePath())}`, { NODE_ENV: "production" });
  expect(existsSync(join(folder, "node_modules/hexasort-discord/dist/src/index.d.ts"))).toBe(true);
});
