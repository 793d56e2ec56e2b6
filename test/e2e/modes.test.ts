import { expect, test, vi } from "vitest";
import { MODES } from "../../src/features/modes.js";
import { CLASSICS } from "../../src/generate/classics.js";
import { asFile, PAIR, startWorld } from "../support/world.js";
import { startSite } from "../web/site.js";

test("each way into a game stores its mode", async () => {
  const world = await startWorld();
  const ada = world.player("Ada");
  await world.admin().command("puzzle upload", { file: asFile(PAIR) });
  const modeAfter = async (opening) => {
    await opening;
    const { mode, ranked } = (await world.game(ada)).row;
    return ranked ? `ranked ${mode}` : mode;
  };

  expect(await modeAfter(ada.command("play"))).toBe("ranked daily");
  expect(await modeAfter(ada.command("play", { puzzle: "Pair" }))).toBe("ranked upload");
  expect(await modeAfter(ada.command("play", { practice: "easy" }))).toBe("practice");
  expect(await modeAfter(ada.command("play", { practice: "auto" }))).toBe("rated");
  expect(await modeAfter(ada.press(await ada.command("rules"), "Start the tutorial"))).toBe("lesson");
  expect(await modeAfter(ada.command("play", { classic: CLASSICS[0].key }))).toBe("classic");
  expect(await modeAfter(ada.press(await ada.command("challenge"), "Join"))).toBe("challenge");
  await world.passDays(4);
  expect(await modeAfter(ada.command("play", { daily: 2 }))).toBe("daily");
});

test("a mode decides how far undo reaches", async () => {
  const world = await startWorld();
  const ada = world.player("Ada");
  vi.spyOn(MODES.daily, "undoableMoves").mockReturnValue(0);
  await ada.press(await ada.command("play"), "A");
  expect((await ada.command("undo")).text).toBe("There is no move to undo yet.");
  expect((await world.game(ada)).log).toHaveLength(1);
});

/** All that chat and the page are sent around a first move, on a daily that ends with this stack. */
async function sentWith(lastStack) {
  const stacks = [["red", 2], ["blue", 3], ["red", 4], lastStack];
  const file = { goal: "fitting", threshold: 10, board: { rows: ["o o o o o"] }, stacks };
  const { world, visit } = await startSite({ daily: { file, line: [0, 2, 1, 4] } });
  const ada = world.player("Ada");
  const first = await ada.command("play");
  const boards = [first, await ada.press(first, "A")];
  const page = await visit(ada);
  return {
    chat: boards.map(({ text, files }) => ({
      text,
      files: files.map(({ data, description }) => [data, description]),
    })),
    suggestions: await ada.autocomplete("place", "cell"),
    page: await page.call("open", { kind: "today" }),
  };
}

test("a stack that the mode hides reaches no message, picture, suggestion or page", async () => {
  const visible = await sentWith(["red", 1]);
  const otherVisible = await sentWith(["blue", 9]);
  expect(otherVisible.chat[1].files[0][0]).not.toEqual(visible.chat[1].files[0][0]);
  expect(otherVisible.page).not.toEqual(visible.page);

  vi.spyOn(MODES.daily, "visibleStacks").mockImplementation(({ progress }) => progress.path.length + 1);
  const hidden = await sentWith(["red", 1]);
  expect(hidden.page.file.stacks).toHaveLength(3);
  expect(await sentWith(["taupe", 9])).toEqual(hidden);
});
