import { expect, test } from "vitest";
import { tapLine, tapMove, waitOutTapGuard } from "../../bench/page/pageServer.js";
import { asFile, PAIR } from "../support/world.js";
import { startSite } from "../web/site.js";
import { atRest, button, cell, expectUsable, SLOW, SMALL_PHONE, sharedBrowser, shows } from "./board.js";

const open = sharedBrowser();
const [A, B, C] = [0, 1, 2];
const HOUR_MS = 3_600_000;
const STILL = { ...SMALL_PHONE, reducedMotion: "reduce" };

async function press(page, name) {
  await waitOutTapGuard();
  await button(page, name).tap();
}

test("a menu that is left open overnight follows the day, and starts no clock unasked", SLOW, async () => {
  const { world, linkFor } = await startSite({ at: "2027-01-04T22:00Z" });
  const player = world.player();
  await world.winToday(player);
  const page = await open("about:blank", STILL);
  await page.clock.install();
  await page.goto(await linkFor(player));
  await button(page, "See your result").waitFor();

  // The server's day has turned, and the page cannot know yet.
  world.clock.now += 3 * HOUR_MS;
  await press(page, "See your result");
  await shows(page, "h1", "Hexasort #1");
  await shows(page, "#outcome", "Perfect!");

  world.clock.now -= 3 * HOUR_MS;
  await press(page, "Menu");
  await shows(page, ".today", "Next puzzle in 2 hours");
  await press(page, "See your result");
  await button(page, "Leaderboard").waitFor();
  world.clock.now += 3 * HOUR_MS;
  await page.clock.fastForward(3 * HOUR_MS);
  await press(page, "Leaderboard");
  await shows(page, "dialog h3", "Daily #1");
  await press(page, "Close");

  world.clock.now -= 3 * HOUR_MS;
  await press(page, "Menu");
  await button(page, "See your result").waitFor();
  world.clock.now += 3 * HOUR_MS;
  await page.clock.fastForward(3 * HOUR_MS);
  await shows(page, "#today", "Daily #2");
  await button(page, "Play").waitFor();
  expect(await world.db.game.count()).toBe(1);

  await world.winToday(player, 1);
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await shows(page, ".today", "You won 9 points");

  world.clock.now += 24 * HOUR_MS;
  await page.clock.fastForward(24 * HOUR_MS);
  await shows(page, "[role=alert]", "session has expired");
});

test("the menu leads to the whole game, and Back leaves one thing at a time", SLOW, async () => {
  const { world, linkFor } = await startSite();
  const player = world.player("Otter");
  await world.winToday(player);
  await world.passDays(3);
  await world.admin().command("puzzle upload", { file: asFile(PAIR) });
  const page = await open(await linkFor(player), STILL);
  await page.evaluate(() => Object.assign(window, { isSameLoad: true }));
  const depthIs = (depth) => page.waitForFunction((wanted) => (history.state?.depth ?? 0) === wanted, depth);
  const gone = (selector) => page.locator(selector).waitFor({ state: "detached" });

  await press(page, "Your stats");
  await shows(page, ".figures", "Dailies won");
  await expectUsable(page);
  await page.goBack();
  await gone("dialog");
  await press(page, "Leaderboard");
  await press(page, "All time");
  await shows(page, ".standings [aria-current]", /Otter\s*10/);
  await press(page, "Close");
  await depthIs(0);

  await press(page, "More puzzles");
  await shows(page, ".items", /#1.*4 Jan.*10 points/);
  await expectUsable(page);
  await press(page, /^#2/);
  await shows(page, ".top", /Hexasort #2.*just for practice/);
  await tapLine(page, [A, B]);
  await press(page, "Why?");
  await shows(page, ".walk", /red/i);
  await page.goBack();
  await gone(".walk");
  await press(page, "Give up");
  await depthIs(2);
  await page.goBack();
  await gone("dialog");
  await page.goBack();
  await button(page, "Go on: Hexasort #2").waitFor();
  await page.goForward();
  await shows(page, "h1", "Hexasort #2");

  await press(page, "Menu");
  await press(page, "More puzzles");
  await press(page, "This server");
  await press(page, /^Pair/);
  await tapLine(page, [A, B]);
  await press(page, "Leaderboard");
  await shows(page, "dialog", /Pair.*Otter/);
  await page.evaluate(() => history.go(-2));
  await press(page, "A puzzle at your level");
  await shows(page, "h1", "Hexasort practice");
  await depthIs(1);
  expect(await page.evaluate("window.isSameLoad")).toBe(true);
});

test("a tab that outlives an upgrade loads the new page once, and loses no move", SLOW, async () => {
  const { world, linkFor } = await startSite();
  const player = world.player();
  await player.command("play");
  const page = await open(await linkFor(player), STILL);
  await tapMove(page, A);
  await atRest(page);
  let loads = 0;
  page.on("load", () => loads++);
  await page.route("**/api/*", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "hexasort-build": "later" } });
  });
  await Promise.all([page.waitForEvent("load"), tapMove(page, C)]);
  await page.locator(`${cell(C)}[aria-label*="red 6"]`).waitFor();
  await tapMove(page, B);
  await shows(page, "#outcome", "Perfect!");

  // Here the reload has brought the old page again. That is where an Activity stands, which may not reload at all.
  await press(page, "Menu");
  await shows(page, ".home", "has been updated");
  expect([loads, (await world.game(player)).log.length]).toEqual([1, 3]);
  await page.unrouteAll({ behavior: "wait" });
});
