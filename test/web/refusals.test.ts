import { request } from "node:http";
import { expect, test } from "vitest";
import { EDITOR_MINUTES, LINK_MINUTES } from "../../src/features/tokens.js";
import { RATES } from "../../src/runtime/limits.js";
import { PAIR } from "../support/world.js";
import { linkOn, place, secretOf, startSite } from "./site.js";

const MINUTE = 60_000;
const refused = (status, words) => ({ status, body: { error: expect.stringMatching(words) } });

/** A site with one open game, and a check that nothing has been stored since. */
async function setUp() {
  const site = await startSite();
  const player = site.world.player();
  const link = linkOn(await player.command("play"));
  const page = await site.enter(link);
  await page.call("open", { kind: "today" });
  const move = { gameId: page.gameId, revision: 0, deed: place(0) };
  const rows = () => Promise.all([site.world.db.game.findMany(), site.world.db.puzzle.findMany()]);
  const before = await rows();
  return {
    ...site,
    player,
    link,
    page,
    move,
    expectNoChange: async () => expect(await rows()).toEqual(before),
  };
}

function withClaims(token, change) {
  const [head, claims, signature] = token.split(".");
  const changed = { ...JSON.parse(Buffer.from(claims, "base64url").toString()), ...change };
  return [head, Buffer.from(JSON.stringify(changed)).toString("base64url"), signature].join(".");
}

