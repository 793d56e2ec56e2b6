import { expect, test } from "vitest";
import { HOUR_MS } from "../../src/features/daily/calendar.js";
import { CLASSICS } from "../../src/generate/classics.js";
import { LAYER_LESSONS, TUTORIAL } from "../../src/generate/tutorial.js";
import { english } from "../../src/text/english.js";
import { startWorld } from "../support/world.js";

test("/rules has pictures and leads through the whole tutorial to today's puzzle", async () => {
  const world = await startWorld();
  const player = world.player();
  let shown = await player.command("rules");
  expect(shown.files.length).toBeGreaterThan(1);
  for (const lesson of TUTORIAL) {
    const board = await player.press(shown, /Start the tutorial|Next lesson/);
    expect(board.content).toContain(english().value(lesson.words.text));
    shown = await world.finish(player, board);
  }
  expect((await player.press(shown, /today/)).content).toContain("Hexasort #1");
  expect((await player.command("stats")).content).toContain("Played **1** · won **0**");
});

test("the layered rules lead through their lessons to a layered practice puzzle, which resumes beside a solid one", async () => {
  const world = await startWorld();
  const player = world.player();
  let shown = await player.press(await player.command("rules"), "Layered stacks");
  expect(shown.content).toContain("top layers");
  for (const lesson of LAYER_LESSONS) {
    const board = await player.press(shown, /Start the lessons|Next lesson/);
    expect(board.content).toContain(english().value(lesson.words.text));
    shown = await world.finish(player, board);
  }
  expect((await player.press(shown, "Practise with layers")).content).toContain("practice · rated · layered");
  const { row } = await world.game(player);
  expect((await player.command("play", { practice: "easy" })).content).not.toContain("layered");
  await player.command("play", { practice: "auto", stacks: "layered" });
  expect((await world.game(player)).row.id).toBe(row.id);
});

test("a newcomer is offered the tutorial once, before any clock starts, and /place just places", async () => {
  const world = await startWorld();
  const [learner, skipper, typist] = ["a", "b", "c"].map((name) => world.player(name, { newcomer: true }));
  const offer = await learner.command("play");
  expect(offer).toMatchObject({ ephemeral: true, files: [] });
  expect(await world.db.game.count()).toBe(0);
  expect((await learner.press(offer, "Start the tutorial")).content).toContain("Tutorial 1 of");
  expect((await skipper.press(await skipper.command("play"), /Skip/)).content).toContain("Hexasort #1");
  expect((await typist.command("place", { cell: "A" })).content).toContain("Placed on A");

  await world.restart();
  for (const player of [learner, skipper, typist])
    expect((await player.command("play")).content).toContain("Hexasort #1");
});

test("each classic says why it is hard, and can be won", async () => {
  const world = await startWorld();
  const player = world.player();
  for (const { key, words } of CLASSICS) {
    const board = await player.command("play", { classic: key });
    expect(board.content).toContain(english().value(words.text));
    expect((await world.finish(player, board)).content).toContain("score 0");
  }
});

test("a practice puzzle is unranked, resumes while open, and is followed by another", async () => {
  const world = await startWorld();
  const player = world.player();
  const board = await player.command("play", { practice: "easy" });
  const first = await world.game(player);
  await player.command("play", { practice: "easy" });
  expect((await world.game(player)).row.id).toBe(first.row.id);
  await player.press(await world.finish(player, board), "Another one");
  expect((await world.game(player)).stored.file).not.toBe(first.stored.file);
  expect(await world.db.entry.count()).toBe(0);
});

test("/review counts safe cells, explains each mistake, compares with the server and replays the game", async () => {
  const world = await startWorld();
  const player = world.player();
  await world.winToday(world.player("Other"));
  expect((await player.command("review")).content).toContain("nothing to review");
  for (const cell of ["A", "B"]) await player.command("place", { cell });
  expect(await player.command("review")).toMatchObject({
    files: [],
    content: expect.stringContaining("not over yet"),
  });
  await world.finish(player, await player.command("undo"));

  const review = await player.command("review");
  expect(review.ephemeral).toBe(true);
  expect(review.embeds[0].description).toMatch(
    /^🟩 \*\*1\*\* Red 6 on A: 4 of 4 choices were safe\.\n🟥 \*\*2\*\* Red 6 on B: 1 of 3 choices was safe\.\n> Red .* C would have been safe\.\n🟩 \*\*2\*\* Red 6 on C: 1 of 3 .*\n🟩 \*\*3\*\* Red 3 on B: 1 of 2 /u,
  );
  expect(review.content).toMatch(/your rank is 2 of 2 winners\. The average win earned 9\.\u200b?5 points/);
  expect(review.files[0].data.subarray(0, 6).toString()).toBe("GIF89a");
});

test("another player's review button shows nothing", async () => {
  const world = await startWorld();
  const won = await world.winToday(world.player());
  expect(await world.player("Other").press(won, "Review")).toMatchObject({ files: [], embeds: [] });
});

test("a past daily is unranked, but an attempt left open is resumed and not played afresh", async () => {
  const world = await startWorld();
  const [absent, unfinished] = [world.player("absent"), world.player("unfinished")];
  await unfinished.command("place", { cell: "A" });
  await world.passDays(3);
  expect((await world.finish(absent, await absent.command("play", { daily: 1 }))).content).toContain(
    "#1 (unranked)",
  );
  expect((await unfinished.command("play", { daily: 1 })).content).toMatch(
    /· too late to be ranked.*stack 2 of 3/s,
  );
});

test("an earlier time zone gives no way into a daily that a later one is still playing", async () => {
  const world = await startWorld({ at: "2027-01-04T20:00Z" });
  const west = world.discord.addGuild();
  await world.admin().command("setup", { timezone: "auckland" });
  await world.admin(west).command("setup", { timezone: "los angeles" });
  const [player, finisher] = [world.player(), world.player("finisher")];
  await world.winToday(finisher.in(west.general));

  expect((await player.in(west.general).command("play", { daily: 2 })).content).toContain("no daily #2 yet");
  expect((await player.command("play", { daily: 1 })).content).toContain("opens for practice in 12 hours");
  expect((await finisher.command("play", { daily: 1 })).content).toContain("just for practice");
  world.clock.now += 12 * HOUR_MS;
  expect((await player.command("play", { daily: 1 })).content).toContain("just for practice");
});
