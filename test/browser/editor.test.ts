import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PLAY_LIMITS } from "../../src/puzzle-file/limits.js";
import { puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";
import { readPuzzleFile } from "../../src/puzzle-file/read.js";
import { asFile, PAIR } from "../support/world.js";
import { linkOn, startSite } from "../web/site.js";
import { expectUsable, SLOW, SMALL_PHONE, sharedBrowser } from "./board.js";
import { DESKTOP } from "./browser.js";

const open = sharedBrowser();

async function openEditor(device) {
  const { world } = await startSite();
  const admin = world.admin();
  const page = await open(linkOn(await admin.command("puzzle create")), {
    ...device,
    reducedMotion: "reduce",
  });
  const button = (name, within = page) => within.getByRole("button", { name, exact: true });
  return {
    world,
    admin,
    page,
    button,
    radio: (name, within = page) => within.getByRole("radio", { name, exact: true }),
    cell: (name, within = page) => within.getByRole("button", { name: new RegExp(`^${name}, `) }),
    sees: (text) => page.getByText(text).first().waitFor(),
    async downloaded() {
      const [download] = await Promise.all([page.waitForEvent("download"), button("Download").click()]);
      return puzzleToFile(readPuzzleFile(readFileSync(await download.path()), PLAY_LIMITS).puzzle);
    },
    isUsable: () => expectUsable(page),
  };
}

test(
  "an admin draws a layered puzzle on a narrow phone, tries and saves it, and a member wins it",
  SLOW,
  async () => {
    const { world, page, button, radio, cell, sees, isUsable, downloaded } = await openEditor(SMALL_PHONE);
    await sees("Can be won");
    await isUsable();
    for (const name of ["G", "F"]) await page.getByRole("button", { name: `cell ${name}` }).tap();

    const standing = page.getByRole("region", { name: "Cell A" });
    await radio("Standing stacks").tap();
    await cell("A").tap();
    await button("Stand a stack here").tap();
    await standing.getByLabel("Height", { exact: true }).fill("10");
    await sees("The top layer on A reaches the threshold");
    await standing.getByLabel("Height", { exact: true }).fill("5");

    const stack = page.getByRole("region", { name: /^Stack \d/ });
    await radio("blue", stack).tap();
    await sees("Cannot be won");
    await radio("Stack 2: red 4").tap();
    await button("Add layer", stack).tap();
    await radio("Layer 1: red 4").tap();
    await button("Height: one more", stack).tap();
    await button("Earlier").tap();
    await radio("2", page.getByRole("group", { name: /^Hand/ })).tap();
    await sees("Can be won");
    await sees(/^Difficulty: /);
    await sees(/^Luck: /);
    await radio("1", page.getByRole("group", { name: /^Sight/ })).tap();
    await isUsable();

    await button("Try it").tap();
    const trial = page.getByRole("dialog");
    await cell("B", trial).tap();
    await isUsable();
    await cell("E", trial).tap();
    await sees("Solved!");
    await button("Close").tap();

    await button("Save").tap();
    await sees("Give the puzzle a title first");
    await page.keyboard.type("<b>Two</b> #1");
    await button("Save").tap();
    await sees("“<b>Two</b> #1” is saved");
    const drawn = {
      title: "<b>Two</b> #1",
      goal: "empty",
      threshold: 10,
      hand: 2,
      sight: 1,
      board: { rows: [" o o", "o o o"] },
      start: { A: ["red", 5] },
      stacks: [
        {
          layers: [
            ["red", 5],
            ["blue", 4],
          ],
        },
        ["blue", 6],
      ],
    };
    expect(await downloaded()).toEqual(drawn);

    const member = world.player();
    const board = await member.command("play", { puzzle: drawn.title });
    expect(puzzleToFile((await world.game(member)).progress.current.position.puzzle)).toEqual(drawn);
    expect((await world.finish(member, board)).text).toContain("You won");
  },
);

test(
  "by keyboard alone, an admin changes a saved puzzle, and is asked before it is replaced",
  SLOW,
  async () => {
    const { world, admin, page, button, radio, sees, isUsable } = await openEditor(DESKTOP);
    await admin.command("puzzle upload", { file: asFile(PAIR) });
    const saved = async () => {
      const [{ id }] = await world.services.library.list(world.guild.id);
      return puzzleToFile(await world.services.uploads.open({ userId: "1", guildId: world.guild.id }, id));
    };
    async function press(target, ...keys) {
      await target.waitFor();
      for (let tabs = 0; !(await target.evaluate((element) => element === document.activeElement)); tabs++) {
        expect(tabs).toBeLessThan(50);
        await page.keyboard.press("Tab");
      }
      for (const key of keys) await page.keyboard.press(key);
    }

    await press(button("Open"), "Enter");
    await button("Pair").waitFor();
    await isUsable();
    await press(button("Pair"), "Enter");
    await sees("Opened.");
    await press(
      page.getByRole("button", { name: "cell A" }),
      "ArrowDown",
      "Space",
      "ArrowRight",
      "Enter",
      "Control+z",
    );
    await press(radio("Stack 1: blue 4"), "ArrowRight");
    await press(button("Earlier"), "Enter");
    await press(button("Save"), "Enter");
    await sees("This server already has “Pair”");
    await isUsable();
    await page.keyboard.press("Escape");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    expect(await saved()).toEqual(PAIR);

    await press(button("Save"), "Enter");
    await press(button("Replace it"), "Enter");
    await sees("has replaced the old one");
    expect(await saved()).toEqual({
      ...PAIR,
      board: { rows: ["o o o", " o"] },
      stacks: PAIR.stacks.toReversed(),
    });
  },
);

test(
  "files open with their own colours, a graph is edited, and the drawing outlives a reload",
  SLOW,
  async () => {
    const { page, button, radio, cell, sees, isUsable, downloaded } = await openEditor(DESKTOP);
    const choose = (text) =>
      page
        .getByLabel("From a JSON or YAML file")
        .setInputFiles({ name: "a.yaml", mimeType: "text/plain", buffer: Buffer.from(text) });
    const text =
      "goal: empty\nthreshold: 9\nboard: {vertices: 3, edges: [A-B]}\nstart: {C: plum 2}\nstacks: [plum 3, plum 4]";
    await button("Open").click();
    await choose(text.replace("plum 3", "plum 0"));
    await sees("stack 1: the height must be");
    await choose(text);
    await sees("Cannot be won");

    await Promise.all([
      page.waitForResponse(/editor\/layout/),
      cell("B")
        .click()
        .then(() => cell("C").click()),
    ]);
    await sees("Can be won");
    await isUsable();
    await button("Add cell").click();
    await cell("A").press("Enter");
    await button("Remove cell A").click();
    await radio("Stack 2: plum 4").dragTo(radio("Stack 1: plum 3"));
    await radio("Stack 1: plum 4").waitFor();
    const edited = await downloaded();
    expect(edited).toMatchObject({ board: { vertices: 3, edges: [[0, 1]] }, start: { B: ["plum", 2] } });
    await page.reload();
    expect(await downloaded()).toEqual(edited);

    await button("New").click();
    await page.getByRole("button", { name: "Row 1, place 1" }).hover();
    await page.mouse.down();
    const end = await page.getByRole("button", { name: "Row 1, place 4" }).boundingBox();
    await page.mouse.move(end.x + end.width / 2, end.y + end.height / 2, { steps: 8 });
    await page.mouse.up();
    await sees("11 cells");
    for (const _ of ["the stroke", "the new puzzle"]) await button("Undo").click();
    expect(await downloaded()).toEqual(edited);

    await page.clock.setFixedTime(Date.now() + 2 * 3_600_000);
    await button("Add stack").click();
    await sees("Your link has run out");
  },
);

test("a double click saves, downloads or begins a puzzle once", SLOW, async () => {
  const { page, button, sees } = await openEditor(DESKTOP);
  const done = [];
  page.on("request", (request) => request.url().endsWith("editor/save") && done.push("save"));
  page.on("download", () => done.push("download"));
  const title = page.getByLabel("Title");
  await title.fill("Twice");

  // The second click comes after the server's answer, when the button is no longer disabled.
  await button("Save").hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await sees("“Twice” is saved");
  }
  await button("Download").dblclick();
  await button("New").dblclick();
  await sees("This is a new puzzle");
  await button("Undo").click();
  expect(await title.inputValue()).toBe("Twice");
  await expect.poll(() => done).toEqual(["save", "download"]);
});

test(
  "a number field takes the whole number that is typed, and never only its first digits",
  SLOW,
  async () => {
    const { page, sees, downloaded } = await openEditor(DESKTOP);
    const [height, threshold] = ["Height", "Threshold"].map((name) => page.getByLabel(name, { exact: true }));
    async function afterTyping(field, text, ...keys) {
      await field.selectText();
      await page.keyboard.type(text);
      for (const key of [...keys, "Tab"]) await page.keyboard.press(key);
      return field.inputValue();
    }

    expect(await afterTyping(height, "15")).toBe("15");
    await sees("It counts as 10, the threshold");
    expect(await afterTyping(threshold, "20")).toBe("20");
    for (const [field, value] of [
      [height, "15"],
      [threshold, "20"],
    ]) {
      for (const wrong of ["2000000", "3.5", "0", "-4", "7e"])
        expect(await afterTyping(field, wrong)).toBe(value);
      expect(await afterTyping(field, "", "End", "Backspace", "Backspace")).toBe(value);
    }
    expect(await downloaded()).toMatchObject({
      threshold: 20,
      stacks: [
        ["red", 15],
        ["red", 4],
      ],
    });
    expect(await afterTyping(height, "3.5", "Backspace", "Backspace", "2")).toBe("32");
  },
);
