import { ChannelType, PermissionsBitField } from "discord.js";
import { expect, test } from "vitest";
import { hasOpenApi, openApiProblems } from "../support/openapi.js";
import { button, codeOf, connect, logIn, row, startStandIn } from "./harness.js";

async function connectWithThread() {
  const connection = await connect();
  const { discord, guild, client, eventsOf } = connection;
  const thread = discord.addThread(guild.general, "Thread");
  await eventsOf(() => {});
  const reopen = ({ id } = thread) =>
    codeOf(client.rest.patch(`/channels/${id}`, { body: { archived: false } }));
  const fetch = ({ id } = thread) => client.channels.fetch(id, { force: true });
  return { ...connection, thread, reopen, fetch };
}

test("a login lists the active threads that the bot can view", async () => {
  const discord = await startStandIn();
  const guild = discord.addGuild();
  const hidden = discord.addChannel(guild, "hidden");
  discord.denyBot(hidden, ["ViewChannel"]);
  discord.addThread(hidden, "Under hidden");
  discord.addThread(guild.general, "Public");
  discord.addThread(guild.general, "Joined", { private: true, hasBot: true });
  discord.addThread(guild.general, "Secret", { private: true });
  discord.archiveThread(discord.addThread(guild.general, "Archived"));
  discord.addThread(discord.addForum(guild, "forum"), "Post");
  const client = await logIn(discord);
  const threads = client.channels.cache.filter((channel) => channel.isThread());
  expect(threads.map(({ name, type, joined, parent }) => [name, type, joined, parent.type])).toEqual([
    ["Public", ChannelType.PublicThread, false, ChannelType.GuildText],
    ["Joined", ChannelType.PrivateThread, true, ChannelType.GuildText],
    ["Post", ChannelType.PublicThread, false, ChannelType.GuildForum],
  ]);
});

test("the bot hears of a thread's life, unless it is private and without the bot", async () => {
  const { discord, guild, eventsOf } = await connect();
  const life = (options) => () => {
    const thread = discord.addThread(guild.general, "Thread", options);
    discord.archiveThread(thread);
    discord.unarchiveThread(thread);
    discord.deleteChannel(thread);
  };
  expect(await eventsOf(life({}))).toEqual([
    "THREAD_CREATE",
    "THREAD_UPDATE",
    "THREAD_UPDATE",
    "THREAD_DELETE",
  ]);
  expect(await eventsOf(life({ private: true }))).toEqual([]);
  expect(guild.threads).toEqual([]);
});

test("a private thread without the bot takes commands, and no other request", async () => {
  const { discord, guild, exchange, post, edit, reopen, fetch } = await connectWithThread();
  const secret = discord.addThread(guild.general, "Secret", { private: true, hasBot: false });
  const { reply, result } = await exchange(discord.addPlayer(secret).command("play"), async (interaction) => {
    await interaction.reply("Here");
    return interaction;
  });
  expect(result.channelId).toBe(secret.id);
  expect(result.appPermissions.has("ViewChannel")).toBe(true);
  const codes = await Promise.all([post(secret), edit(secret, reply), fetch(secret)].map(codeOf));
  expect([...codes, await reopen(secret)]).toEqual([50001, 50001, 50001, 50001]);
});

test("a thread has its parent's rights, with Send Messages in Threads in place of Send Messages", async () => {
  const { discord, guild, client, thread, post, eventsOf } = await connectWithThread();
  const denied = async (right, body = undefined) => {
    await eventsOf(() => discord.denyBot(guild.general, [right]));
    return [await codeOf(post(guild.general, body)), await codeOf(post(thread, body))];
  };
  expect(await denied("SendMessages")).toEqual([50013, "taken"]);
  expect(await denied("SendMessagesInThreads")).toEqual(["taken", 50013]);
  expect(client.channels.cache.get(thread.id).sendable).toBe(false);
  expect(await denied("EmbedLinks", { embeds: [{ title: "Title" }] })).toEqual([50013, 50013]);
  expect(await denied("ViewChannel")).toEqual([50001, 50001]);
});

test("a bot that gains access to a channel learns of its threads", async () => {
  const { discord, guild, client, eventsOf } = await connect();
  discord.denyBot(guild.general, ["ViewChannel"]);
  const thread = discord.addThread(guild.general, "Thread", { hasBot: true });
  await eventsOf(() => {});
  expect(client.channels.cache.has(thread.id)).toBe(false);
  expect(await eventsOf(() => discord.denyBot(guild.general, []))).toEqual([
    "CHANNEL_UPDATE",
    "THREAD_LIST_SYNC",
  ]);
  expect(client.channels.cache.get(thread.id).joined).toBe(true);
});

