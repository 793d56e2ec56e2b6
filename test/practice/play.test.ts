import { expect, test } from "vitest";
import { statsFor } from "../../src/features/leaderboard/stats.js";
import { NEWCOMER, ratingChange } from "../../src/features/practice/ratings.js";
import { readBank } from "../../src/generate/bank/bankFile.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { PAIR, startWorld } from "../support/world.js";

const ADA = { userId: "ada" };

/** Plays the stored line, from the start. */
async function win({ services }, game) {
  let played = game;
  for (const move of game.stored.line) played = await services.moves.perform(played, { type: "place", move });
  return played;
}

async function puzzleFor({ services, clock }, player, level, stacks) {
  clock.now += 60_000;
  const game = await services.gameOpener.open(player, { kind: "practice", level, stacks });
  await services.moves.perform(game, { type: "give-up" });
  return game.stored;
}

test("a clean win raises the rating of its style, which /stats draws, export holds and deletion ends", async () => {
  const world = await startWorld();
  const player = world.player();
  const me = { userId: player.user.id };
  await player.press(await player.command("stats"), "Rated practice");
  const { row } = await win(world, await world.game(player));
  const { now, change } = ratingChange(row);
  expect([change > 0, now - change]).toEqual([true, NEWCOMER.rating]);

  await player.command("play", { practice: "auto" });
  expect((await world.game(player)).row.puzzleRating).toBeGreaterThan(row.puzzleRating);
  const stats = await player.command("stats");
  expect(stats).toMatchObject({ ephemeral: true, files: [{ name: "rating.png" }] });
  expect(stats.content).toContain(`Solid: **${now}** after 1 puzzle`);
  expect(
    (await world.services.gameOpener.open(me, { kind: "practice", level: "auto", stacks: "layered" })).row
      .rating,
  ).toBe(NEWCOMER.rating);
  expect([await world.db.entry.count(), await world.db.standing.count()]).toEqual([0, 0]);

  const { ratings } = JSON.parse((await world.services.privacy.export(me.userId)).bytes);
  expect(ratings).toEqual([{ stacks: "solid", rating: now, games: 1, curve: [NEWCOMER.rating, now] }]);
  await world.services.privacy.delete(me.userId);
  expect((await statsFor(world.services, me)).ratings).toEqual([]);
});

test("the first mistake counts at once and only once, whether the game is left, won or given up", async () => {
  const world = await startWorld();
  const { gameOpener, moves, games } = world.services;
  const curve = async () => (await statsFor(world.services, ADA)).ratings[0]?.curve;
  const [first, twin] = await Promise.all([
    gameOpener.open(ADA, { kind: "practice", level: "auto", stacks: "solid" }),
    gameOpener.open(ADA, { kind: "practice", level: "auto", stacks: "solid" }),
  ]);
  expect([twin.row.id, await curve()]).toEqual([first.row.id, undefined]);

  const lose = (game, tooDeep) => games.append(game, { type: "place", cell: 0, status: "lost", tooDeep });
  const unlucky = await moves.perform(await lose(first, true), { type: "undo" });
  expect(await curve()).toBeUndefined();
  const mistaken = await lose(unlucky);
  const [before, after] = await curve();
  expect(after).toBeLessThan(before);

  expect(
    (await gameOpener.open(ADA, { kind: "practice", level: first.stored.difficulty, stacks: "solid" })).stored
      .id,
  ).not.toBe(first.stored.id);
  expect((await gameOpener.open(ADA, { kind: "practice", level: "auto", stacks: "solid" })).row.id).toBe(
    first.row.id,
  );
  await win(world, await moves.perform(mistaken, { type: "undo" }));
  expect(await curve()).toEqual([before, after]);

  await moves.perform(await gameOpener.open(ADA, { kind: "practice", level: "auto", stacks: "solid" }), {
    type: "give-up",
  });
  await moves.perform(await gameOpener.open(ADA, { kind: "practice", level: "auto", stacks: "solid" }), {
    type: "hint",
  });
  const falling = await curve();
  expect([falling.length, falling]).toEqual([4, [...new Set(falling)].sort((a, b) => b - a)]);
});

test("/stats names the commonest kind of mistake, with its lesson and a puzzle to practise it", async () => {
  const world = await startWorld();
  const player = world.player();
  await player.command("play");
  const old = { type: "place", cell: 3, status: "lost", reason: "words of an older release" };
  await world.services.games.append(await world.game(player), old);
  expect((await player.command("stats")).content).not.toContain("trips you");

  await player.command("undo");
  await player.command("place", { cell: "A" });
  for (const cell of ["B", "B"]) {
    await player.command("place", { cell });
    await player.command("undo");
  }
  const stats = await player.command("stats");
  expect(stats.content).toMatch(/clears too soon.*your latest mistake/);
  expect((await player.press(stats, "See the lesson")).content).toContain("Not too early");
  await player.press(stats, "Practise this");
  const { stored, row } = await world.game(player);
  expect((await readBank("solid")).find(({ id }) => `bank:${id}` === stored.id).mistakeKinds).toContain(
    "too-soon",
  );
  await player.press(stats, "Practise this");
  expect((await world.game(player)).row.id).toBe(row.id);
});

test("a game at a practice puzzle that an earlier release generated is resumed and can be won", async () => {
  const world = await startWorld();
  const { games, gameOpener, puzzleStore } = world.services;
  const spare = {
    id: "spare:old",
    kind: "practice",
    difficulty: "easy",
    puzzle: puzzleFromFile(PAIR),
    line: [0, 1],
  };
  const { row } = await games.start(ADA.userId, await puzzleStore.add(spare), { mode: "practice" });
  const resumed = await gameOpener.open(ADA, { kind: "practice", level: "easy", stacks: "solid" });
  expect(resumed.row.id).toBe(row.id);
  expect((await win(world, resumed)).row.state).toBe("won");
  expect((await puzzleFor(world, ADA, "easy", "solid")).id).toMatch(/^bank:/);
});
