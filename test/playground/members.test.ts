import { once } from "node:events";
import { Events } from "discord.js";
import { expect, test } from "vitest";
import { permissionBits } from "../../src/playground/discord/world.js";
import { button, codeOf, connect, logIn, row, startStandIn } from "./harness.js";

const NO_ANSWER = { code: "GuildMembersTimeout" };
const MINUTE_MS = 60_000;

async function connectWithRoles(options = {}) {
  const connection = await connect(options);
  const { discord, guild, client, player } = connection;
  const role = discord.addRole(guild, "Champion");
  const managers = discord.addRole(guild, "Bot", {
    position: 2,
    permissions: permissionBits(["ManageRoles"]),
  });
  discord.setRole(guild, "bot", managers);
  const cached = client.guilds.cache.get(guild.id);
  const give = () => codeOf(cached.members.addRole({ user: player.user.id, role: role.id }));
  return { ...connection, role, managers, cached, give };
}

test("members are fetched by id with their roles and nicknames, and the others are not found", async () => {
  const { discord, guild, player, client, cached, role } = await connectWithRoles();
  const gone = discord.addPlayer(guild.general).user;
  discord.setRole(guild, player.user, role);
  discord.rename(guild, player.user, "Lovelace");
  discord.removeMember(guild, gone);
  const userIds = [player.user.id, gone.id, "42"];
  const [members, [, , chunk]] = await Promise.all([
    cached.members.fetch({ user: userIds, nonce: "mine" }),
    once(client, Events.GuildMembersChunk),
  ]);
  expect(members.map(({ displayName, roles }) => [displayName, roles.cache.has(role.id)])).toEqual([
    ["Lovelace", true],
  ]);
  expect(chunk).toEqual({ index: 0, count: 1, nonce: "mine", notFound: [gone.id, "42"] });
  expect(discord.memberRequests).toEqual([{ guildId: guild.id, userIds }]);

  discord.rename(guild, player.user, null);
  expect((await cached.members.fetch({ user: [player.user.id] })).first().displayName).toBe("Ada");
  expect((await cached.members.fetch({ user: [gone.id] })).size).toBe(0);
});

test("a request gives at most 100 members", async () => {
  const { discord, guild, cached } = await connectWithRoles();
  const user = Array.from({ length: 101 }, () => discord.addPlayer(guild.general).user.id);
  expect([...(await cached.members.fetch({ user })).keys()]).toEqual(user.slice(0, 100));
});

test("the whole list, a dropped request and an unavailable server get no answer", async () => {
  const { discord, guild, player, cached, eventsOf } = await connectWithRoles();
  const user = [player.user.id];
  const unanswered = async (options) => {
    const count = discord.memberRequests.length;
    const events = await eventsOf(async () => {
      await expect(cached.members.fetch({ ...options, time: 20 })).rejects.toMatchObject(NO_ANSWER);
      await discord.waitFor(() => discord.memberRequests.length > count);
    });
    expect(events).not.toContain("GUILD_MEMBERS_CHUNK");
  };
  await unanswered({});
  discord.dropMemberRequests(2);
  await unanswered({ user });
  await unanswered({ user });
  discord.setAvailable(guild, false);
  await unanswered({ user });
  discord.setAvailable(guild, true);
  discord.dropMemberRequests(1);
  discord.clearFaults();
  expect((await cached.members.fetch({ user })).size).toBe(1);
  expect(discord.memberRequests.map(({ userIds }) => userIds.length)).toEqual([0, 1, 1, 1, 1]);
});

test("a member who leaves loses roles and nickname, can do nothing there, and the bot hears nothing", async () => {
  const { discord, guild, player, cached, role, give, post, received, eventsOf } = await connectWithRoles();
  const { id } = await post(guild.general, { content: "Post", components: [row(button("Play"))] });
  expect(await give()).toBe("taken");
  await eventsOf(() => {});
  const events = await eventsOf(() => {
    discord.rename(guild, player.user, "Lovelace");
    discord.removeMember(guild, player.user);
  });
  expect(events).toEqual([]);
  expect(await give()).toBe(10007);
  expect(player.commands()).toEqual([]);
  expect(() => discord.rename(guild, player.user, "Ghost")).toThrow("not a member");
  for (const act of [
    () => player.command("play"),
    () => player.autocomplete("place", "cell"),
    () => player.press(discord.messages.get(id), "Play"),
  ])
    await expect(act()).rejects.toMatchObject({
      reason: "invalid",
      message: expect.stringContaining("not a member"),
    });

  expect(await eventsOf(() => discord.addMember(guild, player.user))).toEqual([]);
  const member = (await cached.members.fetch({ user: [player.user.id] })).first();
  expect([member.nickname, member.roles.cache.has(role.id)]).toEqual([null, false]);
  expect((await received(player.command("play"))).guildId).toBe(guild.id);
});

