import { expect, test } from "vitest";
import { tapLine, tapMove, waitOutTapGuard } from "../../bench/page/pageServer.js";
import { asFile, PAIR } from "../support/world.js";
import { linkOn, place, startSite } from "../web/site.js";
import {
  atRest,
  blockStorage,
  button,
  cell,
  expectUsable,
  newTab,
  picture,
  SLOW,
  sharedBrowser,
  shows,
} from "./board.js";
import { PHONE } from "./browser.js";

const open = sharedBrowser();
const [A, B, C, D] = [0, 1, 2, 3];
const WIN = [A, C, B];
const holds = (page, index) => page.locator(`${cell(index)}[aria-label*="red 6"]`).waitFor();
const outboxes = (page) => page.evaluate(() => Object.keys(localStorage).filter((key) => /outbox/.test(key)));

async function press(page, name) {
  await waitOutTapGuard();
  await button(page, name).tap();
}

/** A player's daily, open in one tab of a browser. */
async function setUp(prepare = () => {}) {
  const site = await startSite();
  const player = site.world.player();
  const link = linkOn(await player.command("play"));
  const { id } = (await site.world.game(player)).row;
  const page = await open("about:blank", { ...PHONE, reducedMotion: "reduce" });
  const browser = page.context();
  await browser.addInitScript(prepare);
  await page.goto(link);
  await page.locator(".board").waitFor();
  const log = async () => {
    const row = await site.world.db.game.findUniqueOrThrow({ where: { id } });
    return JSON.parse(row.log).map((entry) => (entry.type === "place" ? entry.cell : entry.type));
  };
  async function tab(url = link, selector = ".board") {
    const opened = await newTab(page, url);
    await opened.locator(selector).waitFor();
    return opened;
  }
  async function playOffline(where, moves) {
    await browser.setOffline(true);
    await tapLine(where, moves);
    await shows(where, ".connection", new RegExp(`${moves.length} moves? (is|are) kept here`));
  }
  /** Plays offline and closes the tab. The line is back by the next visit. */
  async function leaveWaiting(where, moves) {
    await playOffline(where, moves);
    await where.close();
    await browser.setOffline(false);
  }
  return { ...site, player, id, page, browser, log, tab, playOffline, leaveWaiting };
}

test("a game that is won offline in a tab that is then closed is sent by another tab", SLOW, async () => {
  const { page, log, tab, leaveWaiting } = await setUp();
  await leaveWaiting(await tab(), WIN);
  await shows(page, "#outcome", "Perfect!");
  expect([await log(), await outboxes(page), await page.locator("dialog").count()]).toEqual([WIN, [], 0]);
});

test("a game that is won offline and left by Back is sent from the menu", SLOW, async () => {
  const { page, browser, log, playOffline } = await setUp();
  await playOffline(page, WIN);
  await page.goBack();
  await shows(page, ".kept", "3 moves are kept here");
  await expectUsable(page);
  await picture(page, "kept-after-back");
  await browser.setOffline(false);
  await shows(page, ".today", "You won 10 points");
  expect([await log(), await page.locator(".kept").count()]).toEqual([WIN, 0]);
});

test("two tabs that are offline play one game, and each move counts once", SLOW, async () => {
  const { page, browser, log, tab, playOffline } = await setUp();
  const other = await tab();
  await playOffline(other, [A]);
  await holds(page, A);
  await tapMove(page, C);
  await holds(other, C);
  await tapMove(other, B);
  await shows(other, ".connection", "3 moves are kept here");
  await browser.setOffline(false);
  for (const one of [page, other]) await shows(one, "#outcome", "Perfect!");
  expect([await log(), await page.locator("dialog").count()]).toEqual([WIN, 0]);
});

test("a tab that has missed a move cannot play over those that wait after it", SLOW, async () => {
  const { page, browser, player, log, tab, playOffline } = await setUp();
  await page.route("**/api/*", (route) => route.abort());
  await player.command("place", { cell: "A" });
  const other = await tab();
  await playOffline(other, [C, B]);
  await other.close();
  await shows(page, ".verdict", "went on in chat or another tab");
  await tapMove(page, D);
  await picture(page, "behind");
  await page.unrouteAll({ behavior: "wait" });
  await browser.setOffline(false);
  await shows(page, "#outcome", "Perfect!");
  expect(await log()).toEqual(WIN);
});

test("moves outlast their session, and go with the next, from whichever game it opens", SLOW, async () => {
  const { world, page, browser, player, log, tab, playOffline } = await setUp();
  await playOffline(page, WIN);
  world.clock.now += 13 * 3_600_000;
  await browser.setOffline(false);
  await shows(page, ".connection", /session has expired.*3 moves are kept here/);
  await page.close();
  expect(await log()).toEqual([]);

  await tab(linkOn(await player.command("play")));
  await expect.poll(log).toEqual(WIN);
});

test("the editor sends its admin's waiting moves", SLOW, async () => {
  const { world, player, page, log, tab, leaveWaiting } = await setUp();
  const link = await world.services.tokens.editorLink({ userId: player.user.id, guildId: world.guild.id });
  await tab(link, ".editor");
  await leaveWaiting(page, WIN);
  await expect.poll(log).toEqual(WIN);
});

