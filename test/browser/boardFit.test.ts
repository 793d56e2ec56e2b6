import { expect, onTestFinished, test } from "vitest";
import { startPageServer, tapLine } from "../../bench/page/pageServer.js";
import { honeycombLayout } from "../../src/render/layout/honeycomb.js";
import { cellOf, pickOf } from "../../src/rules/move.js";
import { BOARD_MARGIN } from "../../src/web/page/board/geometry.js";
import { EIGHT_WEEKS } from "../support/eightWeeks.js";
import { atRest, cell, SLOW, sharedBrowser } from "./board.js";

// test/web/covering.slow.test.ts shows that nothing on the board covers a number. This is about what lies around it.

const open = sharedBrowser();
const layoutOf = ({ puzzle }) => honeycombLayout(puzzle.board.hex);
const most = (stacks, measure) =>
  EIGHT_WEEKS.filter((daily) => daily.stacks === stacks).toSorted((a, b) => measure(b) - measure(a))[0];
const MEASURES = [
  (daily) => layoutOf(daily).width,
  (daily) => layoutOf(daily).height,
  ({ line }) => line.length,
];
const EXTREMES = new Set(["solid", "layered"].flatMap((stacks) => MEASURES.map((one) => most(stacks, one))));

async function newStage() {
  const stage = await startPageServer();
  onTestFinished(() => stage.close());
  return stage;
}

/** Runs in the page: what lies on the board's stacks, and which of the tray's numbers and symbols meet. */
function faults(room) {
  const boxes = (selector) =>
    [...document.querySelectorAll(selector)].map((one) => [one, one.getBoundingClientRect()]);
  const meet = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  const found = [];

  const cells = boxes(".cell").map(([, box]) => box);
  const pitch = cells[0].width / 0.9;
  const [xs, ys] = [cells.map(({ x, width }) => x + width / 2), cells.map(({ y, height }) => y + height / 2)];
  const stacks = {
    left: Math.min(...xs) - room.side * pitch,
    right: Math.max(...xs) + room.side * pitch,
    top: Math.min(...ys) - room.head * pitch,
    bottom: Math.max(...ys) + 0.6 * pitch,
  };
  if (stacks.left < -1 || stacks.right > innerWidth + 1 || stacks.top < 0) found.push("the board is cut off");
  for (const [one, box] of boxes("h1, p, .tray, .button, .icon-button")) {
    if (box.height > 1 && meet(box, stacks)) found.push(`${one.className} lies on the board`);
  }

  const signs = boxes(".tray .stack-icon, .tray .number");
  for (const [nth, [one, box]] of signs.entries()) {
    const name = one.closest(".slot").ariaLabel;
    if (box.left < 0 || box.right > innerWidth || one.scrollWidth > box.width + 1)
      found.push(`${name} is cut off`);
    if (signs.slice(nth + 1).some(([, other]) => meet(box, other))) found.push(`${name} meets another`);
  }
  return found;
}

test(
  "around the widest, tallest and longest dailies nothing covers a number, at 320 and 390 px",
  SLOW,
  async () => {
    const stage = await newStage();
    for (const daily of EXTREMES) {
      const page = await open(await stage.linkTo(daily), { hasTouch: true, reducedMotion: "reduce" });
      await tapLine(page, daily.line.slice(0, 3));
      await atRest(page);
      await page.locator(".hand .slot").nth(pickOf(daily.line[3])).click();
      for (const [width, height, text] of [
        [320, 568, 100],
        [390, 760, 100],
        [390, 760, 200],
      ]) {
        await page.setViewportSize({ width, height });
        await page.evaluate(
          (share) => document.documentElement.style.setProperty("font-size", `${share}%`),
          text,
        );
        await page.locator(cell(cellOf(daily.line[3]))).hover();
        await page.locator(".caption").waitFor();
        await page.evaluate(() => scrollTo(0, 0));
        expect(
          await page.evaluate(faults, BOARD_MARGIN),
          `${daily.date} ${daily.stacks}, ${width} px, ${text}%`,
        ).toEqual([]);
      }
      await page.close();
    }
  },
);

test(
  "the board answers to Russian and French keyboards, and keeps its colours where the system forces its own",
  SLOW,
  async () => {
    const daily = EIGHT_WEEKS[0];
    const page = await open(await (await newStage()).linkTo(daily), { forcedColors: "active" });
    const devTools = await page.context().newCDPSession(page);
    async function press(key, code) {
      for (const type of ["keyDown", "keyUp"])
        await devTools.send("Input.dispatchKeyEvent", { type, key, code });
      return page.evaluate(() => document.activeElement.dataset.cell);
    }
    await page.locator(cell(0)).focus();
    expect(await press("в", "KeyD")).toBe("3");
    // Where the key's place names no cell of this board, its letter does.
    expect(await press("е", "KeyT")).toBe("4");
    expect(await press("В", "")).toBe("1");
    expect(await press("ｃ", "")).toBe("2");
    // A French keyboard has its A where others have their Q, and "é" on the key of the 2.
    expect(await press("a", "KeyQ")).toBe("0");
    await press("é", "Digit2");
    await page.locator('.hand .slot[aria-pressed="true"]:nth-child(2)').waitFor();

    const grounds = await page
      .locator(".hand .slot")
      .evaluateAll((all) => all.map((one) => getComputedStyle(one).background));
    expect(grounds[1]).not.toBe(grounds[0]);
    expect(await page.locator('[translate="no"] .cell, [translate="no"] .hand').count()).toBe(
      daily.puzzle.start.length + 1,
    );
  },
);
