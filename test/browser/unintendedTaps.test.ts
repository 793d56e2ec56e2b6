import { expect, test } from "vitest";
import { middleOf, tapLine, waitOutTapGuard } from "../../bench/page/pageServer.js";
import { moveOf } from "../../src/rules/move.js";
import { linkOn, startSite } from "../web/site.js";
import { atRest, button, cell, SLOW, SMALL_PHONE, sharedBrowser } from "./board.js";

const open = sharedBrowser();
const [A, B, C, D] = [0, 1, 2, 3];
const pair = (colour) => [
  [colour, 5],
  [colour, 5],
];
/** Every second move clears, wherever its stack touches the first. */
const PAIRS = {
  file: {
    goal: "empty",
    threshold: 10,
    board: { rows: ["o o o o"] },
    stacks: ["red", "blue", "green"].flatMap(pair),
  },
  line: [A, B, A, B, A, B],
};
const IN_HANDS = { ...PAIRS, file: { ...PAIRS.file, hand: 2 } };
const STILL = { ...SMALL_PHONE, reducedMotion: "reduce" };

/** Each input names its own time, so the machine's speed does not decide what is a double tap. */
async function setUp(daily = PAIRS, device = SMALL_PHONE) {
  const { world } = await startSite({ daily });
  const player = world.player();
  const page = await open(linkOn(await player.command("play")), device);
  await page.locator(".board").waitFor();
  await waitOutTapGuard();
  const devTools = await page.context().newCDPSession(page);
  const pointAt = (place) => (typeof place === "string" ? middleOf(page, place) : place);
  const touch = async (type, place, at = Date.now()) =>
    devTools.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: place ? [await pointAt(place)] : [],
      timestamp: at / 1000,
    });
  const tap = async (place, at = Date.now()) => {
    await touch("touchStart", place, at);
    await touch("touchEnd", undefined, at + 1);
  };
  return {
    page,
    player,
    devTools,
    touch,
    tap,
    /** They lie in the past, so that the next input comes after them. */
    async taps(gap, ...places) {
      const points = await Promise.all(places.map(pointAt));
      await page.waitForTimeout(gap * places.length);
      await waitOutTapGuard();
      const first = Date.now() - gap * places.length;
      for (const [nth, point] of points.entries()) await tap(point, first + nth * gap);
    },
    /** The page looks for moves from chat when it gets the focus. */
    async fromChat(command, options, shown) {
      await player.command(command, options);
      await page.evaluate(() => dispatchEvent(new Event("focus")));
      await page.locator(shown).waitFor();
    },
    async log() {
      await page.evaluate(() => new Promise((go) => requestAnimationFrame(() => setTimeout(go, 60))));
      await atRest(page);
      return (await world.game(player)).log.map((entry) =>
        entry.type === "place" ? entry.cell : entry.type,
      );
    },
  };
}

const holding = (index, words) => `${cell(index)}[aria-label*="${words}"]`;

test.each([
  ["with motion", PAIRS, SMALL_PHONE],
  ["without motion, into a new hand", IN_HANDS, STILL],
])("a double or triple tap on a cell that clears is one move, %s", SLOW, async (_, daily, device) => {
  const { page, taps, log } = await setUp(daily, device);
  await taps(60, cell(A), cell(B), cell(B));
  expect(await log()).toEqual([A, B]);

  // The second tap of this one slips over the edge, onto the next cell.
  const [b, c] = [await middleOf(page, cell(B)), await middleOf(page, cell(C))];
  const edge = (b.x + c.x) / 2;
  await taps(300, cell(A), { x: edge - 6, y: b.y }, { x: edge + 6, y: b.y }, { x: edge + 6, y: b.y });
  expect(await log()).toEqual([A, B, A, B]);
});

test(
  "a quick player gets every move: on other cells at once, and on the same after a beat",
  SLOW,
  async () => {
    const { taps, log } = await setUp(IN_HANDS);
    await taps(50, cell(A), cell(B), ".hand .slot >> nth=1", cell(B));
    expect(await log()).toEqual([A, B, B]);
    await taps(500, cell(C), cell(C));
    await taps(80, ".controls .button >> nth=0", ".controls .button >> nth=0");
    expect(await log()).toEqual([A, B, B, C, C, "undo", "undo"]);
  },
);

test("the stacks in a hand keep their places and their keys as others are played", SLOW, async () => {
  const { page, tap, log } = await setUp({ file: { ...PAIRS.file, hand: 3 }, line: PAIRS.line }, STILL);
  const second = await middleOf(page, ".hand .slot >> nth=1");
  await tap(cell(A));
  await log();
  expect(await middleOf(page, ".hand .slot >> nth=0")).toEqual(second);
  await page.locator(cell(D)).press("3");
  await page.keyboard.press("Enter");
  await page.locator(holding(D, "blue 5")).waitFor();
});

test("a move follows the player's own undo at once", SLOW, async () => {
  const { page, tap, log } = await setUp();
  await tap(cell(A));
  await button(page, "Undo").tap();
  await tap(cell(B));
  expect(await log()).toEqual([A, "undo", B]);
});

