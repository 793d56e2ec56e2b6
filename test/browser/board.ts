import { join } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { middleOf } from "../../bench/page/pageServer.js";
import { launchChromium } from "../../bench/support/chromium.js";
import { puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";

export const SMALL_PHONE = { viewport: { width: 320, height: 568 }, hasTouch: true, isMobile: true };
export const SLOW = { timeout: 240_000 };

/** A generated puzzle as `startWorld` takes its daily. */
export const asDaily = ({ puzzle, line }) => ({ file: puzzleToFile(puzzle), line });

/** One Chromium for a test file. A test fails on a script error, a breach of the content policy, or a secret in a request's address. */
export function sharedBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async function open(url, device = SMALL_PHONE) {
    const context = await browser.newContext(device);
    const problems = [];
    context.setDefaultTimeout(30_000);
    context.on("weberror", (error) => problems.push(error.error().message));
    context.on(
      "console",
      (line) => /Content Security Policy/i.test(line.text()) && problems.push(line.text()),
    );
    context.on("request", (request) => {
      const address = `${request.url().split("#")[0]} ${request.headers().referer}`;
      if (/eyJ|\/activity-/.test(address) || !address.startsWith("http://127.0.0.1:")) problems.push(address);
    });
    onTestFinished(async () => {
      await context.close();
      expect(problems).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

export async function newTab(page, url) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  return tab;
}

/** Runs in the page, before its scripts. */
export function blockStorage() {
  for (const name of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  }
}

/** With SCREENSHOTS naming a folder, for a person to look at. */
export async function picture(page, name) {
  const { SCREENSHOTS } = process.env;
  if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) });
}

export const cell = (index) => `[data-cell="${index}"]`;
export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
export const atRest = (page) =>
  page.waitForFunction(() => !document.querySelector('[data-playing], [aria-busy="true"]'));

/** Whether the canvas has a stack in the middle of a cell. */
export async function paintedOn(page, index) {
  return page.locator("canvas").evaluate(
    (canvas, { x, y }) => {
      const { left, top } = canvas.getBoundingClientRect();
      return (
        canvas
          .getContext("2d")
          .getImageData((x - left) * devicePixelRatio, (y - top) * devicePixelRatio, 1, 1).data[3] > 0
      );
    },
    await middleOf(page, cell(index)),
  );
}

/** Real touches, of any number of fingers: each call says where all of them are now. */
export async function fingersOn(page) {
  const devTools = await page.context().newCDPSession(page);
  const send =
    (type) =>
    async (...places) => {
      const points = await Promise.all(
        places.map((place) => (typeof place === "string" ? middleOf(page, place) : place)),
      );
      await devTools.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map((point, id) => ({ ...point, id })),
      });
    };
  return { down: send("touchStart"), move: send("touchMove"), up: send("touchEnd") };
}

/** Nothing serious for axe, and nothing wider than the screen. */
export async function expectUsable(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
}
