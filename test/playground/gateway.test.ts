import { once } from "node:events";
import { Events, GatewayIntentBits } from "discord.js";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { connect, logIn, startStandIn } from "./harness.js";

/** Identifies on a bare socket; gives the close code, or "READY". */
async function identify(discord, fields = {}) {
  const socket = new WebSocket(new URL(discord.apiUrl).origin);
  await once(socket, "message");
  socket.send(JSON.stringify({ op: 2, d: { token: discord.token, ...fields } }));
  const ready = once(socket, "message").then(([data]) => JSON.parse(data).t);
  return Promise.race([ready, once(socket, "close").then(([code]) => code)]);
}

test("a wrong token gets 401 and close 4004", async () => {
  const discord = await startStandIn();
  await expect(logIn({ apiUrl: discord.apiUrl, token: "wrong" })).rejects.toThrow("invalid token");
  expect(discord.refusals).toMatchObject([{ status: 401 }]);
  expect(await identify(discord, { token: "wrong" })).toBe(4004);
  await expect(discord.waitForBot(20)).rejects.toThrow("401: Unauthorized");
});

test("too many IDENTIFYs reset the token, and too many guilds need shards", async () => {
  const discord = await startStandIn({ limits: { identifiesPerDay: 3, guildsPerShard: 1 } });
  expect(await identify(discord, { shard: [1, 1] })).toBe(4010);
  expect(await identify(discord)).toBe("READY");
  discord.addGuild();
  expect(await identify(discord)).toBe(4011);
  expect(await identify(discord)).toBe(4004);
});

test("a privileged intent is refused, and so is a request for members before IDENTIFY", async () => {
  const discord = await startStandIn();
  expect(await identify(discord, { intents: GatewayIntentBits.GuildMembers })).toBe(4014);
  const socket = new WebSocket(new URL(discord.apiUrl).origin);
  await once(socket, "message");
  socket.send(JSON.stringify({ op: 8, d: { guild_id: "1", user_ids: ["2"] } }));
  expect((await once(socket, "close"))[0]).toBe(4003);
});

test("the 121st send in a minute closes the connection with 4008", async () => {
  const discord = await startStandIn();
  // A bare socket, since discord.js stays below this limit.
  const socket = new WebSocket(new URL(discord.apiUrl).origin);
  await once(socket, "message");
  let answers = 0;
  socket.on("message", () => answers++);
  for (let sent = 0; sent < 125; sent++) socket.send(JSON.stringify({ op: 1, d: null }));
  const [code] = await once(socket, "close");
  expect([code, answers]).toEqual([4008, 120]);
});

test("a client that passes a lowered send limit logs in again, with a new allowance", async () => {
  const { discord, guild, player, client } = await connect({ limits: { gatewaySendsPerMinute: 5 } });
  const { members } = client.guilds.cache.get(guild.id);
  const ask = (time) => members.fetch({ user: [player.user.id], time });
  await Promise.allSettled(Array.from({ length: 6 }, () => ask(300)));
  expect(discord.memberRequests.length).toBeLessThan(5);
  await discord.waitFor(() => discord.counts.identifies === 2);
  expect((await ask(10_000)).size).toBe(1);
});

test("each shard hears of its own guilds, and shard 0 of DMs", async () => {
  const discord = await startStandIn({ shards: 2 });
  const guilds = [2, 3].map((timestamp) => discord.addGuild({ id: String(timestamp << 22) }));
  for (const shard of [0, 1]) {
    expect(discord.botReady).toBe(false);
    const client = await logIn(discord, { shards: [shard], shardCount: 2 });
    client.on(Events.InteractionCreate, (interaction) => interaction.reply(`shard ${shard}`));
    expect([...client.guilds.cache.keys()]).toEqual([guilds[shard].id]);
  }
  await discord.waitForBot();
  const places = [...guilds.map(({ general }) => general), "dm"];
  const replies = await Promise.all(places.map((place) => discord.addPlayer(place).command("play")));
  expect(replies.map(({ content }) => content)).toEqual(["shard 0", "shard 1", "shard 0"]);
});

test.each(["cut", "reconnect"])("after a %s the client resumes and gets what it missed", async (how) => {
  const { discord, player, exchange } = await connect({ limits: { acknowledgeMs: 20_000 } });
  discord.dropGateway(how);
  const { reply } = await exchange(player.command("play"), (interaction) => interaction.reply("back"));
  expect(reply.content).toBe("back");
  expect(discord.counts).toMatchObject({ identifies: 1, resumes: 1 });
});

test("with its session invalidated the bot is offline until it identifies again", async () => {
  const { discord, player, client } = await connect();
  await client.destroy();
  // A bare socket, since discord.js waits 5 s between two IDENTIFYs.
  await identify(discord);
  discord.dropGateway("invalidate");
  await expect(player.command("play")).rejects.toMatchObject({ reason: "offline" });
  await Promise.all([discord.waitForBot(), identify(discord)]);
  expect(discord.counts).toMatchObject({ identifies: 3, resumes: 0 });
});

test("heartbeats are acknowledged", async () => {
  const { client } = await connect({ limits: { heartbeatMs: 200 } });
  await expect.poll(() => client.ws.ping).toBeGreaterThanOrEqual(0);
});

test("the client can tell an outage from being removed, and computes its rights", async () => {
  const { discord, guild, client } = await connect();
  const after = (event, change) => {
    change();
    return once(client, event);
  };
  const lacking = () =>
    client.channels.cache
      .get(guild.general.id)
      .permissionsFor(client.user)
      .missing(["SendMessages", "AttachFiles"]);
  expect(lacking()).toEqual([]);
  await after(Events.ChannelUpdate, () => discord.denyBot(guild.general, ["AttachFiles"]));
  expect(lacking()).toEqual(["AttachFiles"]);

  await after(Events.GuildUnavailable, () => discord.setAvailable(guild, false));
  expect(client.guilds.cache.get(guild.id).available).toBe(false);
  await after(Events.GuildAvailable, () => discord.setAvailable(guild, true));
  await after(Events.GuildDelete, () => discord.removeBot(guild));
  expect(client.guilds.cache.size).toBe(0);
  await after(Events.GuildCreate, () => discord.addBot(guild));
  await after(Events.ChannelDelete, () => discord.deleteChannel(guild.general));
  expect(client.channels.cache.size).toBe(0);
});
