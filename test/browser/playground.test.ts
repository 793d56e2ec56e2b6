import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../src/packageRoot.js";
import { steady } from "../support/steadyBot.js";
import {
  answered,
  choose,
  DESKTOP,
  lastMessage,
  openPage,
  overflowsSideways,
  PHONE,
  run,
} from "./browser.js";

const TIMEOUT_MS = 180_000;
const MOST_STACKS = 26;

/** Runs `hexasort start` in an empty folder, with none of the caller's settings, and gives the address it prints. */
async function start() {
  const cwd = mkdtempSync(join(tmpdir(), "hexasort-browser-"));
  const bot = spawn(process.execPath, [packagePath("bin", "hexasort.js"), "start"], {
    cwd,
    env: { PATH: process.env.PATH, PLAYGROUND_PORT: "0", ...steady() },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(bot, "exit");
  onTestFinished(async () => {
    bot.kill();
    await exited;
    rmSync(cwd, { recursive: true });
  });
  for await (const line of createInterface(bot.stdout)) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+$/.exec(line) ?? [];
    if (url) return url;
  }
  throw new Error("hexasort start ended without printing an address");
}

const textOf = (page) => lastMessage(page).innerText();

function press(page, name) {
  return answered(page, () => lastMessage(page).getByRole("button", { name, exact: true }).click());
}

/** Taps Hint and then the cell that it marks, until the game is won. Gives the number of moves. */
async function followHints(page) {
  for (let moves = 1; moves <= MOST_STACKS; moves++) {
    await press(page, "Hint");
    await press(page, await lastMessage(page).locator("button.success").innerText());
    if ((await textOf(page)).includes("You won")) return moves;
    expect(await textOf(page)).toContain("You can still win");
  }
  throw new Error(`The hints did not win: ${await textOf(page)}`);
}

test("today's game is won on a phone by tapping, in one message", { timeout: TIMEOUT_MS }, async () => {
  const page = await openPage(await start(), PHONE);
  await answered(page, () => page.getByRole("button", { name: "Play today's puzzle" }).tap());
  const offer = await lastMessage(page).getAttribute("id");
  await press(page, "Skip to today's puzzle");
  await answered(page, () => page.locator(`#${offer}`).getByText("Dismiss message").tap());
  const board = lastMessage(page).locator(".picture img");
  expect(await board.evaluate((image) => image.naturalWidth)).toBeGreaterThan(300);
  expect(await board.getAttribute("alt")).toMatch(/next/i);
  expect(await overflowsSideways(page)).toBe(false);

  const moves = await followHints(page);
  expect(await textOf(page)).toContain(`score ${moves}`);
  expect(await page.locator("article").count()).toBe(1);

  await press(page, "Share");
  await choose(page, "Heron");
  expect(await page.locator("article").count()).toBe(1);
  expect(await textOf(page)).toContain(`score ${moves}`);
  await run(page, "/leaderboard");
  expect(await textOf(page)).toContain("Otter");

  // The board is offered first, and opens as whoever is chosen.
  await run(page, "/place A");
  const first = page.locator("#welcome .button").first();
  expect(await first.innerText()).toBe("Open the board as Heron");
  const [opened] = await Promise.all([page.waitForEvent("popup"), first.tap()]);
  await opened.locator('[data-cell="1"]').waitFor();
  expect(await opened.locator('[data-cell="0"]').getAttribute("aria-label")).not.toMatch(/empty/);
});

test("an admin uploads a puzzle and schedules it, and a member wins it", {
  timeout: TIMEOUT_MS,
}, async () => {
  const page = await openPage(await start(), DESKTOP);
  await choose(page, "Admin");
  await page.locator("#line").fill("/puzzle upload file:");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("option", { name: "Choose a file" }).click(),
  ]);
  await chooser.setFiles(packagePath("assets", "examples", "narrow-bridge.json"));
  await answered(page, () => page.keyboard.press("Enter"));
  expect(await textOf(page)).toMatch(/Narrow bridge.*saved/s);

  const date = "2027-01-06";
  await page.locator("#line").fill("/puzzle schedule puzzle:nar");
  await page.getByRole("option", { name: "Narrow bridge" }).click();
  await page.keyboard.type(`date:${date}`);
  await answered(page, () => page.keyboard.press("Enter"));
  expect(await textOf(page)).toContain(`daily on ${date}`);

  await choose(page, "Lynx");
  await run(page, "/play");
  await press(page, "Skip to today's puzzle");
  expect(await textOf(page)).not.toContain("Narrow bridge");
  const today = async () =>
    new Date((await (await fetch(new URL("/view", page.url()))).json()).now).toISOString();
  while ((await today()) < date) await answered(page, () => page.getByLabel("Skip to tomorrow").click());
  await run(page, "/play");
  expect(await textOf(page)).toContain("Narrow bridge");
  expect(await followHints(page)).toBe(5);
  await run(page, "/leaderboard");
  expect(await textOf(page)).toContain("Lynx");
});
