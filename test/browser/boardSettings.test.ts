import { expect, test } from "vitest";
import { tapLine, tapMove, waitOutTapGuard } from "../../bench/page/pageServer.js";
import { fairDaily } from "../../src/generate/fair.js";
import { languageCodes, sayIn } from "../../src/text/languages.js";
import { linkOn, startSite } from "../web/site.js";
import { asDaily, atRest, button, cell, SLOW, SMALL_PHONE, sharedBrowser, shows } from "./board.js";

const open = sharedBrowser();
const [A, B, C] = [0, 1, 2];
const STILL = { ...SMALL_PHONE, reducedMotion: "reduce" };

/** `prepare` runs in the page before any script of its own. */
async function openDaily({ daily = undefined, prepare = () => {} } = {}) {
  const { world, linkFor } = await startSite(daily && { daily });
  const player = world.player();
  await player.command("play");
  const link = await linkFor(player);
  const page = await open("about:blank", STILL);
  await page.addInitScript(prepare);
  await page.goto(link);
  const press = async (name) => {
    await waitOutTapGuard();
    await button(page, name).tap();
  };
  return { world, player, page, press };
}

/** The buttons and headings whose words are cut, lie outside them, or cannot be scrolled into view. */
function spoiled(page) {
  return page.evaluate(() => {
    const scope = document.querySelector("dialog") ?? document;
    return [...scope.querySelectorAll(".button, .switch button, .items button, h1, h2")].flatMap(
      (element) => {
        element.scrollIntoView({ block: "center" });
        const box = element.getBoundingClientRect();
        const words = document.createRange();
        words.selectNodeContents(element);
        const { left, right } = words.getBoundingClientRect();
        const isOnTop = element.contains(
          document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2),
        );
        const fits =
          left >= Math.max(0, box.left - 1) &&
          right <= Math.min(document.documentElement.clientWidth, box.right + 1);
        return isOnTop && fits ? [] : [element.textContent];
      },
    );
  });
}

function areInView(page, selector) {
  return page
    .locator(selector)
    .evaluateAll(
      (elements) =>
        elements.length > 0 &&
        elements
          .map((element) => element.getBoundingClientRect())
          .every(
            ({ top, left, bottom, right }) =>
              top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth,
          ),
    );
}

test("a game is won with what Safari 15.0 has, and with storage that is full", SLOW, async () => {
  const { page, press } = await openDaily({
    prepare: () => {
      for (const name of ["at", "findLast", "findLastIndex", "toReversed", "toSorted", "toSpliced", "with"])
        delete Array.prototype[name];
      for (const name of ["structuredClone", "BroadcastChannel", "OffscreenCanvas", "HTMLDialogElement"])
        delete window[name];
      delete AbortSignal.timeout;
      delete Object.hasOwn;
      delete CanvasRenderingContext2D.prototype.roundRect;
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    },
  });
  await press("Give up");
  await page.locator('dialog[open="by-hand"] :focus').waitFor();
  expect((await page.locator("dialog").boundingBox()).height).toBeLessThan(300);
  await page.keyboard.press("Escape");
  await page.locator(".bar :focus").waitFor();
  await tapLine(page, [A, C, B]);
  await shows(page, "#outcome", "Perfect!");
});

test("an older browser, or one that did not get the script, is told so", SLOW, async () => {
  const { page } = await openDaily({ prepare: () => delete Intl.ListFormat });
  await page.getByText("This browser is too old").waitFor();
  await page.route("**/main-*.js", (request) => request.abort());
  await page.reload();
  await page.getByText("did not load").waitFor();
  expect(await page.getByText("too old").isVisible()).toBe(false);
});

test(
  "a page that the browser translates keeps telling the truth, and Ctrl+Z works in Russian",
  SLOW,
  async () => {
    const { page, world, player } = await openDaily({
      // As Chrome does it: each text node gives way to elements with the translation.
      prepare: () => {
        new MutationObserver(() => {
          const texts = document.createTreeWalker(
            document.querySelector(".root") ?? new Comment(),
            NodeFilter.SHOW_TEXT,
          );
          const found = [];
          while (texts.nextNode()) found.push(texts.currentNode);
          for (const text of found.filter(
            (one) => one.data.trim() && !one.parentElement.closest("font, svg, [translate=no]"),
          ))
            text.replaceWith(
              Object.assign(document.createElement("font"), { textContent: text.data.toUpperCase() }),
            );
        }).observe(document, { childList: true, subtree: true });
      },
    });
    const said = (selector) => page.locator(selector).allTextContents();
    await shows(page, ".saying font", "THIS PUZZLE CAN BE WON");
    await tapLine(page, [A, B]);
    await shows(page, ".saying font", "MISTAKE");
    expect((await said(".saying")).join()).not.toMatch(/CAN BE WON|CAN STILL WIN|TAP A CELL/);
    expect(await said(".score, .bar .button")).toEqual(["9 POINTS", "UNDO", "WHY?", "GIVE UP"]);
    expect(await page.locator("[role=timer] font").count()).toBe(0);

    await page.evaluate(() => {
      for (const keys of [{ key: "Z", shiftKey: true }, { key: "z", repeat: true }, { key: "я" }])
        document.body.dispatchEvent(
          new KeyboardEvent("keydown", { code: "KeyZ", ctrlKey: true, bubbles: true, ...keys }),
        );
    });
    await shows(page, ".saying font", "YOU CAN STILL WIN");
    await atRest(page);
    expect((await world.game(player)).log.map(({ type }) => type)).toEqual(["place", "place", "undo"]);
  },
);

