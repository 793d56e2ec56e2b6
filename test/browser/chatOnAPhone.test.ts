import { expect, onTestFinished, test } from "vitest";
import { App } from "../../src/cli/app.js";
import { createLogger } from "../../src/cli/logger.js";
import { utcDay } from "../../src/features/daily/calendar.js";
import { dailyPuzzleId } from "../../src/features/daily/dailies.js";
import { startPlayground } from "../../src/playground/playground.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { cellName } from "../../src/rules/cellName.js";
import { cellOf, pickOf } from "../../src/rules/move.js";
import { handOf, legalMoves, place, startPosition } from "../../src/rules/position.js";
import { Solver } from "../../src/solver/solver.js";
import { languageCodes } from "../../src/text/languages.js";
import { scratchDatabase } from "../support/database.js";
import { PATIENCE } from "../support/world.js";
import { answered, lastMessage, openPage, PHONE, run } from "./browser.js";

const NOW = Date.parse("2027-01-04T12:00Z");
const OTTER = "1300000000000000101";
const COLOURS = ["red", "blue", "green", "yellow", "purple", "orange"];
const layer = (index) => [COLOURS[index % COLOURS.length], 5];

/** The dailies at their tallest: the most rows of cells, and the most stacks. */
const TALLEST = {
  layered: {
    hand: 3,
    board: { rows: ["o o o", " o o", "o o o"] },
    stacks: Array.from({ length: 12 }, (_, index) => ({
      layers: [0, 1, 2].map((depth) => layer(index + depth)),
    })),
  },
  solid: {
    board: { rows: ["o o", " o o o", "o o", " o o o"] },
    stacks: Array.from({ length: 24 }, (_, index) => layer(index)),
  },
};

async function chatWith(file) {
  const playground = await startPlayground({ port: 0 });
  const app = await App.open({
    connection: playground,
    database: await scratchDatabase(),
    log: createLogger("error", playground.token),
    cacheBytes: 2 ** 20,
    publicUrl: playground.boardUrl,
    now: () => NOW,
    patience: PATIENCE,
  });
  onTestFinished(() => app.stop().then(playground.close));
  const puzzle = puzzleFromFile({ goal: "fitting", threshold: 10, sight: 2, ...file });
  const line = new Solver(puzzle).solve(startPosition(puzzle), {}).moves;
  await app.services.puzzleStore.add({ id: dailyPuzzleId(utcDay(NOW)), kind: "daily", puzzle, line });
  app.services.gameOpener.skipTutorial({ userId: OTTER });
  playground.mountBoard(app.services);
  await app.connect();
  return { services: app.services, puzzle, line, page: await openPage(playground.url, PHONE) };
}

/** Where the board's parts are on the screen, once its picture has come. */
async function layoutOf(page) {
  await lastMessage(page)
    .locator(".picture img")
    .evaluate((image) => image.decode());
  return lastMessage(page).evaluate(async (message) => {
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    const box = (element) => element.getBoundingClientRect();
    const view = box(document.getElementById("scroller"));
    const buttons = [...message.querySelectorAll(".button")];
    const cells = buttons.filter(({ textContent }) => /^[A-Z]$/.test(textContent));
    return {
      cells: cells.map(box).map(({ x, y }) => [x, y]),
      hidden: [message.querySelector(".picture img"), ...buttons]
        .filter((part) => box(part).top < view.top - 1 || box(part).bottom > view.bottom + 1)
        .map((part) => `${part.textContent || "picture"} at ${box(part).top - view.top}`),
      wrapped: [...message.querySelectorAll(".row")]
        .filter((row) => new Set([...row.children].map((button) => box(button).top)).size > 1)
        .map(({ textContent }) => textContent),
    };
  });
}

test.each(Object.keys(TALLEST))(
  "at 360×740 the picture and the cells of a %s daily are in view together, and no cell moves",
  { timeout: 180_000 },
  async (style) => {
    const { services, puzzle, line, page } = await chatWith(TALLEST[style]);
    await run(page, "/play");
    // Scrolling rounds to whole pixels.
    const cells = (await layoutOf(page)).cells.map((place) => place.map((px) => expect.closeTo(px, -0.5)));
    expect(cells).toHaveLength(puzzle.board.neighbours.length);
    async function tap(button) {
      await answered(page, () => button.tap());
      const layout = await layoutOf(page);
      expect(layout).toEqual({ cells, hidden: [], wrapped: [] });
    }
    const named = (name) => lastMessage(page).getByRole("button", { name, exact: true });
    let position = startPosition(puzzle);
    async function play(move) {
      if (pickOf(move) > 0) await tap(named(String(handOf(position)[pickOf(move)] + 1)));
      await tap(named(cellName(cellOf(move))));
      position = place(position, move);
    }

    await tap(named("Hint"));
    for (const move of line.slice(0, 4)) await play(move);
    // On to a full board, by moves that merge as little as they can.
    const standing = (move) => place(position, move).cells.filter(Boolean).length;
    for (let moves = legalMoves(position); moves.length > 0; moves = legalMoves(position))
      await play(moves.reduce((best, move) => (standing(move) > standing(best) ? move : best)));
    expect(await lastMessage(page).innerText()).toContain("no longer win");

    // The longest labels are those of a loss.
    for (const code of languageCodes()) {
      await services.languages.choose(OTTER, code);
      await run(page, "/play");
      expect.soft({ code, ...(await layoutOf(page)) }).toEqual({ code, cells, hidden: [], wrapped: [] });
    }
  },
);

test("the second half of a double tap does not land on the buttons that the first has brought", {
  timeout: 120_000,
}, async () => {
  const { services, page } = await chatWith({ board: { rows: ["o o"] }, stacks: Array(3).fill(["red", 10]) });
  await run(page, "/play");
  // The test ends the page's wait of 400 ms, so that the machine's speed does not matter.
  await page.evaluate(() => {
    const real = setTimeout;
    window.setTimeout = (then, ms) =>
      ms === 400 ? Object.assign(window, { endWait: then }) : real(then, ms);
  });
  const cell = lastMessage(page).getByRole("button", { name: "A", exact: true });
  let presses = 0;
  page.on("request", (request) => request.url().endsWith("/act") && presses++);
  await cell.tap();
  await lastMessage(page).getByText("stack 2 of 3").waitFor();
  await cell.tap();
  await page.evaluate(() => window.endWait());
  await page.locator('[aria-busy="true"]').first().waitFor({ state: "detached" });
  expect([presses, (await services.games.latest({ userId: OTTER })).log.length]).toEqual([1, 1]);
  await cell.tap();
  await lastMessage(page).getByText("stack 3 of 3").waitFor();
});