test("moves that chat has overtaken are told of on any screen, until that is closed", SLOW, async () => {
  const { page, browser, player, log, playOffline } = await setUp();
  await playOffline(page, [A, C]);
  await page.goBack();
  await player.command("place", { cell: "D" });
  await browser.setOffline(false);
  const isTold = () => shows(page, "dialog", /2 moves did not count.*Hexasort #1.*went on in chat/);
  await isTold();
  await page.locator(".home").waitFor();
  await expectUsable(page);
  await picture(page, "not-counted");

  await page.reload();
  await isTold();
  await press(page, "Close");
  await page.locator("dialog").waitFor({ state: "detached" });
  const kept = await page.evaluate(() => Object.keys(localStorage));
  expect([await log(), kept]).toEqual([[D], ["hexasort id"]]);
});

test("another player in the browser neither sends nor erases moves, nor hears of them", SLOW, async () => {
  const { world, page, browser, player, id, linkFor, log, tab, leaveWaiting } = await setUp();
  await leaveWaiting(page, [A, C]);
  const [guest, sent] = [world.player("Guest"), []];
  browser.on("request", (request) => request.url().endsWith("/act") && sent.push(request.postDataJSON()));
  const [, visitor] = await Promise.all([
    browser.waitForEvent("response", (response) => response.status() === 422),
    tab(linkOn(await guest.command("play"))),
  ]);
  await tapMove(visitor, D);
  await expect.poll(async () => (await world.game(guest)).log).toHaveLength(1);
  await atRest(visitor);
  expect(sent.map(({ deed }) => deed)).toEqual([place(D)]);
  expect([await log(), await outboxes(visitor)]).toEqual([[], [`hexasort outbox ${id}`]]);

  await tab(await linkFor(player));
  await expect.poll(log).toEqual([A, C]);
  expect(await visitor.locator("dialog").count()).toBe(0);
});

test("moves that the server refuses are told to their player, and to no other", SLOW, async () => {
  const { world, page, browser, player, linkFor, tab, leaveWaiting } = await setUp();
  await leaveWaiting(page, WIN);
  await player.press(await player.command("privacy delete"), /delete/i);
  const [, visitor] = await Promise.all([
    browser.waitForEvent("response", (response) => response.status() === 422),
    tab(await linkFor(world.player("Guest")), ".home"),
  ]);

  const own = await tab(await linkFor(player), ".home");
  await shows(own, "dialog", /3 moves did not count.*Hexasort #1.*no longer exists/);
  await picture(own, "refused");
  expect([await outboxes(own), await visitor.locator("dialog").count()]).toEqual([[], 0]);
});

test("moves in a server's own puzzle wait for a session from that server", SLOW, async () => {
  const { world, page, browser, player, linkFor, tab, leaveWaiting } = await setUp();
  await world.admin().command("puzzle upload", { file: asFile(PAIR) });
  for (const name of ["Menu", "More puzzles", "This server", /^Pair/]) await press(page, name);
  await shows(page, "h1", "Pair");
  await leaveWaiting(page, [A, B]);
  await Promise.all([
    browser.waitForEvent("response", (response) => response.status() === 422),
    tab(await world.services.tokens.boardLink({ userId: player.user.id }), "main:not(.notice)"),
  ]);

  await tab(await linkFor(player), "main:not(.notice)");
  await expect.poll(() => world.db.game.count({ where: { state: "won" } })).toBe(1);
});

test("a hint that is asked for offline costs a point only once it is shown", SLOW, async () => {
  const { page, browser, log } = await setUp();
  const askOffline = async () => {
    await browser.setOffline(true);
    await press(page, /^Hint/);
    await shows(page, ".connection", "No connection");
  };
  await askOffline();
  await tapMove(page, A);
  await shows(page, ".connection", "1 move is kept here");
  await browser.setOffline(false);
  await shows(page, ".verdict", "You can still win");
  expect(await log()).toEqual([A]);

  await askOffline();
  await page.goBack();
  await browser.setOffline(false);
  await press(page, "Go on");
  await tapMove(page, C);
  await expect.poll(log).toEqual([A, C]);
  await atRest(page);

  await askOffline();
  await browser.setOffline(false);
  await shows(page, ".verdict", "Hint:");
  expect(await log()).toEqual([A, C, "hint"]);
});

test("moves that version 0.3.0 left waiting are sent, without their hints", SLOW, async () => {
  const { page, id, log } = await setUp();
  await press(page, "Menu");
  await page.locator(".home").waitFor();
  const outbox = { revision: 0, deeds: [place(A), { type: "hint" }, place(C), place(B)] };
  await page.evaluate(
    ([key, value]) => localStorage.setItem(key, value),
    [`hexasort outbox ${id}`, JSON.stringify(outbox)],
  );
  await page.reload();
  await shows(page, ".today", "You won 10 points");
  expect([await log(), await outboxes(page)]).toEqual([WIN, []]);
});

test("with storage blocked, the page asks to stay open, and sends from the menu", SLOW, async () => {
  const { page, browser, log, playOffline } = await setUp(blockStorage);
  await playOffline(page, WIN);
  await shows(page, ".connection", "Keep this page open");
  await picture(page, "keep-open");
  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  await question.dismiss();
  await page.goBack();
  await browser.setOffline(false);
  await expect.poll(log).toEqual(WIN);
});
