import { readdirSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { pageFile } from "../../src/web/server/pageFiles.js";

const NEWER_SCRIPT =
  /AbortSignal\.(timeout|any)|structuredClone|BroadcastChannel|OffscreenCanvas|requestIdleCallback|\.roundRect\(|\.locks\b|\.(findLast|hasOwn|groupBy)\(|\.withResolvers\(|\.requestSubmit\(|\(\?<[=!]|\bstatic\{/g;
const NEWER_STYLE =
  /:has\(|light-dark\(|color-mix\(|@container|@layer|[{;]&|(?<!--vh: ?|height: ?)\b[\d.]+[dsl]v[hw]/g;

const filesOf = (page, pattern) =>
  readdirSync(`dist/pages/${page}`)
    .filter((name) => pattern.test(name))
    .map((name) => String(pageFile(page, name)!.body));

test.each(["board", "playground"])("the %s uses nothing that Safari 15 lacks", (page) => {
  const [scripts, styles] = [filesOf(page, /\.js$/), filesOf(page, /\.css$/)];
  expect(Math.min(scripts.length, styles.length)).toBeGreaterThan(0);
  expect([
    ...(scripts.join().match(NEWER_SCRIPT) ?? []),
    ...(styles.join().match(NEWER_STYLE) ?? []),
  ]).toEqual([]);
});

test("the methods that the page supplies do what the standard's do", () => {
  const uses = `JSON.stringify([[3, 1, 2, 1], Int8Array.of(3, 1, 2, 1)].map((list) => [
    list.at(-1), list.at(0), list.at(9), list.findLastIndex((one) => one > 1), list.findLastIndex((one) => one > 5),
    list.toReversed(), list.toSorted(), list.toSorted((a, b) => b - a), list.with(-1, 7), list.with(0, 7),
    [...list].toSpliced(1, 2, 8), [...list].toSpliced(1), list, "ab".at(-1),
  ]))`;
  const removal = `for (const owner of [Array.prototype, Object.getPrototypeOf(Int8Array.prototype), String.prototype, Object])
    for (const name of "at findLast findLastIndex toReversed toSorted toSpliced with hasOwn".split(" ")) delete owner[name];`;
  const [prelude] = filesOf("board", /^prelude/);
  expect(runInNewContext(`${removal}${prelude};${uses}`, { addEventListener() {} })).toBe(
    runInNewContext(uses),
  );
});