test("an archived thread takes no edit or command, and a post or a request reopens it", async () => {
  const { discord, player, thread, post, edit, read, fetch, eventsOf } = await connectWithThread();
  const message = await post(thread);
  await eventsOf(() => discord.archiveThread(thread));
  expect(await codeOf(edit(thread, message))).toBe(50083);
  expect(await codeOf(read(thread, message))).toBe("taken");
  await expect(player.in(thread).command("play")).rejects.toThrow("archived");
  expect(await eventsOf(() => post(thread))).toEqual(["THREAD_UPDATE"]);
  expect(await codeOf(edit(thread, message))).toBe("taken");

  await eventsOf(() => discord.archiveThread(thread));
  const fetched = await fetch();
  expect(fetched.archived).toBe(true);
  expect((await fetched.setArchived(false)).archived).toBe(false);
  expect(await codeOf(edit(thread, message))).toBe("taken");
  expect(discord.requests.map(({ route }) => route)).toEqual(
    expect.arrayContaining(["getChannel", "reopenThread"]),
  );
  if (hasOpenApi) expect(openApiProblems(discord.requests)).toEqual([]);
});

test("only a moderator opens a locked thread, and the bot can change nothing else", async () => {
  const { discord, guild, client, thread, post, reopen, fetch } = await connectWithThread();
  discord.archiveThread(thread, { locked: true });
  expect([await codeOf(post(thread)), await reopen()]).toEqual([160005, 160005]);
  expect(await fetch()).toMatchObject({ archived: true, locked: true });
  discord.unarchiveThread(thread);
  expect(await codeOf(post(thread))).toBe("taken");

  expect(await reopen(guild.general)).toBe(50013);
  expect(await codeOf(client.rest.patch(`/channels/${thread.id}`, { body: { archived: true } }))).toBe(50035);
  discord.archiveThread(thread);
  discord.denyBot(guild.general, ["SendMessagesInThreads"]);
  expect(await reopen()).toBe(50013);
});

test("in an archived thread, a response cannot edit a public message, but can make one", async () => {
  const { discord, player, thread, post, exchange } = await connectWithThread();
  const { id } = await post(thread, { content: "Post", components: [row(button("Join"))] });
  const answer = async (handle) =>
    (
      await exchange(player.in(thread).press(discord.messages.get(id), "Join"), (asked) =>
        codeOf(handle(asked)),
      )
    ).result;
  discord.archiveThread(thread, { locked: true });
  expect(await answer((asked) => asked.reply("Public"))).toBe(160005);
  discord.archiveThread(thread);
  expect(await answer((asked) => asked.update("New"))).toBe(50083);
  expect(await answer((asked) => asked.reply({ content: "Private", flags: 64 }))).toBe("taken");
  expect(thread.thread.archived).toBe(true);
  expect(await answer((asked) => asked.reply("Public"))).toBe("taken");
  expect(thread.thread.archived).toBe(false);
});

test("a forum takes messages only in its posts", async () => {
  const { discord, guild, player, post } = await connect();
  const forum = discord.addForum(guild, "forum");
  const forumPost = discord.addThread(forum, "Post");
  expect([await codeOf(post(forum)), await codeOf(post(forumPost))]).toEqual([50008, "taken"]);
  expect(discord.messagesIn(forumPost)).toHaveLength(1);
  await expect(player.in(forum).command("play")).rejects.toThrow("only in its posts");
  expect(() => discord.addThread(forum, "Secret", { private: true })).toThrow("cannot be private");
  expect(() => discord.addThread(forumPost, "Nested")).toThrow("cannot hold threads");
});

test("deleting a channel deletes its threads", async () => {
  const { discord, guild, thread, post, fetch, eventsOf } = await connectWithThread();
  expect(await eventsOf(() => discord.deleteChannel(guild.general))).toEqual(["CHANNEL_DELETE"]);
  expect([await codeOf(post(thread)), await codeOf(fetch())]).toEqual([10003, 10003]);
  const lateChanges = () => {
    discord.archiveThread(thread);
    discord.denyBot(thread, []);
    discord.deleteChannel(thread);
  };
  expect(await eventsOf(lateChanges)).toEqual([]);
});

test("a channel option takes only its channel_types, and tells the bot's rights there", async () => {
  const { discord, guild, player, client, thread, received } = await connectWithThread();
  const channel_types = [ChannelType.GuildText, ChannelType.PublicThread];
  const options = [{ type: 7, name: "channel", description: "Where", channel_types }];
  const body = [{ name: "setup", description: "Set up", options }];
  await client.rest.put(`/applications/${client.application.id}/commands`, { body });
  for (const channel of [
    discord.addForum(guild, "forum"),
    discord.addThread(guild.general, "Secret", { private: true }),
  ])
    await expect(player.command("setup", { channel })).rejects.toThrow("this kind of channel");

  discord.archiveThread(thread);
  discord.denyBot(guild.general, ["SendMessagesInThreads"]);
  let resolved = { app_permissions: "" };
  client.ws.on("INTERACTION_CREATE", ({ data }) => {
    resolved = data.resolved.channels[thread.id];
  });
  const interaction = await received(player.command("setup", { channel: thread }));
  expect(interaction.options.getChannel("channel")).toMatchObject({
    archived: true,
    parentId: guild.general.id,
  });
  const rights = new PermissionsBitField(resolved.app_permissions);
  expect(rights.missing(["ViewChannel", "SendMessagesInThreads"])).toEqual(["SendMessagesInThreads"]);
});
