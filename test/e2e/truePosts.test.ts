import { copyFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { HOUR_MS } from "../../src/features/daily/calendar.js";
import { allRows } from "../support/database.js";
import { startServer } from "../support/server.js";
import { startWorld } from "../support/world.js";
import { startSite } from "../web/site.js";

/** Ada has won January, ahead of Ben, and holds the role. */
async function afterCrowning(settings = {}) {
  const server = await startServer({ at: "2027-01-31T12:00Z", ...settings });
  const [ada, ben] = ["Ada", "Ben"].map((name) => server.world.player(name));
  await server.world.winToday(ada);
  await server.world.winToday(ben, 1);
  await server.goTo("2027-02-01T12:00Z");
  await server.settle();
  expect(server.holders()).toEqual(["Ada"]);
  return { ...server, ada, ben };
}

test("with live:False, a strike and a deletion still correct today's post", async () => {
  const { world, admin, ada, ben, posts, settle } = await afterCrowning({ live: false });
  await admin.command("result strike", { player: ada.user, daily: 1 });
  await settle();
  expect(posts()[1].text).toMatch(/^(?!.*Ada).*\*\*Ben\*\* won the month/s);
  await world.services.privacy.delete(ben.user.id);
  await settle();
  expect(posts()[1].text).not.toMatch(/Ben|Champion/);
});

test("a strike on the 2nd corrects the crowning post, and the admin and the player are told", async () => {
  const { world, admin, ada, ben, posts, holders, goTo, settle } = await afterCrowning();
  await goTo("2027-02-02T12:00Z");
  await settle();
  const { content } = await admin.command("result strike", { player: ada.user, daily: 1 });
  expect(content).toContain(`The crown of January 2027 now belongs to <@${ben.user.id}>`);
  await world.restart();
  await settle();
  expect([posts()[1].embeds[0].description, holders()]).toEqual([
    expect.stringContaining("**Ben**"),
    ["Ben"],
  ]);
  expect((await ada.inDm().command("stats")).content).not.toContain("removed");
  expect((await ada.command("stats")).content).toMatch(/removed your result in Hexasort #1/);
  await world.app.bot.router.inHand.finished();
  expect((await ada.command("stats")).content).not.toContain("removed");
});

test("on the page, a struck player is told on their finish and above their next board", async () => {
  const site = await startSite();
  const { world } = site;
  const ada = world.player();
  await world.winToday(ada);
  await world.admin().command("result strike", { player: ada.user });
  const page = await site.visit(ada);
  expect((await page.call("open", { kind: "today" })).finish.whyUnranked).toContain("removed this result");
  const practice = { kind: "practice", level: "easy", stacks: "solid" };
  expect((await page.call("open", practice)).intro).toContain("removed your result");
  expect((await page.call("open", practice)).intro).toBeUndefined();
});

test("a recap has the server's streak up to yesterday, without struck wins", async () => {
  const { world, admin, posts, settle } = await startServer();
  const ada = world.player("Ada");
  for (let day = 0; day < 3; day++) {
    await world.winToday(ada);
    await settle();
    if (day < 2) await world.passDays(1);
  }
  const streaks = () => posts().map(({ text }) => /streak: \*\*(\d)/.exec(text)?.[1]);
  expect(streaks()).toEqual([undefined, "1", "2"]);
  await admin.command("result strike", { player: ada.user, daily: 1 });
  await settle();
  expect(streaks()).toEqual([undefined, undefined, "1"]);
  await admin.command("result restore", { player: ada.user, daily: 1 });
  await settle();
  expect(streaks()).toEqual([undefined, "1", "2"]);
  expect((await ada.command("stats")).content).not.toContain("removed");
});

test("a strike leaves the server a day that somebody won before deleting their data", async () => {
  const { world, admin, ada, ben, posts, settle } = await afterCrowning();
  await world.services.privacy.delete(ada.user.id);
  await admin.command("result strike", { player: ben.user, daily: 1 });
  await settle();
  expect(posts()[1].text).toContain("streak: **1 day**");
});

test("an edit that meets its own rate limit is left to its job, even while the second's requests are spent", async () => {
  const { world, discord, posts, settle } = await startServer();
  const { rest } = world.app.bot.client;
  discord.injectFault({ route: "editPost", answer: 30046 });
  rest.on("response", ({ method }, { status }) => {
    if (method === "PATCH" && status === 429)
      Object.assign(rest, { globalRemaining: 0, globalReset: Date.now() + 500 });
  });
  await world.player("Ada").command("play");
  await settle();
  expect(posts()[0].text).toContain("Still playing: Ada");
});

test("a post keeps its mention through edits, and at the day's end stops speaking of today", async () => {
  const { world, discord, guild, admin, posts, settle } = await startServer();
  const role = discord.addRole(guild, "Puzzlers");
  await admin.command("setup", { role });
  await world.passDays(1);
  await settle();
  await world.winToday(world.player("Ada"));
  await settle();
  expect(posts()[1]).toMatchObject({
    mentionRoles: [role.id],
    text: expect.stringContaining("Today so far"),
  });
  await admin.command("setup", { stop: "posts" });
  await world.passDays(1);
  await settle();
  expect(posts()).toHaveLength(2);
  expect(posts()[1].mentionRoles).toEqual([role.id]);
  expect(posts()[1].text).toMatch(/^(?!.*(Today so far|next puzzle)).*This day is over/s);
});

test("no message has a time that Discord would word in the client's language", async () => {
  const { world, discord, guild, admin, settle } = await startServer();
  const ada = world.player("Ada");
  await world.winToday(ada);
  await ada.command("language", { language: "de" });
  expect((await ada.command("play")).content).toMatch(/Nächstes Rätsel um <t:\d+:t>/);
  await ada.command("challenge", { difficulty: "easy" });
  await admin.command("setup");
  await admin.command("remind");
  world.clock.now += 9 * HOUR_MS;
  await settle();
  const messages = [...discord.messagesIn(guild.general), ...admin.inDm().messages()];
  const styles = messages.flatMap(({ text }) =>
    [...text.matchAll(/<t:\d+:?(\w?)>/g)].map(([, style]) => style),
  );
  expect([admin.inDm().messages().length, new Set(styles)]).toEqual([1, new Set(["t", "d"])]);
});

test("the role is taken back although Discord fails during a deletion, and then no row names the player", async () => {
  const { world, discord, ada, holders, settle, passAnHour } = await afterCrowning();
  const fault = discord.injectFault({ route: "takeRole", answer: 500, share: 1 });
  await world.services.privacy.delete(ada.user.id);
  await settle();
  expect(holders()).toEqual(["Ada"]);
  fault.remove();
  await passAnHour();
  expect(holders()).toEqual(["Ben"]);
  expect(JSON.stringify(await allRows(world.database))).not.toContain(ada.user.id);
});

test("the role moves on once posts have stopped", async () => {
  const { world, admin, ben, holders, goTo, settle } = await afterCrowning();
  await admin.command("setup", { stop: "posts" });
  await world.winToday(ben);
  for (const [month, expected] of [
    ["03", ["Ben"]],
    ["04", []],
  ]) {
    await goTo(`2027-${month}-01T00:00Z`);
    await settle();
    expect(holders()).toEqual(expected);
  }
});

test.skipIf(process.env.TEST_DATABASE === "postgresql")(
  "after a restore, the role is taken from a champion whom the backup does not know of",
  async () => {
    const { world, ben, holders, goTo, settle } = await afterCrowning();
    const { path } = world.database;
    await world.db.$executeRawUnsafe(`VACUUM INTO '${path}.backup'`);
    await world.winToday(ben);
    await goTo("2027-03-01T12:00Z");
    await settle();
    expect(holders()).toEqual(["Ben"]);
    await world.stop();
    for (const file of [path, `${path}-wal`, `${path}-shm`]) rmSync(file, { force: true });
    copyFileSync(`${path}.backup`, path);
    await world.start();
    await settle();
    expect(holders()).toEqual([]);
  },
);

test("a deletion that races with the crown leaves no row behind", async () => {
  const { world, discord, goTo, holders, settle } = await startServer({ at: "2027-01-31T12:00Z" });
  const ada = world.player("Ada");
  await world.winToday(ada);
  await goTo("2027-02-01T00:00Z");
  const giving = discord.injectFault({ route: "giveRole", delayMs: 300 });
  const ticking = world.tick();
  await expect.poll(() => giving.hits, { timeout: 30_000 }).toBe(1);
  await world.services.privacy.delete(ada.user.id);
  await ticking;
  await settle();
  expect(holders()).toEqual([]);
  expect(JSON.stringify(await allRows(world.database))).not.toContain(ada.user.id);
});

test("a deletion that races with a new game leaves that game whole or nothing", async () => {
  const world = await startWorld();
  const { gameOpener, privacy } = world.services;
  for (let turns = 0; turns < 30; turns++) {
    const userId = `${1000 + turns}`;
    const opening = gameOpener.today({ userId, guildId: world.guild.id, name: "Ada" });
    for (let turn = 0; turn < turns / 3; turn++) await world.db.server.count();
    await Promise.all([opening, privacy.delete(userId)]);
    const { game, entry, member } = world.db;
    const counts = await Promise.all(
      [game, entry, member].map((table) => table.count({ where: { userId } })),
    );
    expect(["0,0,0", "1,1,1"]).toContain(String(counts));
  }
});