test("nothing is cut or out of reach at any size of view or of text", SLOW, async () => {
  const daily = asDaily(fairDaily("touch", "2027-01-06", { stacks: "layered" }));
  const { page, press } = await openDaily({ daily });
  await page.route("**/api/act", async (route) => {
    const game = await (await route.fetch()).json();
    const log = game.log.map((entry) => ({ ...entry, advice: "A hint that goes on and on. ".repeat(20) }));
    await route.fulfill({ json: { ...game, log, title: "Hexasort practice · medium · layered" } });
  });
  await press(/Hint/);
  await shows(page, ".saying", "goes on and on");
  for (const [width, height] of [
    [760, 392],
    [568, 320],
    [320, 568],
  ]) {
    await page.setViewportSize({ width, height });
    await expect.poll(() => areInView(page, ".bar .button, .cell, .hand .slot, h1")).toBe(true);
    expect(await spoiled(page)).toEqual([]);
  }
  // Picture-in-picture, and tiles of the grid.
  for (const [width, height] of [
    [320, 180],
    [180, 320],
    [160, 120],
    [480, 270],
    [400, 400],
  ]) {
    await page.setViewportSize({ width, height });
    await expect.poll(() => areInView(page, ".cell")).toBe(true);
  }

  await page.setViewportSize(SMALL_PHONE.viewport);
  await page.evaluate(() => document.documentElement.style.setProperty("font-size", "200%"));
  expect(await spoiled(page)).toEqual([]);
  expect((await page.locator(".later").boundingBox()).height).toBeGreaterThan(40);
  for (const [name, arrival] of [
    ["Give up", "dialog"],
    ["Yes, give up", ".result"],
    ["Menu", ".home"],
    ["Lessons", ".items"],
  ]) {
    await press(name);
    await page.locator(arrival).waitFor();
    expect(await spoiled(page)).toEqual([]);
  }
  await page.emulateMedia({ forcedColors: "active" });
  expect(
    await page
      .locator(".button")
      .first()
      .evaluate((one) => getComputedStyle(one).borderTopStyle),
  ).toBe("solid");
});

test("a tap that was aimed at Why? does not buy the hint that has taken its place", SLOW, async () => {
  const { page, world, player } = await openDaily();
  await tapLine(page, [A, B]);
  await button(page, "Why?").waitFor();
  await atRest(page);
  await waitOutTapGuard();
  await page.evaluate(() => {
    const help = document.querySelectorAll<HTMLElement>(".bar .button")[1];
    const watcher = new MutationObserver(() => {
      watcher.disconnect();
      help.click();
    });
    watcher.observe(help, { childList: true, subtree: true });
  });
  await player.press(await player.command("play"), "Undo");
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await button(page, /Hint/).waitFor();
  await tapMove(page, C);
  await page.locator(`${cell(C)}[aria-label*="red 6"]`).waitFor();
  await atRest(page);
  expect((await world.game(player)).progress.hints.size).toBe(0);
});

test.each(languageCodes())("in %s no button or heading is cut at 360 px", SLOW, async (code) => {
  const { world } = await startSite();
  const player = world.player();
  const say = sayIn(code);
  await player.command("language", { language: code });
  const page = await open(linkOn(await player.command("play")), {
    ...STILL,
    viewport: { width: 360, height: 740 },
  });
  async function look(...keys) {
    for (const key of keys) {
      await waitOutTapGuard();
      await page
        .getByRole("button", { name: say(key) })
        .last()
        .tap();
      await page.getByText(say("page-loading")).waitFor({ state: "detached" });
      await atRest(page);
      expect.soft({ key, cut: await spoiled(page) }).toEqual({ key, cut: [] });
    }
  }
  await tapLine(page, [A, B]);
  await look("game-why", "page-close", "game-undo");
  await waitOutTapGuard();
  await tapLine(page, [C, B]);
  await look("page-leaderboard", "page-close", "page-menu", "page-more", "page-close", "page-stats");
});
