import { build } from "esbuild";
import { expect, it, vi } from "vitest";
import { atOnce, inSlices, SharedWork } from "../../src/render/steps.js";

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
  expect([await inSlices(busyFor(30)), ran]).toEqual([30, true]);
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
  expect([atOnce(work.join("a", job)), atOnce(first)]).toEqual([1, 1]);
  for (const steps of [work.join("b", job), later]) expect(() => atOnce(steps)).toThrow("the second fails");
  expect(atOnce(work.join("b", job))).toBe(3);
});

it("the looks and the layout need neither canvas nor Node", async () => {
  const modules = ["looks", "symbolPaths", "altText", "layout/layout"];
  const { metafile } = await build({
    entryPoints: modules.map((name) => `src/render/${name}.ts`),
    bundle: true,
    platform: "browser",
    outdir: "unwritten",
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => path.includes("canvas"))).toEqual([]);
});
