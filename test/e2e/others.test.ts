import { expect, test } from "vitest";
import { setStruck } from "../../src/features/leaderboard/strikes.js";
import { startWorld } from "../support/world.js";

const HOW = "How the others did";

/** Cells, or "undo" and "giveup". The daily is won by A, C, B; after A, both B and D lose. */
async function played(world, name, moves) {
  const player = world.player(name);
  await player.command("play");
  for (const move of moves.split(" ")) {
    if (move === "giveup") await world.services.moves.perform(await world.game(player), { type: "give-up" });
    else await (move === "undo" ? player.command("undo") : player.command("place", { cell: move }));
  }
  return player;
}

async function worded(world, player) {
  const asker = { userId: player.user.id, guildId: world.guild.id };
  const { reviews } = world.services;
  const { game: _, ...review } = await reviews.of(asker, undefined, { again: true });
  return review;
}

test("once three others have finished, the review shows what they tried first in each of my positions", async () => {
  const world = await startWorld();
  const me = await played(world, "Me", "A B undo C B");
  const ann = await played(world, "Ann", "A D undo B undo C B");
  await played(world, "Bob", "A D giveup");
  const stillPlaying = await played(world, "Cy", "A D");
  const early = await me.command("review");
  expect(early.content).toContain("Once 3 other players here have finished");
  expect([early.text.includes("👥"), early.buttons]).toEqual([false, []]);

  const dee = await played(world, "Dee", "A C B");
  await played(world, "Eve", "D B C");
  const review = await me.command("review");
  expect(review.content).toContain("The hardest was move 2 (red 6): 3 of 5 players went wrong there.");
  expect(review.text.match(/👥.*/g)).toEqual([
    "👥 Of the others who had this board, 3 of 4 chose A and 1 of 4 chose D.",
    "👥 Of the others who had this board, 2 of 3 fell for D and 1 of 3 chose C.",
    "👥 Of the others who had this board, 2 of 2 chose B.",
  ]);
  expect(review.text).not.toMatch(/Ann|Bob|Dee|Eve|<@/);

  const drawn = await me.press(review, HOW);
  expect(drawn).toMatchObject({
    ephemeral: true,
    content: expect.stringMatching(/Move 2.*2 of 3 fell for D.*You placed red 6 on B/s),
  });
  expect(drawn.id).not.toBe(review.id);
  expect(drawn.files[0].description).toMatch(/Marked cells: D\. Players who chose each cell: D 2, C 1\./);
  await world.restart();
  expect((await me.press(drawn, "Earlier")).content).toMatch(/Move 1.*3 of 4 chose A/s);
  expect((await stillPlaying.press(review, HOW)).text).toContain("someone else");
  expect((await stillPlaying.command("review")).text).toContain("not over yet");

  // Games of 0.2.0 have no trail.
  const withTrails = await worded(world, me);
  expect(await world.db.entry.updateMany({ where: { trail: { not: null } }, data: { trail: null } })).toEqual(
    { count: 5 },
  );
  expect(await worded(world, me)).toEqual(withTrails);

  const { board } = await world.db.entry.findFirst();
  const annsResult = { guildId: world.guild.id, boards: [board], userId: ann.user.id };
  await setStruck(world.services, annsResult, true);
  expect((await worded(world, me)).steps[1].others).toEqual({
    text: "Of the others who had this board, 1 of 2 chose C and 1 of 2 fell for D.",
    counts: [
      [2, 1],
      [3, 1],
    ],
    losingCells: [3],
  });
  await world.services.privacy.delete(dee.user.id);
  expect((await worded(world, me)).steps[1].others).toBeUndefined();
  expect((await me.press(review, HOW)).text).toContain("too few");
  await setStruck(world.services, annsResult, false);
  expect((await worded(world, me)).steps[1].others.text).toContain("2 of 2 fell for D");
});

test("players meet in a position by whatever moves they reach it", async () => {
  const stacks = [
    ["red", 5],
    ["red", 5],
    ["blue", 4],
    ["blue", 6],
  ];
  const file = { goal: "empty", threshold: 10, board: { rows: ["o o o"] }, stacks };
  const world = await startWorld({ daily: { file, line: [0, 1, 0, 1] } });
  for (const moves of ["B A A B", "B C A B", "C B C B"]) await played(world, "Other", moves);
  const { steps, summary } = await worded(world, await played(world, "Me", "A B C B"));
  expect(steps.map(({ others }) => others.counts.length)).toEqual([2, 0, 2, 1]);
  expect(steps[1].others.text).toBe("Nobody else had this same board.");
  expect(summary.at(-1)).toBe("Nobody on this server has made a losing move.");
});

test("a loss that was not decided in time is bad luck in the review, and never green", async () => {
  const world = await startWorld();
  const me = await played(world, "Me", "A B undo C B");
  const { row, log } = await world.game(me);
  const undecided = log.with(1, { type: "place", cell: 1, status: "unknown" });
  await world.db.game.update({ where: { id: row.id }, data: { log: JSON.stringify(undecided) } });
  expect((await me.command("review")).text).toMatch(
    /🎲 \*\*2\*\* Red 6 on B.*\n> I could not work that out in time/u,
  );
  expect((await worded(world, me)).steps[1]).toMatchObject({ kind: "unlucky", symbol: "🎲" });
});
