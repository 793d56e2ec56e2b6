import { loadavg } from "node:os";
import type { Browser } from "playwright-core";

import { quickDaily } from "../src/puzzles/fair.js";
import { largeGame } from "./page/largeGame.js";
import { recordPlay } from "./page/recording.js";
import { pageSizes } from "./page/sizes.js";
import { openStage, type Stage, tapMove, type Winnable } from "./page/stage.js";
import { launchChromium } from "./support/chromium.js";
import { percentile, printTable } from "./support/figures.js";

const PHONE = { viewport: { width: 390, height: 760 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
const SLOWDOWN = 4;
const LATENCY_MS = 150;

/**
 * Runs in the page, once a move. `start` is from the finger's lifting to the end of the first frame that has the stack
 * on its cell. `frames` are the gaps between frames, from then until nothing moves.
 */
const WATCH = `window.watch = () => {
  window.watched = new Promise((resolve) => {
    const board = document.querySelector(".frame");
    board.addEventListener("pointerup", ({ timeStamp }) => {
      const seen = { start: 0, frames: [] };
      const noteStart = () => (seen.start = performance.now() - timeStamp);
      let last;
      const look = (now) => {
        if (last) seen.frames.push(now - last);
        else if (board.querySelector("[data-playing]")) scheduler.postTask(noteStart, { priority: "user-blocking" });
        else return requestAnimationFrame(look);
        last = now;
        if (board.querySelector("[data-playing], [data-moving]")) requestAnimationFrame(look);
        else resolve(seen);
      };
      requestAnimationFrame(look);
    }, { once: true, capture: true });
  });
}`;

async function measure(browser: Browser, stage: Stage, games: readonly Winnable[]): Promise<string[]> {
  const [starts, frames]: [number[], number[]] = [[], []];
  for (const game of games) {
    const page = await browser.newPage(PHONE);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Network.enable");
    const line = { offline: false, latency: LATENCY_MS, downloadThroughput: -1, uploadThroughput: -1 };
    await devTools.send("Network.emulateNetworkConditions", line);
    await page.goto(await stage.linkTo(game));
    await page.locator(".board").waitFor();
    await page.evaluate(`${WATCH}; document.fonts.ready.then(() => {})`);
    await devTools.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    for (const move of game.line) {
      await page.evaluate("watch()");
      await tapMove(page, move);
      const seen: { start: number; frames: number[] } = await page.evaluate("watched");
      starts.push(seen.start);
      frames.push(...seen.frames);
    }
    await page.locator("#outcome").waitFor();
    await page.close();
  }
  const ms = (values: number[], share: number): string => percentile(values, share).toFixed(1);
  const smooth = (100 * frames.filter((gap) => gap <= 20).length) / frames.length;
  return [
    `${starts.length}`,
    ms(starts, 0.5),
    ms(starts, 1),
    `${frames.length}`,
    ms(frames, 0.95),
    `${smooth.toFixed(1)}%`,
  ];
}

/** With `record FILE.gif`, it records a game for the README instead. */
export async function run([mode, file]: string[]): Promise<void> {
  const [stage, browser] = await Promise.all([openStage(), launchChromium()]);
  try {
    if (mode === "record") return await recordPlay(browser, stage, file ?? "play.gif");
    printTable(
      ["scripts and styles", "KB gzipped"],
      Object.entries(pageSizes()).map(([part, bytes]) => [part, (bytes / 1000).toFixed(1)]),
    );
    const sets = {
      "solid daily": [quickDaily("page", "2027-01-08")],
      "layered daily": [quickDaily("page", "2027-01-09", { stacks: "layered" })],
      "61 cells": [largeGame()],
    };
    const rows = [];
    for (const [name, games] of Object.entries(sets))
      rows.push([name, ...(await measure(browser, stage, games))]);
    console.log(
      `CPU slowed ${SLOWDOWN} times, ${LATENCY_MS} ms of latency, load ${loadavg()[0]?.toFixed(1)}. Times in ms.\n`,
    );
    printTable(
      ["game", "moves", "move shows: median", "slowest", "frames", "frame: p95", "within 20 ms"],
      rows,
    );
  } finally {
    await Promise.all([stage.close(), browser.close()]);
  }
}
