import { expect, test } from "vitest";
import { startWorld } from "../support/world.js";

/** A, B loses within sight 2. A, D loses too, but it takes sight 3 to see it. */
const PAIRS = {
  goal: "empty",
  threshold: 10,
  board: { rows: ["o o o o"] },
  stacks: [
    ["red", 6],
    ["blue", 5],
    ["green", 7],
    ["red", 4],
    ["blue", 5],
    ["green", 3],
  ],
};

async function playing(file) {
  const world = await startWorld({ realDailies: true });
  await world.stockDaily(file);
  const player = world.player();
  return { world, player, board: await player.command("play") };
}

const rowsOf = ({ components }) =>
  components.map((row) => row.components.map(({ label }) => label).join(" "));

test("a loss beyond the day's sight is free, one within it is charged and walked through, and the review tells them apart", async () => {
  const { world, player, board } = await playing({ ...PAIRS, sight: 2 });
  expect(board.content).toContain("Plan 2 stacks ahead");
  const unlucky = await player.press(await player.press(board, "A"), "D");
  expect(unlucky.content).toMatch(/🎲.*no longer win.*Bad luck.*Playing for 10 points/s);
  expect(rowsOf(unlucky).at(-1)).toBe("Undo Why? Give up");
  expect((await world.game(player)).log.at(-1)).toMatchObject({ status: "lost", tooDeep: true });

  const charged = await player.press(await player.press(unlucky, "Undo"), "B");
  expect(charged.content).toMatch(/Mistake:.*red.*\bA\b.*Playing for 9 points/is);
  expect(charged.content).not.toContain("Bad luck");
  const before = await world.db.game.findMany();
  const first = await player.press(charged, "Why?");
  let step = first;
  for (let turn = 2; turn <= Number(/1 of (\d+)/.exec(first.content)[1]); turn++) {
    const next = await player.press(step, "Next");
    expect(next.content).not.toBe(step.content);
    step = next;
  }
  expect(step.content).toContain("Why you can no longer win");
  expect(step.files).toHaveLength(1);
  expect(await world.db.game.findMany()).toEqual(before);

  await world.restart();
  const won = await world.finish(player, await player.press(step, "Undo that move"));
  expect(won.content).toContain("score 1 🟩🟥🟩");
  const review = await player.press(won, "Review");
  expect(review.content).toMatch(/Skill: .* Bad luck: 1 move lost/);
  expect(review.text).toMatch(
    /🎲 \*\*2\*\* Blue 5 on D.*too far ahead to see, so it cost you nothing.*🟥 \*\*2\*\* Blue 5 on B.*planning 2 stacks ahead/su,
  );
});

test("a puzzle without sight charges every losing move", async () => {
  const { player, board } = await playing(PAIRS);
  expect(board.content).not.toContain("ahead");
  const lost = await player.press(await player.press(board, "A"), "D");
  expect(lost.content).toContain("Playing for 9 points");
  expect(lost.content).not.toContain("Bad luck");
});

test.each([
  [
    ["o o o", " o o", "o o o"],
    ["A B C", "D E", "F G H"],
  ],
  [
    ["o o o o o o", " o o"],
    ["A B C D", "E F G H"],
  ],
  [["o", " o", "o", " o", "o"], ["A B C D E"]],
])("the buttons of %j stand in the board's rows where those fit", async (rows, expected) => {
  const { board } = await playing({ ...PAIRS, board: { rows }, stacks: [["red", 10]] });
  expect(rowsOf(board).slice(0, -1)).toEqual(expected);
});
