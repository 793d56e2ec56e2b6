import { expect, test } from "vitest";
import { MINUTE_MS } from "../../src/features/daily/calendar.js";
import { startServer } from "../support/server.js";
import { asFile, PAIR } from "../support/world.js";
import { place, startSite } from "../web/site.js";

const allTime = async (player) => (await player.command("leaderboard", { period: "all" })).text;

test("a daily that is finished 72 hours late keeps the streak, earns nothing, and says so first", async () => {
  const { world, goTo, settle, posts } = await startServer();
  const [ada, late] = [world.player("Ada"), world.player("Late")];
  await world.winToday(ada, 1);
  await late.command("play");
  await goTo("2027-01-05T12:00Z");
  await world.winToday(late);
  await settle();
  expect(posts()[1].text).toContain("1 did not finish in time");
  const recap = posts()[1].embeds[0];

  await goTo("2027-01-08T00:00Z");
  const board = await late.command("play", { daily: 1 });
  expect(board.content).toMatch(/^(?!.*Playing for).*too late to be ranked\n.*⌛ This daily has closed/s);
  expect((await late.command("giveup")).content).not.toContain("counts for the leaderboard");
  expect((await world.finish(late, board)).content).toContain("Finished too late for a rank or points");
  await settle();
  expect(await allTime(ada)).toContain("🥇 Late · **10 points** · 1 win\n🥈 Ada · **9 points**");
  expect(posts()[1].embeds[0]).toEqual(recap);
  expect((await late.command("stats")).content).toMatch(/best \*\*2/i);
});

test("the last minute of grace counts for the board and the crown alike, and the next does not", async () => {
  const { world, admin, goTo, settle, posts, holders } = await startServer({ at: "2027-01-31T12:00Z" });
  const [ada, ben, cy, dee] = ["Ada", "Ben", "Cy", "Dee"].map((name) => world.player(name));
  await world.winToday(ada, 1);
  await world.winToday(dee, 2);
  for (const player of [ben, cy]) for (const cell of "AC") await player.command("place", { cell });
  await goTo("2027-02-01T00:00Z");
  await settle();
  expect(holders()).toEqual(["Ada"]);
  expect((await ben.command("play", { daily: 1 })).content).toContain(
    "Finish within 27 minutes to be ranked",
  );
  await cy.command("play", { daily: 1 });

  await goTo("2027-02-01T00:30Z");
  expect((await ben.command("place", { cell: "B" })).content).toContain("Rank 1 of 3");
  world.clock.now += 1;
  expect((await cy.command("place", { cell: "B" })).content).toContain("too late");
  for (const verb of ["strike", "restore"]) {
    await settle();
    expect([posts()[1].embeds[0].description, holders()]).toEqual([
      expect.stringContaining("**Ben** won the month, with 10 points"),
      ["Ben"],
    ]);
    const { content } = await admin.command(`result ${verb}`, { player: dee.user, daily: 1 });
    expect(content).not.toContain("👑");
  }
  await settle();
  expect(holders()).toEqual(["Ben"]);
});

test("one game closes on each server by that server's clock", async () => {
  const { world, discord, goTo } = await startServer();
  const west = discord.addGuild();
  await world.admin(west).command("setup", { hour: 6 });
  const ada = world.player("Ada");
  await ada.command("play");
  const board = await ada.in(west.general).command("play");
  await goTo("2027-01-05T03:00Z");
  await world.finish(ada, board);
  expect(await allTime(ada)).toContain("Nobody has won yet");
  expect(await allTime(ada.in(west.general))).toContain("🥇 Ada");
});

test.each([
  ["does not reopen yesterday", "2027-01-05T02:00Z", { hour: 12 }, "Nobody has won yet"],
  ["that cuts today short leaves 30 minutes", "2027-01-04T20:00Z", { timezone: "kiritimati" }, "🥇 Ada"],
])("a new clock %s", async (_, at, clock, expected) => {
  const { world, admin, goTo } = await startServer();
  const ada = world.player("Ada");
  const board = await ada.command("play");
  await goTo(at);
  await admin.command("setup", clock);
  world.clock.now += 29 * MINUTE_MS;
  await admin.command("setup", { live: false });
  await world.finish(ada, board);
  expect(await allTime(ada)).toContain(expected);
});

