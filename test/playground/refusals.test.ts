import { expect, test } from "vitest";
import { COMMANDS, codeOf, connect } from "./harness.js";

test("DMs opened too fast, a user who has left, AutoMod, and a list without the Entry Point", async () => {
  const { discord, guild, player, client } = await connect({ limits: { newDmsPerSecond: 0 } });
  const post = (channel, content) =>
    codeOf(client.rest.post(`/channels/${channel.id}/messages`, { body: { content } }));
  expect(await codeOf(client.users.createDM(player.user.id))).toBe(40003);

  expect(await post(player.inDm().channel, "Hello")).toBe("taken");
  player.leave();
  expect(await post(player.inDm().channel, "Hello")).toBe(50278);
  expect(await codeOf(client.rest.get(`/guilds/${guild.id}/members/${player.user.id}`))).toBe(10007);

  guild.blocked = /spam/;
  expect([await post(guild.general, "spam"), await post(guild.general, "ham")]).toEqual([200000, "taken"]);

  const put = (body) => codeOf(client.rest.put(`/applications/${client.application.id}/commands`, { body }));
  const withLaunch = [...COMMANDS, { type: 4, name: "launch", description: "Launch", handler: 2 }];
  expect(await put(withLaunch)).toBe(50035);
  discord.enableActivities();
  expect([await put(COMMANDS), await put(withLaunch)]).toEqual([50240, "taken"]);
});

test("an answer is held to the bot's permissions, and a launch to the app's flag", async () => {
  const { discord, guild, player, exchange } = await connect();
  discord.denyBot(guild.general, ["AttachFiles", "EmbedLinks"]);
  const answers = [
    [50013, (interaction) => interaction.reply({ files: [Buffer.from("picture")] })],
    [50013, (interaction) => interaction.reply({ embeds: [{ title: "Title" }] })],
    [50234, (interaction) => interaction.launchActivity()],
  ];
  for (const [code, answer] of answers)
    expect((await exchange(player.command("play"), answer)).result.code).toBe(code);
});
