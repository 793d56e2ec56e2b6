import { expect, test } from "vitest";
import { HOUR_MS } from "../../src/features/daily/calendar.js";
import { addChampionRole } from "../support/roles.js";
import { startWorld } from "../support/world.js";

async function januaryEnds() {
  const world = await startWorld({ at: "2027-01-31T12:00Z" });
  const roles = addChampionRole(world, world.guild);
  await roles.admin.command("setup", { channel: world.guild.general, champion: roles.champion });
  const post = () => world.discord.messagesIn(world.guild.general).findLast(({ cause }) => !cause);
  return { world, post, ...roles };
}

test("a role is refused if it gives any right, or if the bot or the admin could not give it", async () => {
  const world = await startWorld();
  const { discord, guild } = world;
  const { admin, champion, botRole } = addChampionRole(world, guild);
  const opening = discord.addRole(guild, "Backstage");
  discord.allowRole(guild.general, opening, ["ManageMessages"]);
  const junior = world.admin();
  discord.setRole(guild, junior.user, discord.addRole(guild, "Junior", { permissions: botRole.permissions }));
  for (const [who, role, why] of [
    [admin, discord.addRole(guild, "Mods", { permissions: 2n }), "has permissions"],
    [admin, opening, "A channel gives"],
    [admin, { id: guild.id }, "decides who has"],
    [admin, discord.addRole(guild, "Boosters", { managed: true }), "decides who has"],
    [admin, discord.addRole(guild, "High", { position: 9 }), "I need Manage Roles"],
    [world.admin(), champion, "could not give that role yourself"],
    [junior, discord.addRole(guild, "Above", { position: 2 }), "could not give that role yourself"],
  ]) {
    const { content } = await who.command("setup", { champion: role, hour: 5 });
    expect(content).toMatch(new RegExp(`^Nothing was saved.*${why}`));
  }
  expect([await world.db.championRole.count(), (await world.db.server.findFirst()).hour]).toEqual([0, 0]);
  expect((await admin.command("setup", { champion })).content).toContain("Each month's winner holds");
});

test("a tie shares the crown, the role is taken only from those who got it from us, and a strike moves it", async () => {
  const { world, post, admin, champion, holders } = await januaryEnds();
  const [ada, ben, cy] = ["Ada", "Ben", "Cy"].map((name) => world.player(name));
  world.discord.setRole(world.guild, ben.user, champion);
  await world.winToday(ada);
  await world.winToday(ben);
  await world.winToday(cy, 1);
  await world.passDays(1);
  // The role follows at the tick after the post.
  await world.tick();
  await world.tick();
  expect(post().embeds[0].title).toBe("🏆 Champions of January 2027");
  expect(post().text).toContain("**Ada and Ben** share the month, each with 10 points from 1 win.");
  expect(holders()).toEqual(["Ada", "Ben"]);

  const result = async (verb, { user }) => {
    const { content } = await admin.command(`result ${verb}`, { player: user, daily: 1 });
    world.clock.now += HOUR_MS;
    await world.tick();
    return content;
  };
  expect(await result("strike", ada)).toContain("is off this server's leaderboards");
  expect(await result("strike", ada)).toContain("struck already");
  expect(await result("strike", admin)).toContain("no result");
  expect(await result("restore", cy)).toContain("not struck");
  await result("strike", ben);
  expect(post().text).toMatch(/\*\*Cy\*\* won the month, with 9 points.*2 removed by an admin/s);
  expect(holders()).toEqual(["Ben", "Cy"]);
  expect((await ada.command("leaderboard", { period: "all" })).text).toContain("Ada · no points yet");
  expect((await cy.command("result restore", { player: ada.user })).content).toContain("Manage Server");

  await result("restore", ada);
  expect(holders()).toEqual(["Ada", "Ben"]);
  const february = await ada.command("leaderboard", { period: "month" });
  expect(february.text).toContain("Nobody has won yet");
  const january = await ada.press(february, "January 2027");
  expect(january.text).toContain("🥇 Ada · **10 points** · 1 win\n🥈 Cy");
  expect(january.buttons.map(({ label }) => label)).toEqual(["February 2027"]);

  const exported = JSON.parse((await world.services.privacy.export(ada.user.id)).bytes);
  expect(exported).toMatchObject({
    rolesGiven: [{ roleId: champion.id }],
  });
  await world.services.privacy.delete(ada.user.id);
  await world.tick();
  expect([holders(), await world.db.roleGrant.count({ where: { userId: ada.user.id } })]).toEqual([
    ["Ben", "Cy"],
    0,
  ]);
  await world.passDays(1);
  await world.tick();
  expect(post().text).not.toContain("Champion");
});