test("a day keeps its 30 minutes when a new clock skips the day after it", async () => {
  const { world, admin, goTo } = await startServer({ timezone: "honolulu", hour: 23 });
  await goTo("2027-01-06T08:00Z");
  const ada = world.player("Ada");
  let board = await ada.command("play");
  await admin.command("setup", { timezone: "kiritimati", hour: 0 });
  expect([board.content, (await admin.command("leaderboard")).text]).toEqual([
    expect.stringContaining("#1"),
    expect.stringContaining("#3"),
  ]);
  world.clock.now += 29 * MINUTE_MS;
  for (const cell of "ACB") board = await ada.press(board, cell);
  expect(await allTime(ada)).toContain("🥇 Ada");
});

test("a page that was left open hears that its daily has closed, before any move", async () => {
  const site = await startSite({ at: "2027-01-04T23:00Z" });
  const page = await site.visit(site.world.player());
  let sent = await page.call("open", { kind: "today" });
  const changes = () => page.call("changes", { gameId: sent.id, revision: 0 });
  expect(await changes()).toBeNull();
  site.world.clock.now += 120 * MINUTE_MS;
  expect((await changes()).intro).toContain("This daily has closed");
  for (const move of [0, 2, 1]) sent = await page.act(sent, place(move));
  expect(sent.finish).toMatchObject({
    whyUnranked: "Finished too late for a rank or points",
    streak: { days: 1 },
  });
});

async function withScheduledPair() {
  const server = await startServer();
  const { world, admin } = server;
  const [uploader, reader] = [world.admin(), world.admin()];
  await uploader.command("puzzle upload", { file: asFile(PAIR) });
  await reader.command("puzzle export", { puzzle: "Pair" });
  await admin.command("puzzle schedule", { puzzle: "Pair", date: "2027-01-05" });
  return { ...server, uploader, reader };
}

test("whoever uploaded, exported or scheduled a daily plays it unranked, and keeps their streak", async () => {
  const { world, admin, uploader, reader } = await withScheduledPair();
  const otherAdmin = world.admin();
  for (const player of [admin, uploader, reader]) await world.winToday(player);
  await world.passDays(1);
  for (const player of [admin, uploader, reader]) {
    const board = await player.command("play");
    expect(board.content).toContain("counts for your streak only");
    expect((await world.finish(player, board)).content).toMatch(/Streak: 2 days.*\(unranked\)/s);
  }
  const board = await otherAdmin.command("play");
  expect((await otherAdmin.command("puzzle export", { puzzle: "Pair" })).files).toEqual([]);
  expect((await world.finish(otherAdmin, board)).content).toContain("the first on this server");
});

test("an author who deletes their data, or whose puzzle another admin edits, is still unranked", async () => {
  const { world, admin, uploader } = await withScheduledPair();
  await world.services.privacy.delete(admin.user.id);
  const edited = Buffer.from(JSON.stringify({ ...PAIR, board: { rows: ["o o o o"] } }));
  await world.services.uploads.save(world.admin().user.id, world.guild.id, edited, { replace: true });
  await world.passDays(1);
  for (const player of [admin, uploader]) await world.winToday(player);
  expect(await allTime(admin)).toContain("Nobody has won yet");
});

test("a scheduled puzzle is found by its title and by its number, and no copy of it is played early", async () => {
  const { world, admin, uploader } = await withScheduledPair();
  const ada = world.player("Ada");
  const copy = { ...PAIR, title: "Twin", stacks: ["pink 4", "pink 6"] };
  await uploader.command("puzzle upload", { file: asFile(copy) });
  expect((await ada.command("play", { puzzle: "Twin" })).content).toContain(
    "same stacks as one that is scheduled",
  );
  await world.passDays(1);
  const { content } = await world
    .admin()
    .command("puzzle upload", { file: asFile({ ...copy, title: "Third" }) });
  expect(content).toContain("has the stacks of a daily");
  await world.winToday(ada);
  expect((await ada.command("play", { puzzle: "Twin" })).files).toHaveLength(1);

  await world.passDays(1);
  const ben = world.player("Ben");
  await world.finish(ben, await ben.command("play", { puzzle: "Pair" }));
  const board = await ada.command("leaderboard", { puzzle: "Pair" });
  expect(board.text).toContain("Hexasort #2\n🥇 Ada");
  expect((await ada.press(board, "Other games")).text).toContain("Pair\n🥇 Ben");
  await admin.command("result strike", { player: ada.user, puzzle: "Pair" });
  expect(await allTime(ben)).toContain("Nobody has won yet");
  expect((await ben.command("play", { daily: 2 })).content).toContain("Hexasort #2 · Pair");
});
