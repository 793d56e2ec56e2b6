import { expect, onTestFinished, test, vi } from "vitest";
import { scoreOf } from "../../src/rules/score.js";
import { ApiError } from "../../src/web/page/errors.js";
import { LiveGames } from "../../src/web/page/play/liveGames.js";
import { readDropped, writeDropped, writeOutbox } from "../../src/web/page/play/outbox.js";
import { place, startSite } from "./site.js";

const [A, B, C, D] = [0, 1, 2, 3];
const PATIENTLY = { timeout: 30_000, interval: 5 };
const played = (game) => game.shown.current.position.played;

/** A new player's daily, as a page has it, over a connection that loses what `connection.loses` says. */
async function playing({ world, visit }) {
  const page = await visit(world.player());
  const connection = { loses: "nothing" };
  const call = async (route, request) => {
    const { loses } = connection;
    if (loses === "requests") throw new ApiError("unreachable", 0);
    const { status, body } = await page.send(route, request);
    if (loses === "answers") throw new ApiError("unreachable", 0);
    if (status !== 200) throw new ApiError(body.error, status);
    return body;
  };
  const stored = () => page.call("open", { kind: "today" });
  const game = new LiveGames(call, page).open(await stored());
  // Without a browser, storage is a module's memory, which the next test would find.
  onTestFinished(() => {
    writeOutbox(game.sent.id, undefined);
    writeDropped(page, game.sent.id, undefined);
  });
  const failed = () => vi.waitUntil(() => game.retryError, PATIENTLY);
  const reconnect = async () => {
    connection.loses = "nothing";
    game.resume();
    await vi.waitUntil(() => game.waiting.length === 0 && !game.wantsHint, PATIENTLY);
  };
  const dropped = () => Object.values(readDropped(page));
  return { page, connection, game, stored, failed, reconnect, dropped };
}

test("whatever the connection loses, each action is stored once", async () => {
  const site = await startSite();

  for (const loses of ["requests", "answers"]) {
    const { connection, game, stored, failed, reconnect } = await playing(site);
    connection.loses = loses;
    for (const action of [place(A), place(B), { type: "undo" }, place(C), place(B)]) game.do(action);
    expect(played(game)).toEqual([A, C, B]);
    await failed();
    expect([game.stored.state, game.waiting.length]).toEqual(["open", 5]);
    await reconnect();
    expect((await stored()).log.map(({ type }) => type)).toEqual([
      "place",
      "place",
      "undo",
      "place",
      "place",
    ]);
    expect([game.stored.state, scoreOf(game.stored), game.notice, game.retryError]).toEqual([
      "won",
      1,
      undefined,
      undefined,
    ]);
  }
});

test("actions that another browser has overtaken, or that a restore has cut off, are noted", async () => {
  const site = await startSite();
  const rival = await playing(site);
  rival.connection.loses = "requests";
  for (const cell of [A, C]) rival.game.do(place(cell));
  await rival.page.act(await rival.stored(), place(D));
  await rival.reconnect();
  expect([played(rival.game), (await rival.stored()).log.length]).toEqual([[D], 1]);
  expect(rival.dropped()).toMatchObject([{ moves: 2, reason: { key: "page-went-on" } }]);

  const { game, connection, reconnect, dropped } = await playing(site);
  game.do(place(A));
  await reconnect();
  connection.loses = "requests";
  game.do(place(C));
  await site.world.db.game.update({ where: { id: game.sent.id }, data: { log: "[]", revision: 0 } });
  await reconnect();
  expect(played(game)).toEqual([]);
  expect(dropped()).toMatchObject([{ moves: 1, reason: { key: "page-went-back" } }]);
});

test("a hint waits for the actions before it, and holds up none after it", async () => {
  const site = await startSite();
  const types = async ({ stored }) => (await stored()).log.map(({ type }) => type);

  const quick = await playing(site);
  for (const action of [place(A), { type: "hint" }]) quick.game.do(action);
  await quick.reconnect();
  expect(await types(quick)).toEqual(["place", "hint"]);

  const unanswered = await playing(site);
  unanswered.connection.loses = "answers";
  unanswered.game.do({ type: "hint" });
  await unanswered.failed();
  unanswered.game.do(place(A));
  await unanswered.reconnect();
  expect([await types(unanswered), unanswered.dropped()]).toEqual([["hint", "place"], []]);
});

test("actions that no storage holds end with the session, and are noted", async () => {
  const site = await startSite();
  const { game, dropped } = await playing(site);
  site.world.clock.now += 13 * 3_600_000;
  game.do(place(C));
  await vi.waitUntil(() => game.waiting.length === 0, PATIENTLY);
  expect(dropped()).toMatchObject([{ moves: 1, reason: expect.stringMatching(/session has expired/) }]);
});
