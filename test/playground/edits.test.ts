import { expect, test } from "vitest";
import { permissionBits } from "../../src/playground/discord/world.js";
import { button, codeOf, connect, row } from "./harness.js";

test("a message that a moderator deletes is gone without an event, and a late press does not bring it back", async () => {
  const { discord, guild, player, post, edit, read, exchange, eventsOf } = await connect();
  const { id } = await post(guild.general, { content: "Post", components: [row(button("Play"))] });
  const message = discord.messages.get(id);
  expect(await eventsOf(() => discord.deleteMessage(message))).toEqual([]);
  expect(await codeOf(read(guild.general, message))).toBe(10008);
  expect(await codeOf(edit(guild.general, message))).toBe(10008);
  expect((await exchange(player.press(message, "Play"), (asked) => asked.update("Back"))).result.code).toBe(
    10008,
  );
  expect(discord.messagesIn(guild.general)).toEqual([]);
});

test("reading a message needs View Channel and Read Message History, and editing it only the first", async () => {
  const { discord, guild, post, edit, read } = await connect();
  const message = await post(guild.general);
  const denied = (rights) => {
    discord.denyBot(guild.general, rights);
    return Promise.all([read, edit].map((request) => codeOf(request(guild.general, message))));
  };
  expect(await denied([])).toEqual(["taken", "taken"]);
  expect(await denied(["ReadMessageHistory"])).toEqual([50001, "taken"]);
  expect(await denied(["ViewChannel"])).toEqual([50001, 50001]);
});

test("responses name their message, and the channel's route reaches the public ones after the token's end", async () => {
  let now = Date.now();
  const { guild, player, client, exchange } = await connect({ now: () => now });
  const { reply, result } = await exchange(player.command("play"), async (interaction) => {
    await interaction.deferReply();
    const original = await interaction.editReply("Original");
    const followUp = await interaction.followUp("Follow-up");
    const secret = await interaction.followUp({ content: "Secret", flags: 64 });
    return [original, followUp, await interaction.editReply({ message: secret, content: "Still secret" })];
  });
  expect(result[0].id).toBe(reply.id);
  expect(result.map(({ channelId, flags }) => [channelId, flags.bitfield])).toEqual(
    [0, 0, 64].map((flags) => [guild.general.id, flags]),
  );

  now += 60 * 60_000;
  const { messages } = client.channels.cache.get(guild.general.id);
  for (const { id } of result.slice(0, 2)) {
    await messages.edit(id, "Later");
    expect((await messages.fetch({ message: id, force: true })).content).toBe("Later");
  }
  expect(await codeOf(messages.edit(result[2].id, "Later"))).toBe(10008);
});

test("in a hidden channel the bot lacks View Channel, and can edit only through the interaction", async () => {
  const { discord, guild, player, edit, exchange } = await connect();
  discord.denyBot(guild.general, ["ViewChannel"]);
  const { reply, result: interaction } = await exchange(player.command("play"), async (asked) => {
    await asked.reply({ embeds: [{ title: "Board" }] });
    return asked;
  });
  expect(interaction.appPermissions.missing(["ViewChannel", "SendMessages", "EmbedLinks"])).toEqual([
    "ViewChannel",
  ]);
  expect(await codeOf(edit(guild.general, reply))).toBe(50001);
  expect(await codeOf(interaction.editReply("Edited"))).toBe("taken");
});

test("an edit of the content rebuilds the role mentions from its own allowed_mentions", async () => {
  const { discord, guild, post, edit } = await connect();
  const [role, other] = ["Puzzlers", "Other"].map((name) => discord.addRole(guild, name));
  const content = `<@&${role.id}> <@&${other.id}> <@&42>`;
  const message = await post(guild.general, { content, allowed_mentions: { roles: [role.id, "42"] } });
  expect(message.mention_roles).toEqual([role.id]);
  const after = async (body) => {
    const { mention_roles } = await edit(guild.general, message, body);
    expect(discord.messages.get(message.id).mentionRoles).toEqual(mention_roles);
    return mention_roles;
  };
  expect(await after({ embeds: [{ title: "Title" }], allowed_mentions: { parse: [] } })).toEqual([role.id]);
  expect(await after({ content, allowed_mentions: { parse: [] } })).toEqual([]);
  expect(await after({ content })).toEqual([role.id, other.id]);
  expect(await after({ content: "None", allowed_mentions: { roles: [role.id] } })).toEqual([]);

  discord.changeRole(guild, other, { mentionable: false });
  expect(await after({ content })).toEqual([role.id]);
  discord.setRole(
    guild,
    "bot",
    discord.addRole(guild, "Crier", { permissions: permissionBits(["MentionEveryone"]) }),
  );
  expect(await after({ content })).toEqual([role.id, other.id]);
});

test("a response mentions no role unless it says so", async () => {
  const { discord, guild, player, exchange } = await connect();
  const role = discord.addRole(guild, "Puzzlers");
  const mentioned = async (allowedMentions) => {
    const answer = (asked) => asked.reply({ content: `<@&${role.id}>`, allowedMentions });
    return (await exchange(player.command("play"), answer)).reply.mentionRoles;
  };
  expect([await mentioned(undefined), await mentioned({ parse: ["roles"] })]).toEqual([[], [role.id]]);
});
