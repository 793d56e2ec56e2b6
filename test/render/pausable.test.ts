import { build } from "esbuild";
import { expect, it, vi } from "vitest";
import { runAtOnce, runInSlices, SharedWork } from "../../src/render/pausable.js";

it("long work lets the event loop run", async () => {
  let [now, ran] = [0, false];
  vi.spyOn(performance, "now").mockImplementation(() => now);
  function* busyFor(ms) {
    for (; now < ms; now++) yield;
    return ms;
  }
  setTimeout(() => {
    ran = true;
  });
  expect([await runInSlices(busyFor(30)), ran]).toEqual([30, true]);
});

it("callers who want the same thing share one job, and its failure", () => {
  const work = new SharedWork();
  let begun = 0;
  function* job() {
    const number = ++begun;
    yield;
    if (number === 2) throw new Error("the second fails");
    return number;
  }
  const [first, later] = [work.join("a", job), work.join("b", job)];
  first.next();
  later.next();
  expect([runAtOnce(work.join("a", job)), runAtOnce(first)]).toEqual([1, 1]);
  for (const steps of [work.join("b", job), later])
    expect(() => runAtOnce(steps)).toThrow("the second fails");
  expect(runAtOnce(work.join("b", job))).toBe(3);
});

it("the tile styles and the layout need neither canvas nor Node", async () => {
  const modules = [
    "src/render/tileStyles.ts",
    "src/render/symbolPaths.ts",
    "src/render/altText.ts",
    "src/render/layout/layout.ts",
  ];
  const { metafile } = await build({
    entryPoints: modules,
    bundle: true,
    platform: "browser",
    outdir: "unwritten",
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => path.includes("canvas"))).toEqual([]);
});
