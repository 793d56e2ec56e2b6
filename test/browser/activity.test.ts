import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { BEGINNING } from "../../bench/faults/rig.js";
import { stockPuzzles } from "../../bench/load/stock.js";
import { freePort } from "../../bench/page/pageServer.js";
import { BotProcess } from "../../bench/support/botProcess.js";
import { openDatabase } from "../../src/db/database.js";
import { startPlayground } from "../../src/playground/playground.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { steady } from "../support/steadyBot.js";
import { THREE_MERGE } from "../support/world.js";
import { answered, choose, lastMessage, openPage, PHONE, run } from "./browser.js";

/** The bot as its operator runs it, with the playground as Discord: its API, its client and its proxy. */
async function startWithActivity() {
  const playground = await startPlayground({ port: 0 });
  const folder = mkdtempSync(join(tmpdir(), "hexasort-activity-"));
  const db = await openDatabase({ provider: "sqlite", path: join(folder, "data", "hexasort.db") });
  await stockPuzzles(
    db,
    { puzzle: puzzleFromFile(THREE_MERGE), line: [0, 2, 1], difficulty: "easy" },
    true,
    BEGINNING,
  );
  await db.$disconnect();
  const WEB_PORT = String(await freePort());
  const PUBLIC_URL = `http://127.0.0.1:${WEB_PORT}`;
  playground.mapActivity(PUBLIC_URL);
  const { token: DISCORD_TOKEN, apiUrl: DISCORD_API_URL, clientSecret: DISCORD_CLIENT_SECRET } = playground;
  const settings = { DISCORD_TOKEN, DISCORD_API_URL, DISCORD_CLIENT_SECRET, PUBLIC_URL, WEB_PORT };
  const bot = new BotProcess({ folder, settings: { ...settings, ...steady() } });
  onTestFinished(async () => {
    await bot.stop();
    await playground.close();
    rmSync(folder, { recursive: true });
  });
  await bot.ready();
  return playground;
}

test("a daily begun in chat is won in the Activity, through Discord's own SDK", {
  timeout: 180_000,
}, async () => {
  const { url, discord } = await startWithActivity();
  const page = await openPage(url, PHONE);
  const violations = [];
  page.on(
    "console",
    (message) => /Content Security Policy/i.test(message.text()) && violations.push(message.text()),
  );
  const activity = page.frameLocator("#activity iframe");
  const leave = () => answered(page, () => page.getByRole("button", { name: "Leave" }).tap());

  await choose(page, "Heron");
  await run(page, "/place A");
  await answered(page, () => lastMessage(page).getByRole("button", { name: "Open in Discord" }).tap());
  await activity.locator('[data-cell="2"]').tap();
  await activity.locator('[data-cell="1"]').tap();
  await expect
    .poll(() => activity.locator("#outcome").innerText(), { timeout: 20_000 })
    .toContain("Perfect!");
  await activity.getByRole("button", { name: "Share" }).tap();
  await page.locator("#activity header", { hasText: /offer to send: .*Hexasort/ }).waitFor();
  await leave();
  await run(page, "/leaderboard");
  expect(await lastMessage(page).innerText()).toContain("Heron");

  // The Entry Point, for a player whose sign-in Discord refuses.
  await choose(page, "Lynx");
  discord.injectFault({ route: "oauthToken", answer: 50035 });
  await answered(page, () => page.getByRole("button", { name: "Launch the Activity" }).tap());
  await activity.getByText("Discord did not accept the sign-in").waitFor();
  await leave();
  await answered(page, () => page.getByRole("button", { name: "Launch the Activity" }).tap());
  await activity.getByRole("button", { name: "Skip to today's puzzle" }).tap();
  await activity.locator('[data-cell="0"]').waitFor();
  expect([violations, discord.refusals]).toEqual([[], []]);
});
