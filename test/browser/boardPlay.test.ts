import { expect, test } from "vitest";
import { largeGame } from "../../bench/page/largeGame.js";
import { middleOf, tapLine, tapMove, waitOutTapGuard } from "../../bench/page/pageServer.js";
import { fairDaily } from "../../src/generate/fair.js";
import { generateDaily } from "../../src/generate/quick/quickDealer.js";
import { cellName } from "../../src/rules/cellName.js";
import { cellOf, pickOf } from "../../src/rules/move.js";
import { asFile, THREE_MERGE } from "../support/world.js";
import { linkOn, startSite } from "../web/site.js";
import {
  asDaily,
  atRest,
  button,
  cell,
  expectUsable,
  fingersOn,
  paintedOn,
  SLOW,
  SMALL_PHONE,
  sharedBrowser,
  shows,
} from "./board.js";

const open = sharedBrowser();
const [A, B, C] = [0, 1, 2];
const MARKUP = "<img src=x>";

async function openDaily(daily, device = SMALL_PHONE) {
  const { world, linkFor } = await startSite(daily && { daily });
  const player = world.player(MARKUP);
  await player.command("play");
  const page = await open(await linkFor(player), device);
  await page.locator(".board").waitFor();
  const played = async () => (await world.game(player)).progress.current.position.played;
  return { world, player, page, played };
}

