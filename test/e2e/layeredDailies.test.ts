import { expect, test } from "vitest";
import { utcDay } from "../../src/features/daily/calendar.js";
import { dailyPuzzleId } from "../../src/features/daily/dailies.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { moveOf } from "../../src/rules/move.js";
import { asFile, PAIR, startWorld } from "../support/world.js";

/** Won by the second stack on A, the first on B, and the last beside what that leaves. */
const UNCOVER = {
  goal: "empty",
  threshold: 10,
  hand: 3,
  board: { rows: ["o o o"] },
  stacks: [
    ["red", 6],
    {
      layers: [
        ["red", 4],
        ["blue", 5],
      ],
    },
    ["blue", 5],
  ],
};

async function win(player) {
  await player.command("place", { cell: "2A" });
  await player.command("place", { cell: "B" });
  return player.command("place", { cell: "B" });
}

async function worldWithLayeredDailies() {
  const world = await startWorld();
  const puzzle = puzzleFromFile(UNCOVER);
  for (let days = 0; days < 7; days++) {
    const id = dailyPuzzleId(utcDay(world.clock.now) + days, "layered");
    await world.services.puzzleStore.add({
      id,
      kind: "daily",
      puzzle,
      line: [moveOf(0, 1), 1, 1],
      difficulty: "easy",
    });
  }
  return world;
}

test("a layered daily begins the next day, is one attempt on all its servers, and counts once on each", async () => {
  const world = await worldWithLayeredDailies();
  const [second, solid] = [world.discord.addGuild(), world.discord.addGuild()];
  const player = world.player("Ada");
  const board = async (guild, period) =>
    (await player.in(guild.general).command("leaderboard", { period })).text;
  const saved = await world.admin().command("setup", { channel: world.guild.general, stacks: "layered" });
  expect(saved.content).toContain("**layered** from tomorrow, 2027-01-05. Today's stay solid");
  await world.admin(second).command("setup", { stacks: "layered" });
  await world.winToday(player);

  await world.passDays(1);
  await world.tick();
  expect(world.discord.messagesIn(world.guild.general)[0].text).toMatch(/Hexasort #2.*with layers/s);
  await world.admin().command("setup", { stacks: "solid" });
  await player.command("play");
  expect((await win(player)).content).toContain("You won");
  expect((await player.in(second.general).command("play")).content).toContain("You won");
  await world.winToday(player.in(solid.general));
  expect(await board(world.guild, "all")).toContain("**20 points** · 2 wins");
  expect(await board(second, "all")).toContain("**10 points** · 1 win");
  expect(await board(solid, "all")).toContain("**10 points** · 1 win");
  expect((await player.command("stats")).content).toContain("Current streak **2 days**");
  const { games } = JSON.parse((await player.command("privacy export")).files[0].data);
  expect(games[1].log).toMatchObject([{ cell: "A", pick: 1 }, { cell: "B" }, { cell: "B" }]);

  await world.passDays(2);
  const past = async (guild, daily) => {
    await player.in(guild.general).command("play", { daily });
    return (await world.game(player, guild)).stored.id;
  };
  expect([
    await past(world.guild, 1),
    await past(world.guild, 2),
    await past(world.guild, 3),
    await past(solid, 2),
  ]).toEqual(["daily:2027-01-04", "daily:2027-01-05:layered", "daily:2027-01-06", "daily:2027-01-05"]);
});

test("alternating stacks take turns, a scheduled puzzle comes first, and a running layered daily is sealed", async () => {
  const world = await worldWithLayeredDailies();
  const [admin, player] = [world.admin(), world.player()];
  const west = world.discord.addGuild();
  await admin.command("setup", { stacks: "alternating" });
  await world.admin(west).command("setup", { stacks: "layered", timezone: "honolulu", hour: 20 });
  const copy = JSON.stringify({ ...UNCOVER, title: "Mine" }).replaceAll("red", "pink");
  expect((await admin.command("puzzle upload", { file: asFile(copy) })).content).toContain(
    "stacks of a daily",
  );
  await admin.command("puzzle upload", { file: asFile(PAIR) });
  await admin.command("puzzle schedule", { puzzle: "Pair", date: "2027-01-07" });

  const kinds = [];
  for (let day = 2; day <= 6; day++) {
    await world.passDays(1);
    const { stored } = await world.services.dailies.onServer(world.guild.id, utcDay(world.clock.now));
    kinds.push(stored.puzzle.title ?? (stored.puzzle.hand ? "layered" : "solid"));
    if (day !== 3) continue;
    expect((await admin.command("setup", { stacks: "alternating" })).content).toContain(
      "solid today, layered tomorrow",
    );
    expect((await player.command("play", { daily: 2 })).content).toContain("still today's puzzle");
  }
  expect(kinds).toEqual(["layered", "solid", "Pair", "solid", "layered"]);
});

test("a layered upload is judged, and won by a member", async () => {
  const world = await startWorld();
  const member = world.player("Ada");
  const uploaded = await world
    .admin()
    .command("puzzle upload", { file: asFile({ ...UNCOVER, title: "Uncover" }) });
  expect(uploaded.content).toMatch(/a hand of 3.*can be won, and is saved.*Luck/s);
  expect(uploaded.files[0].description).toContain("red 4 on blue 5");
  await member.command("play", { puzzle: "Uncover" });
  expect((await win(member)).content).toContain("You won");
  expect((await member.command("leaderboard", { puzzle: "Uncover" })).text).toContain(
    "🥇 Ada · **10 points**",
  );
});