test("the role is checked again when it is given, and is given once that is mended", async () => {
  const { world, admin, champion, botRole, adminRole, holders } = await januaryEnds();
  const { discord, guild } = world;
  await world.winToday(world.player("Ada"));
  await world.passDays(1);
  const anHourLater = async () => {
    // The answer shows that the bot has heard of the change.
    await admin.command("setup");
    world.clock.now += HOUR_MS;
    await world.tick();
    await world.tick();
    return (await admin.command("setup")).content;
  };
  for (const [set, why] of [
    [(ok) => discord.changeRole(guild, champion, { permissions: ok ? 0n : 8n }), "has permissions"],
    [(ok) => discord.setRole(guild, "bot", botRole, ok), "I need Manage Roles"],
    [(ok) => discord.setRole(guild, admin.user, adminRole, ok), "can no longer give"],
  ]) {
    set(false);
    expect([await anHourLater(), holders()]).toEqual([expect.stringContaining(why), []]);
    set(true);
  }
  discord.injectFault({ route: "giveRole", answer: "500-after", times: 4 });
  await anHourLater();
  expect([await anHourLater(), holders()]).toEqual([expect.not.stringContaining("⚠️"), ["Ada"]]);
  await admin.command("setup", { stop: "champion" });
  await world.tick();
  expect(holders()).toEqual([]);
});

function addStaffChannel({ discord, guild }) {
  const [channel, staff] = [discord.addChannel(guild, "staff-only"), discord.addRole(guild, "Staff")];
  discord.denyBot(channel, ["ViewChannel"]);
  discord.allowRole(channel, staff, ["ViewChannel"]);
  return { channel, staff };
}

const MAKE = "Make a role for champions";

test("where a channel is hidden from the bot, it gives only a role that it has made", async () => {
  const world = await startWorld({ at: "2027-01-31T12:00Z" });
  const { discord, guild } = world;
  const { admin } = addChampionRole(world, guild);
  const { channel, staff } = addStaffChannel(world);
  expect((await admin.command("setup", { champion: staff })).content).toMatch(
    /^Nothing was saved.*hidden from me/,
  );
  // Naming the channel replaces its dummy name and its flag, but not its dummy overwrites.
  expect((await admin.command("setup", { channel })).content).toContain("in #staff-only I lack View Channel");
  await admin.command("setup", { channel: guild.general });
  const refusal = await admin.command("setup", { champion: staff });
  expect(await world.db.championRole.count()).toBe(0);

  const made = () => guild.roles.filter(({ name }) => name === "Hexasort champion");
  const press = (who) => who.press(refusal, { customId: "makeRole" });
  expect(refusal.buttons.map(({ label }) => label)).toEqual([MAKE]);
  const [answer] = await Promise.all([press(admin), press(admin)]);
  await press(admin);
  expect(made()).toMatchObject([{ permissions: 0n }]);
  expect(answer.content).toContain(`holds <@&${made()[0].id}>`);

  await world.restart();
  await admin.command("setup", { stop: "champion" });
  expect((await admin.command("setup", { champion: made()[0] })).content).toContain("winner holds");
  await world.winToday(world.player("Ada"));
  await world.passDays(1);
  await world.tick();
  await world.tick();
  expect([made()[0], staff].map((role) => discord.holdersOf(guild, role).length)).toEqual([1, 0]);
});

test("a chosen role is not given once a channel is hidden, and /setup offers a new one", async () => {
  const { world, admin, champion, holders } = await januaryEnds();
  await world.winToday(world.player("Ada"));
  world.discord.allowRole(addStaffChannel(world).channel, champion, ["ViewChannel"]);
  await admin.command("setup");
  await world.passDays(1);
  await world.tick();
  await world.tick();
  const settings = await admin.command("setup");
  expect([settings.content, holders()]).toEqual([expect.stringContaining("hidden from me"), []]);
  await admin.press(settings, MAKE);
  await world.tick();
  expect(world.discord.holdersOf(world.guild, world.guild.roles.at(-1))).toMatchObject([{ name: "Ada" }]);
  expect((await admin.command("setup")).buttons).toEqual([]);
});

test("no role is made for a member, an admin or a bot who may not, or past Discord's limit", async () => {
  const world = await startWorld();
  const { discord, guild } = world;
  const { admin, botRole, adminRole } = addChampionRole(world, guild);
  const { staff } = addStaffChannel(world);
  const refusal = await admin.command("setup", { champion: staff });
  const roles = guild.roles.length;
  for (const [set, why] of [
    [(ok) => Object.assign(admin.user, { admin: ok }), "Manage Server"],
    [(ok) => discord.setRole(guild, admin.user, adminRole, ok), "could not give that role yourself"],
    [(ok) => discord.setRole(guild, "bot", botRole, ok), "I need Manage Roles"],
    [(ok) => ok || discord.injectFault({ route: "createRole", answer: 30005 }), "as many roles as"],
  ]) {
    set(false);
    expect((await admin.press(refusal, { customId: "makeRole" })).content).toContain(why);
    set(true);
  }
  expect([guild.roles.length, await world.db.championRole.count()]).toEqual([roles, 0]);
});