test("a solid daily is won by touch on a small phone, shared, ranked and reviewed", SLOW, async () => {
  const daily = asDaily(generateDaily("touch", "2027-01-08"));
  const { page, played } = await openDaily(daily, {
    ...SMALL_PHONE,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  expect(page.url()).not.toContain("#");
  await expectUsable(page);

  // A finger that slides off the board takes its tap back.
  const fingers = await fingersOn(page);
  await fingers.down(cell(A));
  await shows(page, ".caption", "no merge");
  await fingers.move("h1");
  await fingers.up();
  await expect.poll(() => paintedOn(page, daily.line[0]), { timeout: 30_000 }).toBe(false);

  await tapMove(page, daily.line[0]);
  await expect.poll(() => paintedOn(page, daily.line[0]), { timeout: 30_000 }).toBe(true);
  await tapLine(page, daily.line.slice(1));
  await shows(page, "#outcome", "Perfect!");
  expect(await played()).toEqual(daily.line);
  await expectUsable(page);

  await button(page, "Share").tap();
  await shows(page, ".shared", "Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `Hexasort #1 · score 0 ${"🟩".repeat(daily.line.length)}`,
  );

  await button(page, "Leaderboard").tap();
  await shows(page, ".standings [aria-current]", MARKUP);
  expect(await page.locator("img").count()).toBe(0);
  await expectUsable(page);
  await button(page, "Close").tap();

  await button(page, "Review").tap();
  await shows(page, ".walk", "Skill:");
  await waitOutTapGuard();
  await button(page, "Next").tap();
  await shows(page, ".walk", `on ${cellName(daily.line[0])}`);
  await page.locator(".ring.safe").first().waitFor();
  await expectUsable(page);
});

test("a layered daily is won by dragging and tapping, upright and on its side", SLOW, async () => {
  const daily = asDaily(fairDaily("touch", "2027-01-06", { stacks: "layered" }));
  const { page, played } = await openDaily(daily);
  await expectUsable(page);
  expect(daily.line.some((move) => pickOf(move) > 0)).toBe(true);

  const fingers = await fingersOn(page);
  for (const move of daily.line.slice(0, 3)) {
    await atRest(page);
    const { x, y } = await middleOf(page, cell(cellOf(move)));
    await fingers.down(`.hand .slot >> nth=${pickOf(move)}`);
    // The stack rides above the finger.
    await fingers.move({ x, y: y + 44 });
    await page.locator(".ring.aim").waitFor();
    await fingers.up();
  }
  await page.setViewportSize({ width: 568, height: 320 });
  await expectUsable(page);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(320);
  await tapLine(page, daily.line.slice(3));
  await page.locator("[data-playing]").waitFor();
  await shows(page, "#outcome", "Perfect!");
  expect(await played()).toEqual(daily.line);
});

test(
  "a daily is won by keyboard alone and without motion, with a mistake explained and a hint",
  SLOW,
  async () => {
    const daily = { file: { ...THREE_MERGE, sight: 2 }, line: [A, C, B] };
    const { page } = await openDaily(daily, {
      viewport: { width: 1100, height: 700 },
      reducedMotion: "reduce",
    });
    await page.evaluate(() => {
      const moved = () => reportError(new Error("something moved"));
      new MutationObserver(moved).observe(document, {
        subtree: true,
        attributeFilter: ["data-playing", "data-moving"],
      });
      addEventListener("animationstart", moved);
      window.AudioContext = new Proxy(AudioContext, {
        construct(Audio) {
          document.body.dataset.sounded = "";
          return new Audio();
        },
      });
    });
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const tabTo = async (name) => {
      for (let tabs = 0; tabs < 20 && !name.test(await focused()); tabs++) await press("Tab");
      expect(await focused()).toMatch(name);
    };

    await tabTo(/^A, empty/);
    await press("Enter", "ArrowRight");
    await shows(page, ".caption", "Red 6 + 6 → 12, clears");
    expect(await focused()).toBe("B, empty. Red 6 + 6 → 12, clears. Touches A and C");
    await press("Enter");
    await expect
      .poll(() => page.locator(".verdict").textContent(), { timeout: 30_000 })
      .toMatch(/Placed red 6 on B.*Mistake: .*[Rr]ed/);
    await shows(page, ".score", "9 points");
    await page.locator(".tray .marked").first().waitFor();
    await expectUsable(page);

    await tabTo(/Why/);
    await press("Enter");
    await shows(page, ".walk [role=status]", "red");
    await press("Escape");
    await page.locator(".walk").waitFor({ state: "detached" });
    await tabTo(/Undo/);
    await press("Backspace");
    await tabTo(/Hint/);
    await press("Space");
    await shows(page, ".verdict", /Hint:.* C/);
    await page.locator(".ring.hint").waitFor();
    await expectUsable(page);

    expect(await page.locator("[data-sounded]").count()).toBe(0);
    await tabTo(/Sound/);
    await press("Enter");
    await page.locator("[data-sounded]").waitFor();

    await tabTo(/Touches/);
    await press("c", "Enter", "b", "Enter");
    await shows(page, ".result", "1 mistake, 1 hint");
    await expect.poll(focused).toBe("You won 8 points!");
  },
);

test("a newcomer is offered the tutorial, and no clock runs until the daily is opened", SLOW, async () => {
  const { world, linkFor } = await startSite();
  const page = await open(await linkFor(world.player("New", { newcomer: true })));
  await button(page, "Skip to today's puzzle").waitFor();
  await expectUsable(page);
  await button(page, "Start the tutorial").tap();
  await shows(page, "h1", "Tutorial 1 of");
  await button(page, "Give up").waitFor();
  await waitOutTapGuard();
  await button(page, "Give up").tap();
  await button(page, "Yes, give up").waitFor();
  await waitOutTapGuard();
  await button(page, "Yes, give up").tap();
  await button(page, "Next lesson").waitFor();
  await waitOutTapGuard();
  await button(page, "Next lesson").tap();
  await shows(page, "h1", "Tutorial 2 of");

  await button(page, "Menu").tap();
  await button(page, "Layered").tap();
  await button(page, "Easy").tap();
  await shows(page, "h1", "easy · layered");
  await page.reload();
  await shows(page, "h1", "easy · layered");
  expect(await world.db.game.count({ where: { ranked: true } })).toBe(0);
});

test(
  "61 cells can be pinched and panned without playing a move, and a graph is played by its title",
  SLOW,
  async () => {
    const daily = asDaily(largeGame());
    const { world, player, page, played } = await openDaily(daily);
    const width = async () => (await page.locator(cell(30)).boundingBox()).width;
    const [small, { x, y }] = [await width(), await middleOf(page, cell(30))];
    const fingers = await fingersOn(page);
    await fingers.down({ x: x - 20, y }, { x: x + 20, y });
    await fingers.move({ x: x - 45, y }, { x: x + 45, y });
    await fingers.up();
    await expect.poll(width).toBeGreaterThan(1.8 * small);
    await fingers.down(cell(30));
    await fingers.move({ x: x + 90, y });
    await fingers.up();
    await expect.poll(async () => (await middleOf(page, cell(30))).x).toBeGreaterThan(x + 60);
    await expectUsable(page);
    await tapMove(page, daily.line[0]);
    await atRest(page);
    expect(await played()).toEqual(daily.line.slice(0, 1));

    const triangle = {
      vertices: 4,
      edges: [
        [0, 1],
        [1, 2],
        [2, 0],
        [2, 3],
      ],
    };
    const file = {
      title: MARKUP,
      goal: "empty",
      threshold: 10,
      board: triangle,
      stacks: [
        ["blue", 4],
        ["blue", 6],
      ],
    };
    await world.admin().command("puzzle upload", { file: asFile(file) });
    await page.goto(linkOn(await player.command("play", { puzzle: MARKUP })));
    await shows(page, "h1", MARKUP);
    await tapLine(page, [3, C]);
    await shows(page, "#outcome", "Perfect!");
    expect(await page.locator("img").count()).toBe(0);
  },
);
