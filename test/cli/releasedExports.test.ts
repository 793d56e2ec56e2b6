import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { packagePath } from "../../src/packageRoot.js";

test("every module and export of 0.2.0, which has all of 0.1.0's, is still there", async () => {
  const released = readFileSync(packagePath("test/fixtures/exports-0.2.0.txt"), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(" "));
  // Read, not run: some modules start the command line.
  const { metafile } = await build({
    absWorkingDir: packagePath("."),
    entryPoints: released.map(([module]) => module.replace(/js$/, "ts")),
    outdir: "unwritten",
    format: "esm",
    metafile: true,
    write: false,
  });
  const today = new Map(
    Object.values(metafile.outputs).map(({ entryPoint, exports }) => [entryPoint, exports]),
  );
  const missing = released.flatMap(([module, ...names]) =>
    names
      .filter((name) => !today.get(module.replace(/js$/, "ts")).includes(name))
      .map((name) => `${module}: ${name}`),
  );
  expect(released.length).toBeGreaterThan(300);
  expect(missing).toEqual([]);
});
