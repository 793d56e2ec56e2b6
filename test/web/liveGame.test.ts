import { expect, test, vi } from "vitest";
import { scoreOf } from "../../src/game/score.js";
import { english } from "../../src/text/english.js";
import { ApiError } from "../../src/web/page/call.js";
import { LiveGame } from "../../src/web/page/play/liveGame.js";
import { place, startSite } from "./site.js";

const [A, B, C, D] = [0, 1, 2, 3];
const PATIENTLY = { timeout: 30_000, interval: 5 };
const played = (game) => game.shown.current.position.played;

/** A new player's daily, as a page has it, over a line that loses what `line.loses` says. */
async function playing({ world, visit }) {
  const page = await visit(world.player());
  const line = { loses: "nothing" };
  const call = async (route, request) => {
    const { loses } = line;
    if (loses === "requests") throw new ApiError("unreachable", 0);
    const { status, body } = await page.send(route, request);
    if (loses === "answers") throw new ApiError("unreachable", 0);
    if (status !== 200) throw new ApiError(body.error, status);
    return body;
  };
  const stored = () => page.call("open", { kind: "today" });
  const game = new LiveGame(await stored(), call);
  const troubled = () => vi.waitUntil(() => game.trouble, PATIENTLY);
  const mend = async (mended = game) => {
    line.loses = "nothing";
    await mended.refresh();
    await vi.waitUntil(() => mended.waiting.length === 0, PATIENTLY);
  };
  return { page, line, call, game, stored, troubled, mend };
}

test("whatever the line loses, each deed is stored once, and the page says when one is not", async () => {
  const site = await startSite();

  for (const loses of ["requests", "answers"]) {
    const { line, game, stored, troubled, mend } = await playing(site);
    line.loses = loses;
    for (const deed of [place(A), place(B), { type: "undo" }, place(C), place(B)]) game.do(deed);
    expect(played(game)).toEqual([A, C, B]);
    await troubled();
    expect([game.stored.state, game.waiting.length]).toEqual(["open", 5]);
    await mend();
    expect((await stored()).log.map(({ type }) => type)).toEqual([
      "place",
      "place",
      "undo",
      "place",
      "place",
    ]);
    expect([game.stored.state, scoreOf(game.stored), game.notice, game.trouble]).toEqual([
      "won",
      1,
      undefined,
      undefined,
    ]);
  }

  // Another tab gets in first.
  const rival = await playing(site);
  rival.line.loses = "requests";
  for (const cell of [A, C]) rival.game.do(place(cell));
  await rival.page.act(await rival.stored(), place(D));
  await rival.mend();
  expect(played(rival.game)).toEqual([D]);
  expect(english().value(rival.game.notice!)).toMatch(/another tab, so 2 moves from here did not count/);
  expect((await rival.stored()).log).toHaveLength(1);

  // The page is closed with one deed stored but unanswered, and one unsent.
  const closed = await playing(site);
  closed.line.loses = "answers";
  for (const cell of [A, C]) closed.game.do(place(cell));
  await closed.troubled();
  closed.game.close();
  const reopened = new LiveGame(await closed.stored(), closed.call);
  expect(played(reopened)).toEqual([A, C]);
  await closed.mend(reopened);
  expect([(await closed.stored()).log.length, reopened.notice]).toEqual([2, undefined]);

  // A hint where the game turns out to be lost costs nothing, and holds nothing up.
  const { game, stored, mend } = await playing(site);
  for (const deed of [place(A), place(B), { type: "hint" }, { type: "undo" }]) game.do(deed);
  await mend();
  expect([played(game), (await stored()).log.length, game.stored.hints.size]).toEqual([[A], 3, 0]);

  site.world.clock.now += 13 * 3_600_000;
  game.do(place(C));
  await vi.waitUntil(() => game.ending, PATIENTLY);
  expect(game.waiting).toEqual([place(C)]);
});
