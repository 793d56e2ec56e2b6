import { expect, test } from "vitest";
import { tapMove } from "../../bench/page/pageServer.js";
import { linkOn, startSite } from "../web/site.js";
import { blockStorage, expectUsable, newTab, picture, SLOW, sharedBrowser, shows } from "./board.js";
import { PHONE } from "./browser.js";

const open = sharedBrowser();
const showsBoard = (page) => page.locator(".board").waitFor();

/** The server takes the page's next sign-in, and its answer is lost. */
function loseSignIn(page) {
  const lose = async (route) => {
    await route.fetch();
    await route.abort();
  };
  return page.route("**/api/enter/link", lose, { times: 1 });
}

test("a link keeps working in its first browser, and another is told how to get its own", SLOW, async () => {
  const { world } = await startSite();
  const player = world.player();
  const link = linkOn(await player.command("play"));
  const first = await open("about:blank");
  await loseSignIn(first);
  await first.goto(link);
  await shows(first, "[role=alert]", "cannot be reached");
  await first.reload();
  await showsBoard(first);

  const second = await open(link, PHONE);
  await shows(second, "[role=alert]", /only in the browser that opened it first.*\/play for a new link/);
  await expectUsable(second);
  await picture(second, "link-taken");

  await first.reload();
  await showsBoard(first);
  await Promise.all([first.waitForEvent("load"), first.goto(link)]);
  await showsBoard(first);
  await showsBoard(await newTab(first, link));

  await second.goto(linkOn(await player.command("play")));
  await tapMove(second, 0);
  await expect.poll(async () => (await world.game(player)).log).toHaveLength(1);
});

test("an admin's link opens the editor in one of two browsers that race for it", SLOW, async () => {
  const { world } = await startSite();
  const link = linkOn(await world.admin().command("puzzle create"));
  const pages = [await open("about:blank", PHONE), await open("about:blank", PHONE)];
  const refusalOn = (page) => page.getByText(/opened it first.*\/puzzle create/);
  await Promise.all(pages.map((page) => page.goto(link)));
  for (const page of pages) await refusalOn(page).or(page.locator(".editor")).waitFor();
  const refusals = await Promise.all(pages.map((page) => refusalOn(page).count()));
  expect(refusals.toSorted()).toEqual([0, 1]);
  await picture(pages[refusals.indexOf(1)], "editor-link-taken");
});

test(
  "with storage blocked, a link outlasts a lost answer, and a new page needs a new one",
  SLOW,
  async () => {
    const { world } = await startSite();
    const player = world.player();
    const link = linkOn(await player.command("play"));
    const page = await open("about:blank");
    await page.context().addInitScript(blockStorage);
    await loseSignIn(page);
    await page.goto(link);
    await showsBoard(page);

    const again = await newTab(page, link);
    await shows(again, "[role=alert]", "already been used");
    await again.close();
    await showsBoard(await newTab(page, linkOn(await player.command("play"))));
  },
);
