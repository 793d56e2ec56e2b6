import { expect, test } from "vitest";
import { startWorld } from "../support/world.js";

const on = (...layers) => ({ layers });

/** Stack 2 on B sets off a chain that leaves the board bare. Stack 1 on B fills it. */
const CHAIN = {
  goal: "empty",
  threshold: 10,
  hand: 3,
  sight: 1,
  board: { rows: ["o o o"] },
  start: { A: ["red", 7], C: on(["blue", 6], ["pink", 5]) },
  stacks: [["green", 5], on(["red", 3], ["blue", 4]), ["green", 5], ["pink", 5]],
};

async function layeredDay() {
  const world = await startWorld();
  await world.admin().command("setup", { stacks: "layered" });
  await world.stockDaily(CHAIN, 1);
  await world.passDays(1);
  return { world, player: world.player() };
}

test("a layered daily is won by tapping, with a mistake, an undo, a hint and a restart", async () => {
  const { world, player } = await layeredDay();
  const board = await player.command("play");
  expect(board.content).toContain("Picked: **green 5** (stack 1 of 4)");
  expect(board.files[0].description).toContain("blue 6 on pink 5");

  const lost = await player.press(board, "B");
  expect(lost.content).toMatch(/Mistake:.*Playing for 9 points/s);
  const undone = await player.press(lost, "Undo");
  const { revision } = (await world.game(player)).row;
  const picked = await player.press(undone, "2");
  expect(picked.content).toContain("Picked: **red 3 on blue 4**");
  expect(picked.files[0].data).not.toEqual(undone.files[0].data);
  expect((await world.game(player)).row.revision).toBe(revision);

  await world.restart();
  const hinted = await player.press(await player.press(picked, "3"), "Hint");
  expect(hinted.content).toContain("Picked: **red 3 on blue 4**");
  const chained = await player.press(hinted, "B");
  expect(chained.content).toContain(
    "1. Red on A takes 3 from B, making 10\n2. Blue on B takes 6 from C, making 10\n3. Red 10 on A clears; blue 10 on B clears",
  );
  const watched = await player.press(chained, "Replay");
  expect(watched.files.map(({ data }) => data.subarray(0, 6).toString())).toEqual(["GIF89a"]);

  const won = await world.finish(player, watched);
  expect(won.content).toContain("Hexasort #2 · layered · score 2 🟥🟩🟩🟩");
  expect((await player.press(won, "Share")).content).toContain("score 2");
  const review = await player.press(won, "Review");
  expect(review.text).toContain("#2 on B would have been safe");
  expect(review.files[0].data.subarray(0, 6).toString()).toBe("GIF89a");
  expect((await player.command("leaderboard", { period: "all" })).text).toContain("**8 points**");
});

test("/place takes a stack in each way that people and clients send it, and says what each move would do", async () => {
  const { world, player } = await layeredDay();
  expect(JSON.stringify(await player.autocomplete("place", "cell", ""))).not.toMatch(/red|green/);
  expect(await player.autocomplete("place", "stack", "")).toEqual([]);
  await player.command("play");
  const cells = await player.autocomplete("place", "cell", "");
  expect(cells.map(({ name }) => name)).toEqual([
    "1B: green 5, no merge",
    "2B: red → 10 on A, blue → 10 on B, red and blue clear",
    "3B: green 5, no merge",
  ]);
  expect(await player.autocomplete("place", "cell", "b", { stack: "2" })).toEqual([cells[1]]);
  const [stack] = await player.autocomplete("place", "stack", "red");

  for (const options of [
    { cell: "2b" },
    { cell: cells[1].name },
    { cell: "B", stack: "#2" },
    { cell: "2B", stack: stack.name },
  ]) {
    expect((await player.command("place", options)).content).toContain("Placed on B: red 3 on blue 4");
    await player.command("undo");
  }
  const before = await world.db.game.findMany();
  for (const [options, words] of [
    [{ cell: "4B" }, "not in your hand. Choose stack 1, 2 or 3"],
    [{ cell: "B", stack: "red" }, "not in your hand"],
    [{ cell: "2B", stack: "3" }, "two stacks"],
    [{ cell: "2A" }, "A is occupied"],
  ])
    expect((await player.command("place", options)).content).toContain(words);
  expect(await world.db.game.findMany()).toEqual(before);
});
