import { expect, test } from "vitest";
import { button, connect, row } from "./harness.js";

const ownersOf = ({ authorizingIntegrationOwners: { guildId, userId } }) => [guildId, userId];

test("without Use External Apps, answers are private, but only where the bot is absent", async () => {
  const { discord, guild, player, exchange } = await connect();
  const away = discord.addGuild({ hasBot: false });
  const thread = discord.addThread(away.general, "Thread");
  const playIn = async (channel) => {
    const { result } = await exchange(player.in(channel).command("play"), async (interaction) => {
      await interaction.deferReply();
      const sent = [await interaction.editReply("First"), await interaction.followUp("Second")];
      return [
        interaction.memberPermissions.has("UseExternalApps"),
        ...sent.map(({ flags }) => flags.bitfield),
      ];
    });
    return result;
  };
  expect(await playIn(away.general)).toEqual([true, 0, 0]);
  for (const { general } of [guild, away]) discord.denyMember(general, player.user, ["UseExternalApps"]);
  expect(await playIn(away.general)).toEqual([false, 64, 64]);
  expect(await playIn(thread)).toEqual([false, 64, 64]);
  expect(await playIn(guild.general)).toEqual([false, 0, 0]);
  discord.denyMember(away.general, player.user, []);
  expect(await playIn(away.general)).toEqual([true, 0, 0]);
});

test("a member needs View Channel and Use Application Commands, and the bot sees their overwrite", async () => {
  const { discord, guild, player, client, received } = await connect();
  for (const right of ["ViewChannel", "UseApplicationCommands"]) {
    discord.denyMember(guild.general, player.user, [right]);
    await expect(player.command("play")).rejects.toMatchObject({ reason: "invalid" });
    await received(discord.addPlayer(guild.general).command("play"));
    const overwrite = client.channels.cache
      .get(guild.general.id)
      .permissionOverwrites.cache.get(player.user.id);
    expect(overwrite.deny.toArray()).toEqual([right]);
  }
});

test("a command names the installs that offer it", async () => {
  const { discord, guild, player, received } = await connect();
  const { id } = player.user;
  const away = player.in(discord.addGuild({ hasBot: false }).general);
  const owners = async (action) => ownersOf(await received(action));
  expect(await owners(player.command("play"))).toEqual([guild.id, null]);
  expect(await owners(player.inDm().command("play"))).toEqual(["0", null]);
  expect(await owners(away.command("play"))).toEqual([null, id]);
  expect(await owners(player.in(discord.addGroupDm(player)).command("play"))).toEqual([null, id]);
  player.user.hasApp = true;
  expect(await owners(player.command("play"))).toEqual([guild.id, id]);
  expect(await owners(player.command("place", { cell: "A" }))).toEqual([guild.id, null]);
});

test("a press names the user whose install made the message", async () => {
  const { discord, exchange, received } = await connect();
  const { general } = discord.addGuild({ hasBot: false });
  const [host, guest] = [discord.addPlayer(general), discord.addPlayer(general)];
  const { reply } = await exchange(host.command("play"), (asked) =>
    asked.reply({ components: [row(button("Join"))] }),
  );
  const press = await received(guest.press(reply, "Join"));
  expect(ownersOf(press)).toEqual([null, host.user.id]);
  expect(ownersOf(press.message.interactionMetadata)).toEqual([null, host.user.id]);
});
