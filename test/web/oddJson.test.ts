import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { EDITOR } from "../../src/web/server/editor.js";
import { PLAY } from "../../src/web/server/play.js";
import { RESULTS } from "../../src/web/server/results.js";
import { PAIR } from "../support/world.js";
import { linkOn, secretOf, startSite } from "./site.js";

const ROUTES = [...Object.keys({ ...PLAY, ...RESULTS, ...EDITOR }), "enter/link"];
const lists = (depth) => "[".repeat(depth) + "]".repeat(depth);
const objects = (depth) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;

const ODD = [
  ...["null", "true", "-0", "-1", "0.5", "1e999", "2147483648", "1e21", '""', '"\\u0000"', '"\\ud800"'],
  ...["[]", "{}", "[null]", '{"__proto__":null}', '{"toString":1,"toJSON":1,"length":1e9}', '"constructor"'],
];

/** JSON text of this value, in which any part may have been swapped for an odd one. */
function spoiled(value) {
  const usual =
    value.constructor === Object
      ? fc
          .tuple(
            ...Object.entries(value).map(([key, part]) => spoiled(part).map((text) => `"${key}":${text}`)),
          )
          .map((fields) => `{${fields}}`)
      : fc.constant(JSON.stringify(value));
  return fc.oneof({ weight: 5, arbitrary: usual }, fc.constantFrom(...ODD));
}

async function asAdmin() {
  const { world, post, enter } = await startSite();
  const link = linkOn(await world.admin().command("puzzle create"));
  const { token } = await enter(link);
  // The rate limits would hide the answers.
  vi.spyOn(world.services.limits, "take").mockReturnValue(0);
  return { world, send: (route, body) => post(route, body, route === "enter/link" ? secretOf(link) : token) };
}

test("deeply nested JSON is refused on every route, and in a file that the editor opens", async () => {
  const { send } = await asAdmin();
  for (const route of ROUTES) {
    for (const nested of route in EDITOR ? [lists(100_000), objects(50_000)] : [lists(1900), objects(600)]) {
      expect(await send(route, `{"file":${nested}}`), route).toMatchObject({
        status: 400,
        body: { error: "The body is nested too deeply." },
      });
    }
  }
  for (const file of [lists(100_000), objects(40_000), "- ".repeat(100_000)]) {
    expect(await send("editor/read", { base64: btoa(file) })).toMatchObject({
      status: 422,
      body: { error: expect.stringContaining("nested more deeply") },
    });
  }
  const wide = `{"file":[${"[],".repeat(120_000)}0]}`;
  expect(await send("editor/check", wide)).toMatchObject({ status: 422 });
});

test("no odd JSON is the server's fault", async () => {
  const { world, send } = await asAdmin();
  const fields = {
    gameId: "x",
    id: "x",
    key: "x",
    browser: "x",
    revision: 0,
    number: 1,
    page: 0,
    period: "week",
  };
  const more = { deed: { type: "hint" }, base64: "AAAA", file: { ...PAIR, start: { A: "blue 1" } } };
  const bodies = ["game", "lesson", "classic", "daily", "own"].flatMap((kind, seed) =>
    fc.sample(spoiled({ kind, ...fields, ...more }), { seed, numRuns: 5 }),
  );
  for (const route of ROUTES) {
    for (const body of [...ODD, ...bodies])
      expect([200, 400, 401, 422], `${route} ${body}`).toContain((await send(route, body)).status);
  }
  expect(world.logs.filter((line) => line.includes('"error"'))).toEqual([]);
});
