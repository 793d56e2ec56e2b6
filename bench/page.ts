import { loadavg } from "node:os";
import type { Browser } from "playwright-core";

import { fairDaily } from "../src/generate/fair.js";
import { largeGame } from "./page/largeGame.js";
import { type PageServer, startPageServer, tapMove, type Winnable } from "./page/pageServer.js";
import { recordPlay } from "./page/recording.js";
import { pageSizes } from "./page/sizes.js";
import { launchChromium } from "./support/chromium.js";
import { percentile, printTable } from "./support/figures.js";

const PHONE = { viewport: { width: 390, height: 760 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
const SLOWDOWN = 4;
const LATENCY_MS = 150;

/**
 * Runs in the page, once a move. `start` is from the finger's lifting to the end of the first frame that has the stack
 * on its cell, and `steps` are the times at which the page got the event, had handled it, and began that frame.
 * `frames` are the gaps between frames, from then until nothing moves.
 */
const WATCH = `window.watch = () => {
  window.watched = new Promise((resolve) => {
    const board = document.querySelector(".frame");
    board.addEventListener("pointerup", ({ timeStamp }) => {
      const since = () => performance.now() - timeStamp;
      const seen = { start: 0, steps: [since()], frames: [] };
      addEventListener("pointerup", () => seen.steps.push(since()), { once: true });
      const noteStart = () => (seen.start = since());
      let last;
      const look = (now) => {
        if (last) seen.frames.push(now - last);
        else if (board.querySelector("[data-playing]")) {
          seen.steps.push(since());
          scheduler.postTask(noteStart, { priority: "user-blocking" });
        } else return requestAnimationFrame(look);
        last = now;
        if (board.querySelector("[data-playing], [data-moving]")) requestAnimationFrame(look);
        else resolve(seen);
      };
      requestAnimationFrame(look);
    }, { once: true, capture: true });
  });
}`;

interface Seen {
  readonly start: number;
  readonly steps: number[];
  readonly frames: number[];
}

/** "wait + handler + wait for the frame + frame" */
function profileOf({ start, steps }: Seen): string {
  return [...steps, start].map((time, nth) => (time - (steps[nth - 1] ?? 0)).toFixed(0)).join(" + ");
}

async function measure(browser: Browser, server: PageServer, games: readonly Winnable[]): Promise<string[]> {
  const moves: Seen[] = [];
  for (const game of games) {
    const page = await browser.newPage(PHONE);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Network.enable");
    const line = { offline: false, latency: LATENCY_MS, downloadThroughput: -1, uploadThroughput: -1 };
    await devTools.send("Network.emulateNetworkConditions", line);
    await devTools.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    await page.goto(await server.linkTo(game));
    await page.locator(".board").waitFor();
    await page.evaluate(`${WATCH}; document.fonts.ready.then(() => {})`);
    for (const move of game.line) {
      await page.evaluate("watch()");
      await tapMove(page, move);
      moves.push(await page.evaluate("watched"));
    }
    await page.locator("#outcome").waitFor();
    await page.close();
  }
  const [starts, frames] = [moves.map(({ start }) => start), moves.flatMap((seen) => seen.frames)];
  const ms = (values: number[], share: number): string => percentile(values, share).toFixed(1);
  const smooth = (100 * frames.filter((gap) => gap <= 20).length) / frames.length;
  return [
    `${starts.length}`,
    ms(starts.slice(0, 1), 1),
    ms(starts, 0.5),
    ms(starts, 1),
    profileOf(moves[starts.indexOf(Math.max(...starts))]!),
    `${frames.length}`,
    ms(frames, 0.95),
    `${smooth.toFixed(1)}%`,
  ];
}

/** With `record FILE.gif`, it records a game for the README instead. */
export async function run([mode, file]: string[]): Promise<void> {
  const [server, browser] = await Promise.all([startPageServer(), launchChromium()]);
  try {
    if (mode === "record") return await recordPlay(browser, server, file ?? "play.gif");
    printTable(
      ["scripts and styles", "KB gzipped"],
      Object.entries(pageSizes()).map(([part, bytes]) => [part, (bytes / 1000).toFixed(1)]),
    );
    const sets = {
      "solid daily": [fairDaily("page", "2027-01-08")],
      "layered daily": [fairDaily("page", "2027-01-09", { stacks: "layered" })],
      "61 cells": [largeGame()],
    };
    const rows = [];
    for (const [name, games] of Object.entries(sets))
      rows.push([name, ...(await measure(browser, server, games))]);
    console.log(
      `CPU slowed ${SLOWDOWN} times, ${LATENCY_MS} ms of latency, load ${loadavg()[0]?.toFixed(1)}. Times in ms.`,
      "A profile is the wait for the event + its handlers + the wait for a frame + that frame.\n",
    );
    printTable(
      [
        "game",
        "moves",
        "move shows: first",
        "median",
        "slowest",
        "its profile",
        "frames",
        "frame: p95",
        "within 20 ms",
      ],
      rows,
    );
  } finally {
    await Promise.all([server.close(), browser.close()]);
  }
}