test("bad tokens, strangers, other origins and bad bodies are refused, and change nothing", async () => {
  const { world, url, post, enter, visit, link, page, move, expectNoChange } = await setUp();
  const act = (token, headers = {}) => post("act", move, token, headers);

  expect(await act(undefined)).toMatchObject(refused(401, /personal link/));
  const unsigned = `${btoa('{"alg":"none"}').replaceAll("=", "")}.${page.token.split(".")[1]}.`;
  const altered = [
    withClaims(page.token, { sub: "1" }),
    withClaims(page.token, { edit: true }),
    page.token.slice(0, -4),
  ];
  for (const token of [...altered, unsigned, "nonsense", secretOf(link)]) {
    expect(await act(token)).toMatchObject(refused(401, /not valid/));
  }
  // A session cannot be traded for a later one.
  expect(await post("enter/link", {}, page.token)).toMatchObject(refused(401, /not valid/));
  expect(await post("enter/playground", {})).toMatchObject({ status: 404 });

  const stranger = await visit(world.player("Stranger"));
  for (const route of ["open", "changes", "act", "why", "review"]) {
    expect(await stranger.send(route, { ...move, kind: "game" })).toMatchObject(
      refused(422, /someone else's/),
    );
  }
  for (const route of ["list", "open", "read", "layout", "check", "save"]) {
    expect(await page.send(`editor/${route}`, { file: PAIR })).toMatchObject(refused(403, /for admins/));
  }
  for (const origin of ["https://elsewhere.example", "null", "http://127.0.0.1:1"]) {
    expect(await act(page.token, { origin })).toMatchObject(refused(403, /only its own page/));
  }

  expect(await page.send("act", { ...move, padding: "x".repeat(5000) })).toMatchObject(refused(413, /4 KB/));
  const editor = await enter(linkOn(await world.admin().command("puzzle create")));
  expect(await editor.send("editor/save", { file: "x".repeat(400_000) })).toMatchObject(
    refused(413, /384 KB/),
  );
  // Neither a body that is only announced nor one of no stated length is waited for.
  for (const length of [{ "content-length": "1000000000" }, {}]) {
    const headers = { authorization: `Bearer ${page.token}`, ...length };
    const unfinished = request(`${url}/api/act`, { method: "POST", headers }).on("error", () => {});
    unfinished.write("x".repeat(5000));
    expect(await new Promise((resolve) => unfinished.on("response", resolve))).toMatchObject({
      statusCode: 413,
    });
    unfinished.destroy();
  }

  const stalled = Array.from({ length: 7 }, () => {
    const headers = { authorization: `Bearer ${editor.token}`, "content-length": "2" };
    const unfinished = request(`${url}/api/home`, { method: "POST", headers }).on("error", () => {});
    unfinished.write("{");
    return unfinished;
  });
  const answers = stalled.map((unfinished) => new Promise((resolve) => unfinished.on("response", resolve)));
  expect(await Promise.race(answers)).toMatchObject({ statusCode: 429 });
  for (const unfinished of stalled) unfinished.destroy();

  expect(await page.send("act", "{")).toMatchObject(refused(400, /not JSON/));
  for (const wrong of [
    { deed: place(-1) },
    { deed: place(0.5) },
    { deed: { type: "win" } },
    { gameId: "\0" },
  ]) {
    expect(await page.send("act", { ...move, ...wrong })).toMatchObject({ status: 400 });
  }
  for (const deed of [place(99), place(2 ** 16), { type: "undo" }, { type: "rewind" }]) {
    expect(await page.send("act", { ...move, deed })).toMatchObject({ status: 422 });
  }

  await expectNoChange();
  expect((await act(page.token, { origin: url })).body.log).toHaveLength(1);
  for (const secret of [secretOf(link), page.token])
    expect(world.logs.join()).not.toContain(secret.split(".")[2]);
  expect(world.logs.filter((line) => line.includes('"error"'))).toEqual([]);
});

test("links, sessions and an admin's right run out, and deleting one's data voids them", async () => {
  const { world, post, enter, start, player, link, page, move, expectNoChange } = await setUp();
  const editorLink = linkOn(await world.admin().command("puzzle create"));

  world.clock.now += LINK_MINUTES * MINUTE - 1000;
  const editor = await enter(editorLink);
  world.clock.now += 1000;
  expect(await post("enter/link", {}, secretOf(link))).toMatchObject(
    refused(401, /link has expired.*\/play/),
  );
  expect(await editor.send("editor/list")).toMatchObject({ status: 200 });
  world.clock.now += (EDITOR_MINUTES - LINK_MINUTES) * MINUTE;
  expect(await editor.send("editor/save", { file: PAIR })).toMatchObject(
    refused(401, /expired.*\/puzzle create/),
  );
  await expectNoChange();

  const fresh = linkOn(await player.command("play"));
  const other = await enter(linkOn(await world.player("Other").command("play")));
  await player.press(await player.command("privacy delete"), /delete/i);
  const after = await enter(linkOn(await player.press(await player.command("play"), "A")));
  await world.stop();
  await start();
  expect(await page.send("open", { kind: "today" })).toMatchObject(refused(401, /deleted your data/));
  expect(await post("enter/link", {}, secretOf(fresh))).toMatchObject(refused(401, /deleted your data/));
  for (const session of [other, after]) expect(await session.send("home")).toMatchObject({ status: 200 });

  world.clock.now += 12 * 60 * MINUTE;
  expect(await after.send("act", move)).toMatchObject(refused(401, /session has expired/));
});

test("a flood is refused, and shuts nobody else out", async () => {
  const { world, post, visit, page, move, expectNoChange } = await setUp();
  const flood = async (count, send) => {
    const statuses = [];
    while (statuses.length < count) statuses.push((await send()).status);
    return statuses;
  };

  const strangers = await flood(RATES["sign-ins"].burst + 1, () => post("act", move, "nonsense"));
  expect([strangers[0], strangers.at(-1)]).toEqual([401, 429]);
  expect(await post("act", move, "nonsense", { "x-forwarded-for": "192.0.2.7" })).toMatchObject({
    status: 401,
  });

  const own = await flood(RATES["page requests"].burst, () => page.send("changes", move));
  expect([own[0], own.at(-1)]).toEqual([200, 429]);
  const last = await page.send("act", move);
  expect([last.status, last.headers.get("retry-after")]).toEqual([429, "1"]);
  await expectNoChange();

  expect(await (await visit(world.player("Other"))).send("home")).toMatchObject({ status: 200 });
  world.clock.now += 1000;
  expect((await page.call("act", move)).log).toHaveLength(1);
});
