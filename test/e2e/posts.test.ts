import { expect, test } from "vitest";
import { HOUR_MS } from "../../src/features/daily/calendar.js";
import { jobs } from "../../src/features/jobs/ids.js";
import { dueTimeOf, scheduleJob } from "../../src/runtime/jobs/queue.js";
import { startWorld } from "../support/world.js";

async function worldWithPosts() {
  const world = await startWorld();
  await world.admin().command("setup", { channel: world.guild.general });
  const attempts = () =>
    world.discord.requests.filter(({ method, path }) => method === "POST" && path.includes("/channels/"))
      .length;
  return { world, attempts, posts: () => world.discord.messagesIn(world.guild.general) };
}

test("the post pings the role alone, hides the stacks, and its button opens the game", async () => {
  const { world, posts } = await worldWithPosts();
  const role = world.discord.addRole(world.guild, "Players", { mentionable: true });
  await world.admin().command("setup", { role });
  await world.tick();
  const [post] = posts();
  expect(post).toMatchObject({ content: `<@&${role.id}>`, allowedMentions: { parse: [], roles: [role.id] } });
  expect(post.text).toMatch(/Hexasort #1.*Easy.*leave the board empty/s);
  expect(post.text + post.files[0].description).not.toMatch(/\bred\b/);
  expect(await world.player().press(post, "Play")).toMatchObject({ kind: "new", ephemeral: true });
});

test("a restart does not post again, and downtime is made up with the current day only", async () => {
  const { world, posts } = await worldWithPosts();
  await world.tick();
  await world.restart();
  world.clock.now += HOUR_MS;
  await world.tick();
  expect(posts()).toHaveLength(1);
  await world.passDays(5);
  await world.tick();
  await world.tick();
  expect(posts().map(({ embeds }) => embeds.at(-1).title)).toEqual(["Hexasort #1", "Hexasort #6"]);
});

test("a 500 after Discord took the post does not double it", async () => {
  const { world, posts, attempts } = await worldWithPosts();
  world.discord.injectFault({ route: "post", answer: "500-after" });
  await world.tick();
  expect([attempts(), posts().length]).toEqual([2, 1]);
});

test.each([
  ["500-after", 1],
  [500, 0],
])("after nothing but %s, and when the nonce has expired, the channel decides", async (answer, arrived) => {
  const { world, posts } = await worldWithPosts();
  world.discord.injectFault({ route: "post", answer, times: 100 });
  await world.tick();
  expect(posts()).toHaveLength(arrived);
  world.discord.clearFaults();
  await world.restart();
  world.clock.now += HOUR_MS;
  await world.tick();
  await world.tick();
  expect(posts()).toHaveLength(1);
  expect(await world.db.server.findFirst()).toMatchObject({ postUnsureAt: null });
  expect(await dueTimeOf(world.db, jobs.post(world.guild.id))).toEqual(new Date("2027-01-05"));
});

test("a post in doubt is not repeated when the bot may not read the channel, and the next day's goes out", async () => {
  const { world, posts } = await worldWithPosts();
  world.discord.denyBot(world.guild.general, ["ReadMessageHistory"]);
  await world.passDays(1);
  world.discord.injectFault({ route: "post", answer: "500-after", times: 100 });
  await world.tick();
  world.discord.clearFaults();
  world.clock.now += HOUR_MS;
  await world.tick();
  expect(posts()).toHaveLength(1);
  await world.passDays(1);
  await world.tick();
  expect(posts()).toHaveLength(2);
});

test("a post in doubt is left to the process that serves its server", async () => {
  const { world, attempts } = await worldWithPosts();
  const elsewhere = { id: "77", channelId: "78", postUnsureAt: new Date(world.clock.now) };
  await world.db.server.updateMany({ data: elsewhere });
  await scheduleJob(world.db, jobs.post("77"));
  const before = await world.db.server.findMany();
  await world.tick();
  expect([attempts(), await world.db.server.findMany()]).toEqual([0, before]);
});

test("a server that Discord is slow to answer for delays no other", async () => {
  const { world, posts } = await worldWithPosts();
  const other = world.discord.addGuild();
  world.clock.now += 1000;
  await world.admin(other).command("setup", { channel: other.general });
  world.discord.injectFault({ path: world.guild.general.id, delayMs: 2500 });
  const ticking = world.tick();
  await world.discord.waitFor(() => world.discord.messagesIn(other.general)[0]);
  expect(await world.db.server.findUnique({ where: { id: world.guild.id } })).toMatchObject({ postedDay: 0 });
  await ticking;
  expect(posts()).toHaveLength(1);
});

test("a deleted channel is tried once, and /setup says what happened", async () => {
  const { world, attempts } = await worldWithPosts();
  const channel = world.discord.addChannel(world.guild, "doomed");
  await world.admin().command("setup", { channel });
  world.discord.deleteChannel(channel);
  for (let day = 0; day < 3; day++) {
    await world.tick();
    await world.passDays(1);
  }
  expect(attempts()).toBe(1);
  expect((await world.admin().command("setup")).content).toContain("was deleted");
});

test("without its rights the bot tries hourly, posts once they are back, and stops after a week without", async () => {
  const { world, posts, attempts } = await worldWithPosts();
  const { discord, guild, clock } = world;
  discord.denyBot(guild.general, ["SendMessages"]);
  await world.tick();
  await world.tick();
  expect(attempts()).toBe(1);
  discord.denyBot(guild.general, []);
  clock.now += HOUR_MS;
  await world.tick();
  expect(posts()).toHaveLength(1);

  discord.denyBot(guild.general, ["SendMessages"]);
  await world.db.server.updateMany({ data: { postFailures: 7 * 24 - 2 } });
  for (let day = 0; day < 4; day++) {
    await world.passDays(1);
    await world.tick();
  }
  expect(attempts()).toBe(4);
  expect((await world.admin().command("setup")).content).toContain("stopped trying");
});

test("a post that AutoMod blocks gets one try a day for three days, and /setup says so", async () => {
  const { world, posts, attempts } = await worldWithPosts();
  const settings = async (options) => (await world.admin().command("setup", options)).content;
  world.guild.blocked = /Hexasort/;
  for (let hour = 0; hour < 3; hour++, world.clock.now += HOUR_MS) await world.tick();
  expect(attempts()).toBe(1);
  expect(await settings()).toMatch(/AutoMod.*next day's/);
  for (let day = 0; day < 4; day++) {
    await world.passDays(1);
    await world.tick();
  }
  expect(attempts()).toBe(3);
  expect(await settings()).toMatch(/AutoMod.*stopped trying/);

  world.guild.blocked = /Rudeword/;
  await settings({ channel: world.guild.general });
  await world.tick();
  const rude = world.player("Rudeword");
  await world.winToday(rude);
  await world.passDays(1);
  await world.tick();
  expect(posts()).toHaveLength(2);
  expect(posts()[1].text).toContain(`<@${rude.user.id}> won the day`);
  expect(await settings()).not.toContain("⚠️");
});

test("/setup shows any other refusal, and a Discord that does not answer", async () => {
  const { world, attempts } = await worldWithPosts();
  world.discord.injectFault({ route: "post", answer: 50008, status: 400, times: 100 });
  for (let hour = 0; hour < 3; hour++, world.clock.now += HOUR_MS) await world.tick();
  expect(attempts()).toBe(1);
  expect((await world.admin().command("setup")).content).toContain("refused the last post for good");
  world.discord.clearFaults();
  world.discord.injectFault({ route: "post", answer: 500, times: 100 });
  await world.passDays(1);
  for (let hour = 0; hour < 3; hour++, world.clock.now += HOUR_MS) await world.tick();
  expect((await world.admin().command("setup")).content).toContain("not answered my last");
});

test("where the bot may not attach or embed, the post goes out as text and says what is missing", async () => {
  const { world, posts } = await worldWithPosts();
  world.discord.denyBot(world.guild.general, ["AttachFiles", "EmbedLinks"]);
  await world.admin().command("setup");
  await world.tick();
  expect(posts()).toMatchObject([{ files: [], embeds: [] }]);
  expect(posts()[0].content).toMatch(/Hexasort #1.*I lack Attach Files and Embed Links/s);
  expect(posts()[0].content).not.toMatch(/\bred\b/);
  expect((await world.admin().command("setup")).content).toContain("went out as text");
  expect((await world.admin().command("setup", { hour: 1 })).content).toContain("Saved");
});

test("with a web page, /puzzle create gives an admin's link, and the daily post can open the Activity", async () => {
  const world = await startWorld({ app: { publicUrl: "http://127.0.0.1/board", clientSecret: "secret" } });
  const admin = world.admin();
  world.discord.enableActivities();
  await world.restart();
  await admin.command("setup", { channel: world.guild.general });
  await world.tick();
  const [post] = world.discord.messagesIn(world.guild.general);
  expect(post.buttons.map(({ label }) => label)).toEqual(["Play", "Learn to play", "Open in Discord"]);

  expect((await world.player().command("puzzle create")).buttons).toEqual([]);
  const created = await admin.command("puzzle create");
  expect(created.ephemeral).toBe(true);
  const { tokens, privacy } = world.services;
  const grant = await tokens.read("link", new URL(created.buttons[0].url).hash.slice(1));
  expect(grant).toMatchObject({ mayEdit: true, player: { guildId: world.guild.id } });
  await privacy.delete(admin.user.id);
  await expect(tokens.checkNotVoid(grant)).rejects.toThrow("deleted your data");
});
