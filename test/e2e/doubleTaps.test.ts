import { expect, test, vi } from "vitest";
import { createServices } from "../../src/features/services.js";
import { asFile, PAIR, startWorld } from "../support/world.js";

/** A server with a blue "Pair", whose admin is being asked about a green one. */
async function asking() {
  const world = await startWorld();
  const admin = world.admin();
  await admin.command("puzzle upload", { file: asFile(PAIR) });
  const question = await admin.command("puzzle upload", { file: asFile({ ...PAIR, stacks: ["green 10"] }) });
  async function saved() {
    const rows = await world.db.puzzle.findMany({ where: { kind: "upload", name: { not: null } } });
    return rows.map(({ title, file }) => `${title}: ${JSON.parse(file).stacks[0][0]}`).sort();
  }
  const press = async (label) => (await admin.press(question, label)).content;
  return { world, press, saved, draftId: (await world.db.draft.findFirst()).id };
}

const AFTER = {
  "Keep both": ["Pair (2): green", "Pair: blue"],
  "Replace it": ["Pair: green"],
  Cancel: ["Pair: blue"],
};
const LABELS = Object.keys(AFTER);
const PAIRS = LABELS.flatMap((first) => LABELS.map((second) => [first, second]));

test.each(PAIRS.filter(([first]) => first !== "Cancel"))(
  '"%s" counts once, if "%s" comes just before or after its save',
  async (first, second) => {
    for (const isBefore of [true, false]) {
      const { world, press, saved } = await asking();
      const { library } = world.services;
      const save = library.save.bind(library);
      const replies = [];
      vi.spyOn(library, "save").mockImplementationOnce(async (...upload) => {
        if (isBefore) replies.push(await press(second));
        const result = await save(...upload);
        if (!isBefore) replies.push(await press(second));
        return result;
      });
      const reply = await press(first);
      expect(replies).toEqual([first === second ? reply : expect.stringContaining("has been answered")]);
      expect(await saved()).toEqual(AFTER[first]);
      expect(await world.db.draft.count()).toBe(0);
    }
  },
);

test.each(LABELS)('after "%s", every button says that the question has been answered', async (first) => {
  const { press, saved } = await asking();
  await press(first);
  for (const second of LABELS) expect(await press(second)).toContain("has been answered");
  expect(await saved()).toEqual(AFTER[first]);
});

test("of answers that reach two processes at once, one counts", async () => {
  const { world, saved, draftId } = await asking();
  const twin = await createServices(world.services.context, { cacheBytes: 0 });
  const answers = await Promise.allSettled(
    ["both", "replace"].flatMap((choice) =>
      [world.services, twin].map(({ uploads }) =>
        uploads.settle({ userId: "1", guildId: world.guild.id }, draftId, choice),
      ),
    ),
  );
  const titles = [...new Set(answers.flatMap(({ value }) => value ?? []))];
  expect(titles).toHaveLength(1);
  expect(await saved()).toEqual(AFTER[titles[0] === "Pair" ? "Replace it" : "Keep both"]);
});

test.each(LABELS)('a save that fails leaves the question open for "%s"', async (label) => {
  const { world, press, saved } = await asking();
  vi.spyOn(world.services.library, "save").mockRejectedValueOnce(new Error("the disk is full"));
  await press("Keep both");
  expect(await saved()).toEqual(AFTER.Cancel);
  expect(await press(label)).not.toContain("has been answered");
  expect(await saved()).toEqual(AFTER[label]);
});

test("if the process dies while it saves, the same button finishes the work", async () => {
  const { world, press, saved, draftId } = await asking();
  await new Promise((died) => {
    vi.spyOn(world.services.library, "save").mockImplementationOnce(() => new Promise(died));
    void world.services.uploads.settle({ userId: "1", guildId: world.guild.id }, draftId, "both");
  });
  await world.restart();
  expect(await press("Keep both")).toContain("Pair (2)");
  expect(await saved()).toEqual(AFTER["Keep both"]);
});
