import { expect, test } from "vitest";
import { startWorld } from "../support/world.js";

const order = (reply) =>
  [...reply.embeds[0].description.matchAll(/(\w+) · (?!\d+:|\d+ win)/g)].map((match) => match[1]);
const names = (...players) => players.map((player) => player.user.name);

test("today's board sorts by score, then hints, then time, in public and without a ping", async () => {
  const world = await startWorld();
  const [hinted, mistaken, slow, quick, quitter] = ["a", "b", "c", "d", "e"].map((name) =>
    world.player(name),
  );
  await world.winToday(hinted, 1);
  for (const cell of ["A", "B"]) await mistaken.command("place", { cell });
  await world.finish(mistaken, await mistaken.command("undo"));
  await slow.command("play");
  world.clock.now += 95_000;
  await world.winToday(slow);
  await world.winToday(quick);
  await quitter.command("play");
  await quitter.press(await quitter.command("giveup"), "Yes, give up");

  const board = await quitter.command("leaderboard");
  expect(order(board)).toEqual(names(quick, slow, mistaken, hinted, quitter));
  expect(board.text).toContain(`🥈 c · **10 points** · 1:35`);
  expect(board.text).toContain(`e · gave up`);
  expect(board).toMatchObject({ ephemeral: false, allowedMentions: { parse: [] } });
});

test("pages share ranks on a tie, always show the asker, and turn only for the asker", async () => {
  const world = await startWorld();
  const players = Array.from({ length: 12 }, (_, index) => world.player(`p${index}`));
  for (const player of players.slice(0, 11)) await world.winToday(player);
  const last = players[11];
  await world.winToday(last, 2);

  for (const period of ["today", "week"]) {
    const first = await last.command("leaderboard", { period });
    expect(order(first)).toHaveLength(11);
    expect(first.text).toContain(`**12.** p11`);
    expect(await players[0].press(first, "Next")).toMatchObject({ kind: "new", ephemeral: true });
    const second = await last.press(first, "Next");
    expect(second.kind).toBe("update");
    expect(second.embeds[0].description).toMatch(/^🥇.*\n\*\*12\.\*\*.*$/u);
  }
});

test("the week starts on Monday, all time never resets, and a bad day still adds to both", async () => {
  const world = await startWorld({ at: "2027-01-09T12:00Z" });
  const [steady, perfect] = [world.player("steady"), world.player("perfect")];
  await world.winToday(steady, 3);
  await world.winToday(perfect);
  await world.passDays(1);
  await world.winToday(steady, 3);
  const week = await steady.command("leaderboard", { period: "week" });
  expect(order(week)).toEqual(names(steady, perfect));
  expect(week.text).toContain("**14 points** · 2 wins");

  await world.passDays(1);
  await world.winToday(perfect, 1);
  expect((await steady.command("leaderboard", { period: "week" })).text).toMatch(/9 points.*no points yet/s);
  expect((await steady.command("leaderboard", { period: "all" })).text).toMatch(/19 points.*14 points/s);
});

test("/stats counts ranked dailies, and its streaks come from the database and not from memory", async () => {
  const world = await startWorld();
  const player = world.player();
  expect((await player.command("stats")).content).toContain("not played");
  for (const hints of [0, 1, 1, undefined, 0]) {
    await (hints === undefined ? player.command("play") : world.winToday(player, hints));
    await world.passDays(1);
  }
  await world.finish(player, await player.command("play", { daily: 1 }));
  await world.restart();

  const stats = await player.command("stats");
  expect(stats.content).toContain("Played **5** · won **4** (80%)");
  expect(stats.content).toContain("Current streak **1 day** · best **3 days**");
  expect(stats.files[0].description).toContain("Points 10: 2, Points 9: 2, Points 8: 0");
  await world.passDays(1);
  expect((await player.command("stats")).content).toContain("Current streak **0 days**");
});

test("boards and recaps show each server's name for a player, as text, also once they have left", async () => {
  const world = await startWorld();
  const other = world.discord.addGuild();
  await world.admin().command("setup", { channel: world.guild.general });
  const [ada, sly] = [
    world.player("ada", { nick: "Countess" }),
    world.player("**@everyone**\u202e [a](b.cd)"),
  ];
  for (const player of [ada, sly]) await world.winToday(player);
  await ada.in(other.general).command("play");
  expect((await ada.in(other.general).command("leaderboard")).text).toContain("🥇 ada ·");
  world.guild.nicknames.set(ada.user.id, "Lovelace");
  await ada.command("stats");
  await world.restart();

  const board = await world.player("Passer-by").command("leaderboard", { period: "all" });
  await world.passDays(1);
  await world.tick();
  for (const { text } of [board, world.discord.messagesIn(world.guild.general)[0]]) {
    expect(text).toMatch(/Lovelace ·.*everyone|everyone.*Lovelace ·/s);
    expect(text).not.toMatch(/<@|@everyone|\u202e|[^\\]\[a|b\.cd/);
  }
  expect(board.text).toContain("Passer-by · no points yet");
  expect(await world.db.member.count()).toBe(3);
});
