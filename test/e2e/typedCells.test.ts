import { expect, test } from "vitest";
import { startWorld, THREE_MERGE } from "../support/world.js";

const CYRILLIC = { A: "\u0410", C: "\u0421", c: "\u0441" };
const GREEK = { B: "\u0392", nu: "\u03bd" };

async function playing(file) {
  const world = await startWorld({ daily: { file, line: [0, 2, 1] } });
  const player = world.player();
  return {
    player,
    place: async (cell) => (await player.command("place", { cell })).content,
    suggested: async (typed) => (await player.autocomplete("place", "cell", typed)).map(({ value }) => value),
  };
}

test("/place and its suggestions take letters that look like a cell's", async () => {
  const { place, suggested } = await playing(THREE_MERGE);
  expect(await suggested(CYRILLIC.c)).toEqual(["C"]);
  expect(await place(CYRILLIC.C)).toContain("Placed on C");
  expect(await suggested(CYRILLIC.A)).toEqual(["A"]);
  expect(await place("Ａ")).toContain("Placed on A");
  expect(await place(GREEK.B)).toContain("You won");
});

test("so does a move from a hand, but a letter that could mean two cells places nothing", async () => {
  const { player, place, suggested } = await playing({
    ...THREE_MERGE,
    hand: 2,
    board: {
      vertices: 26,
      edges: [
        [0, 1],
        [1, 2],
      ],
    },
  });
  await player.command("play");
  expect(await place(GREEK.nu)).toContain("no such cell");
  expect(await suggested(`2${CYRILLIC.c}`)).toEqual(["2C"]);
  expect(await place(`2${CYRILLIC.c}`)).toMatch(/on C/);
});
