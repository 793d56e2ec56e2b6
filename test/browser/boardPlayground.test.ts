import { expect, onTestFinished, test } from "vitest";
import { tapMove } from "../../bench/page/pageServer.js";
import { BotProcess } from "../../bench/support/botProcess.js";
import { scratchFolder } from "../support/database.js";
import { steady } from "../support/steadyBot.js";
import { atRest, button, SLOW, sharedBrowser, shows } from "./board.js";

const open = sharedBrowser();

test(
  "with no setting, the playground serves the board, and its first daily is won by hints",
  SLOW,
  async () => {
    const bot = new BotProcess({ folder: scratchFolder(), settings: { PLAYGROUND_PORT: "0", ...steady() } });
    onTestFinished(async () => void (await bot.stop()));
    const address = /http:\/\/127\.0\.0\.1:\d+/;
    const [origin] = address.exec(await bot.printed(address))!;

    const page = await open(`${origin}/board/`);
    await button(page, "Skip to today's puzzle").tap();
    await shows(page, "h1", "Hexasort #1");
    let hints = 0;
    while (await page.locator(".hand .slot").count()) {
      await button(page, /Hint/).tap();
      await tapMove(page, Number(await page.locator('[aria-label*="Hinted"]').getAttribute("data-cell")));
      await atRest(page);
      hints++;
    }
    await shows(page, ".result", `0 mistakes, ${hints} hints`);
    await button(page, "Leaderboard").tap();
    expect(await page.locator(".standings [aria-current] th").textContent()).toBe("Otter");
  },
);
