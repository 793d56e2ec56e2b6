import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { explainLoadFailure } from "../../src/nativePackage.js";
import { packagePath } from "../../src/packageRoot.js";
import { hexasort } from "../support/cli.js";
import { scratchFolder } from "../support/database.js";
import { LOCKED, SYSTEMS, without } from "../support/systems.js";

const nameOf = (path) => path.split("node_modules/").at(-1);

/** Each package that comes with a binary for each system, and the lock's entries for those. */
const NATIVE = Object.entries(LOCKED)
  .map(([path, { optionalDependencies = {} }]) => ({
    name: nameOf(path),
    binaries: Object.keys(optionalDependencies)
      .filter((name) => /(linux|darwin|win32)-/.test(name))
      .map((name) => LOCKED[`${path}/node_modules/${name}`] ?? LOCKED[`node_modules/${name}`]),
  }))
  .filter(({ binaries }) => binaries.length > 0);

test.each(SYSTEMS)("the lock file has a checked binary of every package for $os $cpu", ({ os, cpu }) => {
  const fits = (binary) => binary?.integrity && binary.os.includes(os) && binary.cpu.includes(cpu);
  const served = NATIVE.filter(({ binaries }) => binaries.some(fits)).map(({ name }) => name);
  expect(served).toEqual(expect.arrayContaining(["@napi-rs/canvas", "libsql", "esbuild", "typescript"]));
  expect(NATIVE.filter(({ name }) => name !== "canvas" && !served.includes(name))).toEqual([]);
});

test("only canvas, which has a fallback, has binaries without a checksum, and no registry is named", () => {
  const paths = Object.keys(LOCKED).filter(Boolean);
  expect(paths.filter((path) => !LOCKED[path].integrity && !nameOf(path).startsWith("canvas-"))).toEqual([]);
  expect(paths.filter((path) => LOCKED[path].resolved)).toEqual([]);
  // `npm ci` refuses a lock file that lacks one of them.
  expect(NATIVE.find(({ name }) => name === "canvas").binaries).not.toContain(undefined);
});

test("only the canvas library that draws is loaded", () => {
  const script = `
    const { CANVAS_LIBRARY } = await import("./dist/src/render/canvas.js");
    const { cache } = (await import("node:module")).createRequire(import.meta.url);
    console.log(JSON.stringify([CANVAS_LIBRARY, ...Object.keys(cache).filter((file) => file.endsWith(".node"))]));`;
  const loaded = (env) =>
    JSON.parse(
      execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: packagePath(), env }),
    );
  const fallback = ["@napi-rs/canvas", expect.stringContaining("skia")];
  const first = ["canvas", expect.not.stringContaining("skia")];
  const hasFirst = readdirSync(packagePath("node_modules")).some((name) => name.startsWith("canvas-"));
  expect(loaded({})).toEqual(hasFirst ? first : fallback);
  expect(loaded(without(/^canvas-/))).toEqual(fallback);
});

test("doctor and render name each package that cannot load, and what to do", async () => {
  const settings = without(/^(canvas-|@napi-rs\/canvas-|@libsql\/\w+-(x64|arm))/);
  const advice = `cannot load: no binary for ${process.platform} ${process.arch} is installed. Run \`npm ci\``;
  const folder = scratchFolder();
  const [doctor, render] = await Promise.all([
    hexasort(folder, ["doctor"], settings),
    hexasort(folder, ["render", packagePath("assets/examples/narrow-bridge.json")], settings),
  ]);
  const noCanvas = `canvas cannot load, and its fallback @napi-rs/canvas ${advice}`;
  expect(doctor.code).toBe(1);
  expect(doctor.stdout).toContain(`FAIL Database: libsql ${advice}`);
  expect(doctor.stdout).toContain(`FAIL Pictures: ${noCanvas}`);
  expect(render).toMatchObject({ code: 2, stderr: expect.stringContaining(noCanvas) });
  expect(render.stderr.trim().split("\n")).toHaveLength(1);
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ["win32", "The specified module could not be found.\r\nC:\\index.node", /found\. C:.*Visual C\+\+/],
  ["linux", "version `GLIBC_2.28' not found", /GLIBC_2\.28.*C library may be too old/],
])("on %s, a binary that the system refuses is told from a missing one", (platform, message, expected) => {
  const cause = Object.assign(new Error(message), { code: "ERR_DLOPEN_FAILED" });
  expect(explainLoadFailure(new Error("no binding", { cause }), { platform, arch: "x64" })).toMatch(expected);
});