test("a held key, a key pressed twice and a slow double click are one move each", SLOW, async () => {
  const { page, devTools, log } = await setUp(PAIRS, { viewport: { width: 900, height: 600 } });
  await page.locator(cell(A)).press("Enter");
  await page.keyboard.press("b");
  await page.keyboard.down("Enter");
  await waitOutTapGuard();
  for (const _ of [1, 2, 3]) await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  expect(await log()).toEqual([A, B]);

  await page.locator(cell(C)).press("Enter");
  await page.keyboard.press("d");
  const timestamp = Date.now() / 1000;
  for (const type of ["keyDown", "keyUp", "keyDown", "keyUp"])
    await devTools.send("Input.dispatchKeyEvent", { type, key: "Enter", text: "\r", timestamp });
  expect(await log()).toEqual([A, B, C, D]);

  for (const _ of [1, 2]) await button(page, "Undo").click();
  for (const index of [A, B]) await page.locator(cell(index)).click();
  await waitOutTapGuard();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect(await log()).toEqual([A, B, C, D, "undo", "undo", A, B]);
});

test("a tap or a drag that a move or an undo from chat overtakes does not count", SLOW, async () => {
  const { page, touch, tap, fromChat, log } = await setUp();
  await touch("touchStart", cell(D));
  await fromChat("place", { cell: "A" }, holding(A, "red 5"));
  await touch("touchEnd");
  expect(await log()).toEqual([A]);

  await waitOutTapGuard();
  const onItsWay = Date.now() + 200;
  await fromChat("undo", {}, holding(A, "empty"));
  await tap(cell(D), onItsWay);
  expect(await log()).toEqual([A, "undo"]);

  await waitOutTapGuard();
  const { x, y } = await middleOf(page, cell(D));
  await touch("touchStart", ".hand .slot");
  await touch("touchMove", { x, y: y + 44 });
  await fromChat("place", { cell: "A" }, holding(A, "red 5"));
  await touch("touchEnd");
  expect(await log()).toEqual([A, "undo", A]);
  expect(await page.locator(".in-flight, .ring.aim").count()).toBe(0);

  await tapLine(page, [B]);
  expect(await log()).toEqual([A, "undo", A, B]);
});

test("a hint that picks another stack does not put it under a finger that was on its way", SLOW, async () => {
  // The hint is blue, the second stack, on B.
  const { touch, fromChat, log } = await setUp({
    file: {
      goal: "empty",
      threshold: 10,
      hand: 2,
      board: { rows: ["o o o"] },
      start: { A: ["blue", 5] },
      stacks: [
        {
          layers: [
            ["red", 5],
            ["green", 5],
          ],
        },
        { layers: [["blue", 5]] },
        ["red", 5],
        ["green", 5],
      ],
    },
    line: [moveOf(B, 1), A, B, B],
  });
  await touch("touchStart", cell(C));
  await fromChat("hint", {}, '.hand .slot[aria-pressed="true"]:nth-child(2)');
  await touch("touchEnd");
  expect(await log()).toEqual(["hint"]);
});

test("a swipe across the board, or a tap after the board has shifted, places nothing", SLOW, async () => {
  const { page, touch, log } = await setUp();
  const at = Date.now();
  await touch("touchStart", cell(A), at);
  await touch("touchMove", cell(C), at + 60);
  await touch("touchEnd", undefined, at + 70);

  await waitOutTapGuard();
  const { x } = await middleOf(page, cell(D));
  await touch("touchStart", cell(D));
  await page.locator(".frame").evaluate((frame) => frame.style.setProperty("right", "-130px"));
  await expect.poll(async () => (await middleOf(page, cell(D))).x).toBeGreaterThan(x + 60);
  await touch("touchEnd");
  expect(await log()).toEqual([]);
});

test(
  "the second half of a double tap does not fall through a closing dialog, or slip onto Hint",
  SLOW,
  async () => {
    const { page, taps, log } = await setUp();
    await button(page, "Give up").tap();
    const close = page.getByRole("dialog").getByRole("button").first();
    const spot = await middleOf(page, cell(B));
    // Wherever the layout puts the dialog, here its Close lies over an empty cell.
    await close.evaluate((element, { x, y }) => {
      const box = element.getBoundingClientRect();
      element.closest("dialog").style.translate = `${x - box.x - 22}px ${y - box.y - 22}px`;
    }, spot);
    await taps(150, spot, spot, spot);
    await close.waitFor({ state: "detached" });
    expect(await log()).toEqual([]);

    await tapLine(page, [A]);
    const undo = await button(page, "Undo").boundingBox();
    const hint = await button(page, /Hint/).boundingBox();
    await taps(150, { x: undo.x + undo.width - 4, y: undo.y + 22 }, { x: hint.x + 4, y: undo.y + 22 });
    expect(await log()).toEqual([A, "undo"]);
  },
);

test("an impatient second tap does not land on the game that the first one opened", SLOW, async () => {
  const { page, tap, log } = await setUp();
  const spot = await middleOf(page, cell(B));
  await button(page, "Menu").tap();
  const resume = page.locator("main .button.primary").first();
  await resume.evaluate((element, { x, y }) => {
    Object.assign(element.style, { position: "fixed", zIndex: 9, left: `${x - 22}px`, top: `${y - 22}px` });
  }, spot);
  await page.route("**/api/open", (route) =>
    waitOutTapGuard()
      .then(waitOutTapGuard)
      .then(() => route.continue()),
  );
  await waitOutTapGuard();
  await tap(spot);
  await page.waitForResponse("**/api/open");
  const arrival = Date.now();
  await page.locator(".board").waitFor();
  await tap(spot, arrival + 100);
  expect(await log()).toEqual([]);
  await waitOutTapGuard();
  await tap(spot);
  expect(await log()).toEqual([B]);
});