test("a banned user can come back only after the ban is lifted", async () => {
  const { discord, guild, player, give } = await connectWithRoles();
  discord.ban(guild, player.user);
  expect(() => discord.addMember(guild, player.user)).toThrow("banned");
  discord.unban(guild, player.user);
  expect(await give()).toBe(10007);
  discord.addMember(guild, player.user);
  expect(await give()).toBe("taken");
});

test("a deleted role is gone from the bot's cache and from its holders", async () => {
  const { discord, guild, cached, role, give, eventsOf } = await connectWithRoles();
  await give();
  await eventsOf(() => {});
  expect(await eventsOf(() => discord.deleteRole(guild, role))).toEqual(["GUILD_ROLE_DELETE"]);
  expect(cached.roles.cache.has(role.id)).toBe(false);
  expect(discord.holdersOf(guild, role)).toEqual([]);
  expect(await give()).toBe(10011);
});

test("a timed-out bot can only read and respond, until the stand-in's clock passes the end", async () => {
  let now = Date.UTC(2027, 0, 1);
  const connection = await connectWithRoles({ now: () => now });
  const { discord, guild, player, client, cached, give, post, edit, read, exchange, eventsOf } = connection;
  const thread = discord.addThread(guild.general, "Thread");
  const message = await post(guild.general);
  const writes = async () => {
    discord.archiveThread(thread);
    return [
      await codeOf(post(guild.general)),
      await codeOf(edit(guild.general, message)),
      await codeOf(client.rest.patch(`/channels/${thread.id}`, { body: { archived: false } })),
      await codeOf(post(thread)),
      await give(),
      await codeOf(cached.roles.create({ name: "New" })),
    ];
  };
  await eventsOf(() => {});
  expect(await eventsOf(() => discord.timeOutBot(guild, now + MINUTE_MS))).toEqual(["GUILD_MEMBER_UPDATE"]);
  expect(cached.members.me.communicationDisabledUntilTimestamp).toBe(now + MINUTE_MS);
  expect(await writes()).toEqual(Array(6).fill(50013));
  expect(await codeOf(read(guild.general, message))).toBe("taken");
  const { reply, result } = await exchange(player.command("play"), async (interaction) => {
    await interaction.deferReply();
    await interaction.editReply({ embeds: [{ title: "Board" }], files: [Buffer.from("picture")] });
    return interaction.appPermissions.toArray();
  });
  expect([reply.text, result]).toEqual(["Board", ["ViewChannel", "ReadMessageHistory"]]);

  now += MINUTE_MS;
  expect(await writes()).toEqual(Array(6).fill("taken"));
});

test("a timeout is known at login, can be lifted, and does not bind an Administrator", async () => {
  const discord = await startStandIn();
  const guild = discord.addGuild();
  discord.timeOutBot(guild, Date.now() + 10 * MINUTE_MS);
  const client = await logIn(discord);
  const { me } = client.guilds.cache.get(guild.id).members;
  const send = () => codeOf(client.channels.cache.get(guild.general.id).send("Post"));
  expect([me.isCommunicationDisabled(), await send()]).toEqual([true, 50013]);
  discord.timeOutBot(guild, null);
  await once(client, Events.GuildMemberUpdate);
  expect([me.isCommunicationDisabled(), await send()]).toEqual([false, "taken"]);

  discord.timeOutBot(guild, Date.now() + 10 * MINUTE_MS);
  discord.setRole(
    guild,
    "bot",
    discord.addRole(guild, "Boss", { permissions: permissionBits(["Administrator"]) }),
  );
  expect(await send()).toBe("taken");
});
