import { Events } from "discord.js";
import { expect, test } from "vitest";
import { connect } from "./harness.js";

async function connectAndPost(options = {}) {
  const connection = await connect(options);
  const { discord, guild, client } = connection;
  const post = (body, channel = guild.general, files = []) =>
    client.rest.post(`/channels/${channel.id}/messages`, { body, files }).then(
      () => "sent",
      ({ code, status }) => code ?? status,
    );
  const contents = () => discord.messagesIn(guild.general).map(({ content }) => content);
  return { ...connection, post, contents };
}

test("rights and channels give Discord's codes", async () => {
  const { discord, guild, post } = await connectAndPost();
  const files = [{ name: "a.png", data: Buffer.from("a") }];
  discord.denyBot(guild.general, ["AttachFiles", "EmbedLinks"]);
  expect(await post({ content: "x" })).toBe("sent");
  expect(await post({ content: "x" }, guild.general, files)).toBe(50013);
  expect(await post({ embeds: [{ title: "x" }] })).toBe(50013);
  discord.denyBot(guild.general, ["SendMessages"]);
  expect(await post({ content: "x" })).toBe(50013);
  discord.denyBot(guild.general, ["ViewChannel"]);
  expect(await post({ content: "x" })).toBe(50001);
  discord.deleteChannel(guild.general);
  expect(await post({ content: "x" })).toBe(10003);
  expect(await post({ content: "x" }, discord.addGuild({ hasBot: false }).general)).toBe(50001);
});

test("history is paged, newest first, and needs Read Message History", async () => {
  const { discord, guild, client, post } = await connectAndPost();
  for (const content of ["1", "2", "3"]) await post({ content });
  const { messages } = client.channels.cache.get(guild.general.id);
  const page = await messages.fetch({ limit: 2 });
  expect(page.map(({ content }) => content)).toEqual(["3", "2"]);
  expect(page.first().author.id).toBe(client.user.id);
  expect((await messages.fetch({ before: page.lastKey() })).map(({ content }) => content)).toEqual(["1"]);
  discord.denyBot(guild.general, ["ReadMessageHistory"]);
  expect((await messages.fetch()).size).toBe(0);
});

test("a DM arrives unless the user has closed them", async () => {
  const { discord, player, client } = await connect();
  await client.users.send(player.user.id, "hello");
  expect(discord.messagesIn(player.inDm().channel)).toMatchObject([{ content: "hello" }]);
  player.user.dmsOpen = false;
  await expect(client.users.send(player.user.id, "again")).rejects.toMatchObject({ code: 50007 });
});

test("a 500 after the post duplicates it, unless a nonce that has not expired is enforced", async () => {
  let now = 0;
  const { discord, post, contents } = await connectAndPost({ now: () => now });
  const daily = { content: "daily", nonce: "day-1", enforce_nonce: true };
  for (const body of [{ content: "plain" }, daily]) {
    discord.injectFault({ route: "post", answer: "500-after" });
    await post(body);
  }
  expect(contents()).toEqual(["plain", "plain", "daily"]);
  now += 10 * 60_000;
  await post(daily);
  expect(contents()).toEqual(["plain", "plain", "daily", "daily"]);
  expect(discord.refusals).toEqual([]);
});

test("a fault hits only the next matching requests", async () => {
  const { discord, guild, post, contents } = await connectAndPost();
  const other = discord.addChannel(guild, "other");
  discord.injectFault({ path: other.id, answer: 50013, times: 2 });
  const limited = discord.injectFault({ path: guild.general.id, answer: 429, retryAfterMs: 5 });
  const results = [];
  for (const channel of [guild.general, other, other, other])
    results.push(await post({ content: "x" }, channel));
  expect(results).toEqual(["sent", 50013, 50013, "sent"]);
  expect(limited.hits).toBe(1);

  discord.injectFault({ answer: 500, times: 4 });
  expect(await post({ content: "lost" })).toBe(500);
  expect(contents()).toEqual(["x"]);
});

test("a seeded share hits the same requests each time", async () => {
  const { discord, post } = await connectAndPost();
  const run = async () => {
    const fault = discord.injectFault({ answer: 50013, share: 0.5, seed: "s" });
    const results = [];
    for (let sent = 0; sent < 12; sent++) results.push(await post({ content: "x" }));
    fault.remove();
    return results;
  };
  const first = await run();
  expect(new Set(first)).toEqual(new Set(["sent", 50013]));
  expect(await run()).toEqual(first);
});

test("an interaction survives 429, 500 and a delay, but not 10062", async () => {
  const { discord, player, exchange } = await connect({ record: false });
  const play = () => exchange(player.command("play"), (interaction) => interaction.reply("x"));
  for (const fault of [{ answer: 429 }, { answer: 500 }, { delayMs: 40 }]) {
    discord.injectFault({ route: "callback", ...fault });
    const { reply } = await play();
    expect(reply.content).toBe("x");
    expect(reply.ackMs).toBeGreaterThan((fault.delayMs ?? 5) - 5);
  }
  discord.injectFault({ route: "callback", answer: 10062 });
  const { reply, result } = await play();
  expect([reply.reason, result.code]).toEqual(["unacknowledged", 10062]);
  expect(discord.requests).toEqual([]);
});

test("a hung request is never answered", async () => {
  const { discord, client } = await connect();
  discord.injectFault({ answer: "hang" });
  await expect(client.rest.get("/users/@me", { signal: AbortSignal.timeout(200) })).rejects.toThrow("abort");
});

test("an interaction delivered twice is answered once", async () => {
  const { discord, player, client } = await connect();
  client.on(Events.InteractionCreate, (interaction) => interaction.reply("x").catch(() => {}));
  discord.deliverTwice();
  await player.command("play");
  expect((await discord.waitFor(() => discord.refusals[0])).error.code).toBe(40060);
  expect(player.messages()).toHaveLength(1);
});

test("waiting actions can be abandoned", async () => {
  const { discord, player } = await connect();
  const waiting = player.command("play");
  discord.abandonInteractions();
  await expect(waiting).rejects.toMatchObject({ reason: "abandoned" });
});

test("old private messages are forgotten under a flood, yet their buttons work and posts stay", async () => {
  const { discord, player, exchange, post, contents } = await connectAndPost();
  await post({ content: "daily" });
  const files = [{ attachment: Buffer.alloc(9_000_000), name: "a.png" }];
  const replies = [];
  for (let sent = 0; sent < 9; sent++) {
    replies.push(
      (await exchange(player.command("play"), (asked) => asked.reply({ files, flags: 64 }))).reply,
    );
  }
  expect(discord.messages.get(replies[0].id)).toBeUndefined();
  expect(contents()).toEqual(["daily"]);
  const { reply } = await exchange(player.press(replies[0], { customId: "a" }), (asked) =>
    asked.update("new"),
  );
  expect(reply).toMatchObject({ kind: "update", content: "new" });
});
