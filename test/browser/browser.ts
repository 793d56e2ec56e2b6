import { expect, onTestFinished } from "vitest";
import { launchChromium } from "../../bench/support/chromium.js";

export { launchChromium };

export const DESKTOP = { viewport: { width: 1200, height: 860 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Opens the playground once its bot is ready. The test fails on a script error, or a request to another origin. */
export async function openPage(url, device) {
  const browser = await launchChromium();
  const page = await browser.newPage(device);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => request.url().startsWith(url) || problems.push(request.url()));
  onTestFinished(async () => {
    await browser.close();
    expect(problems).toEqual([]);
  });
  page.setDefaultTimeout(20_000);
  await page.goto(url);
  await page.locator('#players [aria-pressed="true"]').waitFor();
  await page.getByPlaceholder("Type / for commands").waitFor();
  return page;
}

export const lastMessage = (page) => page.locator("article").last();

/** Does something that the bot answers, and waits until the page shows the answer. */
export async function answered(page, action) {
  const isAction = (response) =>
    response.url().endsWith("/act") && response.request().postDataJSON().type !== "autocomplete";
  const [response] = await Promise.all([page.waitForResponse(isAction), action()]);
  expect(response.status()).toBe(200);
  await page.locator('[aria-busy="true"]').first().waitFor({ state: "detached" });
}

export async function run(page, line) {
  await page.locator("#line").fill(line);
  await answered(page, () => page.keyboard.press("Enter"));
}

/** Switches to a player or a place. */
export async function choose(page, name) {
  await page.locator("aside").getByRole("button", { name }).click();
  await page.locator("aside").getByRole("button", { name, pressed: true }).waitFor();
}

export function overflowsSideways(page) {
  return page.evaluate(() =>
    [document.documentElement, document.getElementById("scroller")].some(
      (box) => box.scrollWidth > box.clientWidth,
    ),
  );
}
