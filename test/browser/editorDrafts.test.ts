import { expect, test } from "vitest";
import { waitOutTapGuard } from "../../bench/page/pageServer.js";
import { NEW_DRAFT } from "../../src/web/page/editor/draft.js";
import { asFile, PAIR } from "../support/world.js";
import { linkOn, startSite } from "../web/site.js";
import { blockStorage, button, expectUsable, SLOW, sharedBrowser, shows } from "./board.js";

const open = sharedBrowser();
const title = (page) => page.getByLabel("Title");
const warning = (page) => page.locator("footer [role=alert]");

async function setUp() {
  const { world, url } = await startSite();
  const admin = world.admin();
  const lobby = await open(`${url}/`);
  /** Each tab has a link of its own, as each `/puzzle create` gives one. */
  async function newTab(script) {
    const page = await lobby.context().newPage();
    if (script) await page.addInitScript(script);
    await page.goto(linkOn(await admin.command("puzzle create")));
    await title(page).waitFor();
    return page;
  }
  return { admin, lobby, newTab };
}

async function keptIn(page) {
  await button(page, "Open").tap();
  await page.getByRole("dialog").waitFor();
  const names = await page.locator(".stored-draft > :first-child").allTextContents();
  await button(page, "Close").tap();
  return names.map((name) => name.split(" (")[0]);
}

async function runOut(page) {
  await page.clock.setFixedTime(Date.now() + 2 * 3_600_000);
  await shows(page, "footer [role=alert]", "run out");
  return warning(page).textContent();
}

test("two tabs keep their own drawings, through reloads and after both are closed", SLOW, async () => {
  const { newTab } = await setUp();
  const first = await newTab();
  await title(first).fill("Shared start");
  const second = await newTab();
  expect(await title(second).inputValue()).toBe("Shared start");
  await title(second).fill("Second");
  // The first tab still shows the start, so that is kept too.
  await expect.poll(() => keptIn(second), { timeout: 20_000, interval: 500 }).toEqual(["Shared start"]);
  await title(first).fill("First");
  await Promise.all([first.reload(), second.reload()]);
  expect([await title(first).inputValue(), await title(second).inputValue()]).toEqual(["First", "Second"]);
  expect(await runOut(first)).toContain("open the new link in this browser");
  await Promise.all([first.close(), second.close()]);

  const third = await newTab();
  expect(await title(third).inputValue()).toBe("First");
  await button(third, "Open").tap();
  await expectUsable(third);
  await button(third, /^Second/).tap();
  await shows(third, ".news", "Your earlier drawing is under Open");
  expect([await title(third).inputValue(), await keptIn(third)]).toEqual(["Second", ["First"]]);
});

test("a drawing outlives New, Open and an upgrade, until it is saved or deleted", SLOW, async () => {
  const { admin, lobby, newTab } = await setUp();
  await admin.command("puzzle upload", { file: asFile(PAIR) });
  await lobby.evaluate((draft) => {
    localStorage.setItem("hexasort draft", JSON.stringify({ ...draft, title: "From 0.2.0" }));
    localStorage.setItem("hexasort draft later", '{"format":2}');
  }, NEW_DRAFT);
  const page = await newTab();
  expect(await title(page).inputValue()).toBe("From 0.2.0");
  await button(page, "New").tap();
  await title(page).fill("Unsaved");
  await button(page, "Open").tap();
  await button(page, "Pair").tap();
  await shows(page, ".news", "Opened.");
  await page.reload();
  expect([await title(page).inputValue(), await keptIn(page)]).toEqual(["Pair", ["Unsaved", "From 0.2.0"]]);

  // An answer that comes late neither replaces the drawing nor calls its newer changes saved.
  const held = [];
  await page.route(/editor\/(open|save)/, (route) => held.push(route));
  const release = async () => {
    await expect.poll(() => held.length, { timeout: 20_000 }).toBe(1);
    await Promise.all([page.waitForResponse(/editor\/(open|save)/), held.pop().continue()]);
  };
  await waitOutTapGuard();
  await button(page, "Open").tap();
  await button(page, "Pair").tap();
  await button(page, "Close").tap();
  await title(page).fill("Mine");
  await release();
  await button(page, "Save").tap();
  await title(page).fill("Mine too");
  await release();
  await shows(page, ".news", /“Mine” is saved.*since is not saved yet/);
  await waitOutTapGuard();
  await button(page, "Save").tap();
  await release();
  await shows(page, ".news", "“Mine too” is saved");

  await button(page, "Open").tap();
  await button(page, /^Delete Unsaved/).tap();
  await waitOutTapGuard();
  await button(page, "Delete for good").tap();
  await expect
    .poll(() => page.evaluate(() => Object.keys(localStorage).sort()))
    .toEqual(["hexasort draft", "hexasort draft later", "hexasort id"]);
});

test("a drawing that is cleared from the browser is kept again", SLOW, async () => {
  const { lobby, newTab } = await setUp();
  await title(await newTab()).fill("Stubborn");
  const stored = () => lobby.evaluate(() => JSON.stringify(localStorage));
  await expect.poll(stored).toContain("Stubborn");
  await lobby.evaluate(() => localStorage.clear());
  await expect.poll(stored).toContain("Stubborn");
});

function fill() {
  for (let size = 2 ** 22, nth = 0; size >= 1; ) {
    try {
      localStorage.setItem(`${nth++}`, "x".repeat(size));
    } catch {
      size = Math.floor(size / 2);
    }
  }
}

test.each([
  ["blocked", blockStorage],
  ["full", fill],
])(
  "with storage %s, the editor says so, promises nothing, and asks before the drawing goes",
  SLOW,
  async (_, script) => {
    const page = await (await setUp()).newTab(script);
    expect(await warning(page).textContent()).toBe("");
    await title(page).tap();
    await page.keyboard.type("Fragile");
    await shows(page, "footer [role=alert]", "cannot keep your drawing");

    const [question] = await Promise.all([
      page.waitForEvent("dialog"),
      page.close({ runBeforeUnload: true }),
    ]);
    expect(question.type()).toBe("beforeunload");
    await question.dismiss();
    expect(await runOut(page)).toContain("Download it now");

    await button(page, "New").tap();
    await shows(page, "dialog", "Leave this drawing?");
    expect(await title(page).inputValue()).toBe("Fragile");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Download it first").tap(),
    ]);
    expect([download.suggestedFilename(), await title(page).inputValue()]).toEqual(["fragile.json", ""]);
  },
);
