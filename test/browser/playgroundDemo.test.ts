import { expect, onTestFinished, test } from "vitest";
import { BotProcess } from "../../bench/support/botProcess.js";
import { scratchFolder } from "../support/database.js";
import { steady } from "../support/steadyBot.js";
import { answered, lastMessage, openPage, overflowsSideways, PHONE } from "./browser.js";

test("a few buttons show a newcomer how a server plays together", { timeout: 240_000 }, async () => {
  const bot = new BotProcess({ folder: scratchFolder(), settings: { PLAYGROUND_PORT: "0", ...steady() } });
  onTestFinished(async () => void (await bot.stop()));
  const address = /http:\/\/127\.0\.0\.1:\d+/;
  const page = await openPage(address.exec(await bot.printed(address))![0], PHONE);
  page.setDefaultTimeout(90_000);
  const show = (name) => answered(page, () => page.getByRole("button", { name }).tap());
  const said = () => expect.poll(() => lastMessage(page).innerText());

  await show("Let the others play");
  await said().toMatch(/Badger.*10 points.*Stoat/s);
  expect(await overflowsSideways(page)).toBe(false);

  await show("Be challenged");
  await answered(page, () => page.getByRole("button", { name: "Join" }).tap());
  const [board] = await Promise.all([
    page.waitForEvent("popup"),
    page.getByRole("link", { name: "Open the board" }).tap(),
  ]);
  await board.getByRole("listitem", { name: /^Badger: [1-9]\d* of \d+ placed/ }).waitFor({ timeout: 90_000 });
  await board.close();

  await show("Skip to next month");
  await said().toMatch(/👑.*Badger/);
  await expect.poll(() => page.locator("#roles").innerText()).toMatch(/Champion\s+Badger/);

  await show("Win a week for me");
  await said().toMatch(/7 days in a row.*earned you a freeze/s);
});
