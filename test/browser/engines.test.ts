import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { waitOutTapGuard } from "../../bench/page/pageServer.js";
import { BotProcess } from "../../bench/support/botProcess.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { cellOf, pickOf } from "../../src/rules/move.js";
import { startPosition } from "../../src/rules/position.js";
import { Solver } from "../../src/solver/solver.js";
import { steady } from "../support/steadyBot.js";
import { client } from "../web/site.js";
import { SLOW } from "./board.js";
import { ENGINES, type Tab } from "./engines.js";

const ADDRESS = /http:\/\/127\.0\.0\.1:\d+/;
const PLAYERS = { Chromium: "Otter", Firefox: "Heron", WebKit: "Lynx" };
const WISHES = { solid: { kind: "today" }, layered: { kind: "practice", level: "easy", stacks: "layered" } };

let folder: string;
let bot: BotProcess;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "hexasort-"));
  bot = new BotProcess({ folder, settings: { ...steady(), PLAYGROUND_PORT: "0" } });
});
afterAll(async () => {
  await bot.stop();
  rmSync(folder, { recursive: true });
});

function handsOn(tab: Tab, engine: string) {
  const all = (selector, text = "") =>
    `[...document.querySelectorAll(${JSON.stringify(selector)})].filter((one) => one.textContent.includes(${JSON.stringify(text)}))`;
  const until = (expression) =>
    expect.poll(() => tab.read(expression), { timeout: 60_000, message: expression }).toBeTruthy();
  const boxOf = async (element) => {
    await until(`Boolean(${element})`);
    return tab.read(`${element}.getBoundingClientRect().toJSON()`);
  };
  return {
    all,
    until,
    boxOf,
    async tap(element) {
      const { x, y, width, height } = await boxOf(element);
      await tab.tap(x + width / 2, y + height / 2);
    },
    /** With SCREENSHOTS naming a folder, for a person to look at. */
    async picture(name) {
      const { SCREENSHOTS } = process.env;
      if (SCREENSHOTS) writeFileSync(join(SCREENSHOTS, `${engine}-${name}.png`), await tab.screenshot());
    },
  };
}

/** Begins the game that the player's board will open with, and gives a way to win it. */
async function begin(origin, player, wish) {
  const { post } = client(`${origin}/board`);
  const { token } = (await post("enter/playground", { player })).body;
  const puzzle = puzzleFromFile((await post("open", wish, token)).body.file);
  return new Solver(puzzle).solve(startPosition(puzzle), {}).moves;
}

test.each(Object.keys(ENGINES))(
  "in %s, from the printed address, a solid and a layered game are won, and a dialog fits its words",
  SLOW,
  async (engine) => {
    const tab = await ENGINES[engine]();
    const { all, until, boxOf, tap, picture } = handsOn(tab, engine);
    const [origin] = ADDRESS.exec(await bot.printed(ADDRESS));
    const player = PLAYERS[engine];

    await tab.goto(origin);
    await tap(`${all("#players button", player)}[0]`);
    const link = `${all("#welcome a", player)}[0]`;
    await until(`Boolean(${link})`);
    await picture("playground");
    const board = await tab.read(`${link}.href`);

    for (const [stacks, wish] of Object.entries(WISHES)) {
      const line = await begin(origin, player, wish);
      await tab.goto(board);
      await until(`${all(".cell")}.length`);
      await tab.read(`void addEventListener("error", ({ message }) => { window.fault = message })`);
      await waitOutTapGuard();

      for (const [turn, move] of line.entries()) {
        if (cellOf(move) === cellOf(line[turn - 1] ?? -1)) await waitOutTapGuard();
        if (pickOf(move) > 0) await tap(`${all(".hand .slot")}[${pickOf(move)}]`);
        await tap(`${all(".cell")}[${cellOf(move)}]`);
        await until(`${all(".tray .slot")}.length === ${line.length - turn - 1}`);
        if (turn !== 2) continue;

        await until(`!document.querySelector("[data-moving]")`);
        const painted = await tab.read(`(({ width, height }, pen) =>
          pen.getImageData(0, 0, width, height).data.some(Boolean))(${all("canvas")}[0], ${all("canvas")}[0].getContext("2d"))`);
        expect(painted).toBe(
          await tab.read(
            `${all(".cell")}.some((cell) => !cell.getAttribute("aria-label").includes("empty"))`,
          ),
        );
        await picture(stacks);
        if (stacks === "layered") continue;

        await tap(`${all("button", "Give up")}[0]`);
        await until(`${all("dialog[open]")}[0]?.getAnimations().length === 0`);
        const dialog = await boxOf(`${all("dialog[open]")}[0]`);
        const content = await boxOf(`${all("dialog[open]")}[0].lastElementChild`);
        const [width, height] = await tab.read("[innerWidth, innerHeight]");
        await picture("dialog");
        expect(dialog.height).toBeGreaterThan(120);
        expect(dialog.height).toBeLessThan(280);
        expect(dialog.bottom - content.bottom).toBeLessThan(24);
        expect(dialog.width).toBeLessThan(width);
        expect(Math.abs(dialog.top + dialog.bottom - height)).toBeLessThan(2);
        await waitOutTapGuard();
        await tap(`${all("dialog button", "Keep playing")}[0]`);
        await waitOutTapGuard();
      }
      await until(`${all("#outcome", "Perfect")}.length`);
      await picture(`${stacks}-won`);
      expect(await tab.read("window.fault ?? null")).toBeNull();
    }
  },
);
