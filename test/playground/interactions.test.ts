import { setTimeout as sleep } from "node:timers/promises";
import { MessageFlags } from "discord.js";
import { expect, test } from "vitest";
import { button, connect, row } from "./harness.js";

const picture = (text) => ({ attachment: Buffer.from(text), name: "board.png", description: `alt ${text}` });
const board = (text) => ({
  embeds: [{ title: text, image: { url: "attachment://board.png" } }],
  files: [picture(text)],
  components: [row(button("A"), button("B", { disabled: true }))],
  allowedMentions: { parse: [] },
});

test("a command resolves with the reply as the user sees it", async () => {
  const { discord, guild, player, exchange } = await connect();
  const { reply, result } = await exchange(player.command("place", { cell: "C" }), (interaction) =>
    interaction.reply({ ...board(interaction.options.getString("cell")), flags: 64, withResponse: true }),
  );
  expect(reply).toMatchObject({ text: "C", kind: "new", ephemeral: true, deferred: false });
  expect(reply.allowedMentions).toEqual({ parse: [] });
  expect(reply.files).toMatchObject([{ name: "board.png", description: "alt C", data: Buffer.from("C") }]);
  expect(await (await fetch(result.resource.message.embeds[0].image.url)).text()).toBe("C");
  expect(player.messages()).toHaveLength(1);
  expect(discord.addPlayer(guild.general).messages()).toEqual([]);
  expect(discord.messagesIn(guild.general)).toEqual([]);
});

test("after a deferral the edit is the answer, and it cannot change who sees it", async () => {
  const { player, exchange } = await connect();
  const { reply } = await exchange(player.command("play"), async (interaction) => {
    await interaction.deferReply();
    await sleep(30);
    await interaction.followUp({ content: "done", flags: MessageFlags.Ephemeral });
  });
  expect(reply).toMatchObject({ content: "done", deferred: true, ephemeral: false, loading: false });
  expect(reply.finishMs - reply.ackMs).toBeGreaterThan(25);
  expect(player.messages()).toHaveLength(1);
});

test("a button updates its message in place, and an old snapshot can still be pressed", async () => {
  const { player, exchange } = await connect();
  const { reply: first } = await exchange(player.command("play"), (interaction) =>
    interaction.reply(board("1")),
  );
  const { reply: second } = await exchange(player.press(first, "A"), (interaction) =>
    interaction.update(board("2")),
  );
  expect(second).toMatchObject({ id: first.id, kind: "update", text: "2" });
  expect(second.files.map((file) => String(file.data))).toEqual(["2"]);

  const { reply: third } = await exchange(
    player.press(first, { customId: "forged" }),
    async (interaction) => {
      await interaction.deferUpdate();
      await interaction.editReply(`${interaction.customId} on ${interaction.message.embeds[0].title}`);
    },
  );
  expect(third).toMatchObject({ id: first.id, kind: "update", deferred: true, text: "forged on 1\n2" });
  await expect(player.press(first, "B")).rejects.toThrow("is disabled");
  await expect(player.press(first, "Z")).rejects.toThrow("No button Z among [A, B]");
});

test("an edit adds files unless `attachments` lists those to keep", async () => {
  const { player, client, exchange } = await connect();
  const { result } = await exchange(player.command("play"), async (interaction) => {
    await interaction.reply({ files: [picture("1")] });
    const route = `/webhooks/${client.application.id}/${interaction.token}/messages/@original`;
    const files = [{ name: "two.png", data: Buffer.from("2") }];
    const added = await client.rest.patch(route, { body: {}, files });
    const kept = await client.rest.patch(route, { body: { attachments: [{ id: added.attachments[1].id }] } });
    return [added, kept].map(({ attachments }) => attachments.map(({ filename }) => filename));
  });
  expect(result).toEqual([["board.png", "two.png"], ["two.png"]]);
});

test("selects, follow-ups and deletes", async () => {
  const { player, exchange } = await connect();
  const menu = row({ type: 3, custom_id: "menu", options: [{ label: "Cell A", value: "a" }] });
  const { reply } = await exchange(player.command("play"), (interaction) =>
    interaction.reply({ components: [menu] }),
  );
  const picked = await exchange(player.select(reply, "Cell A"), async (interaction) => {
    await interaction.deferUpdate();
    await interaction.followUp(`${interaction.customId}=${interaction.values}`);
    await interaction.deleteReply();
  });
  expect(picked.reply).toMatchObject({ kind: "new", content: "menu=a" });
  expect(player.messages().map(({ content }) => content)).toEqual(["menu=a"]);
});

test("autocomplete gives at most 25 choices and cannot be deferred", async () => {
  const { player, client, exchange } = await connect();
  const ask = (handle) => exchange(player.autocomplete("place", "cell", "c"), handle);
  const echo = await ask((interaction) =>
    interaction.respond([{ name: "C", value: interaction.options.getFocused() }]),
  );
  expect(echo.reply).toEqual([{ name: "C", value: "c" }]);
  const many = await ask((interaction) => interaction.respond(Array(26).fill({ name: "x", value: "x" })));
  expect(many.result.code).toBe(50035);
  const deferred = await ask(({ id, token }) =>
    client.rest.post(`/interactions/${id}/${token}/callback`, { body: { type: 5 } }),
  );
  expect(deferred.reply.message).toContain("must be one of {8}");
});

test("options arrive resolved, and an uploaded file can be downloaded", async () => {
  const { discord, guild, exchange } = await connect();
  const admin = discord.addPlayer(guild.general, { admin: true });
  const values = {
    channel: discord.addChannel(guild, "daily"),
    role: discord.addRole(guild, "fans"),
    hour: 0,
  };
  const setup = await exchange(admin.command("setup", { ...values, recap: false }), (interaction) => {
    const { options, memberPermissions } = interaction;
    const names = [options.getChannel("channel").name, options.getRole("role").name];
    const rest = [
      options.getInteger("hour"),
      options.getBoolean("recap"),
      memberPermissions.has("ManageGuild"),
    ];
    return interaction.reply([...names, ...rest].join());
  });
  expect(setup.reply.content).toBe("daily,fans,0,false,true");

  const file = { name: "my puzzle.json", data: "{}" };
  const upload = await exchange(admin.command("puzzle upload", { file }), async (interaction) => {
    const { url, size } = interaction.options.getAttachment("file");
    return interaction.reply(
      [interaction.options.getSubcommand(), size, await (await fetch(url)).text()].join(),
    );
  });
  expect(upload.reply.content).toBe("upload,2,{}");
});

test("what Discord's client would not send is not sent", async () => {
  const { player } = await connect();
  await expect(player.command("nope")).rejects.toThrow("no command /nope");
  await expect(player.inDm().command("setup")).rejects.toThrow("no command /setup");
  await expect(player.command("place")).rejects.toThrow('"cell" is required');
  await expect(player.command("place", { cell: "ABCD" })).rejects.toThrow("at most 3 characters");
  await expect(player.command("setup", { hour: 24 })).rejects.toThrow("at most 23");
  await expect(player.command("setup", { level: "odd" })).rejects.toThrow("one of easy");
  await expect(player.command("play", { odd: 1 })).rejects.toThrow('no option "odd"');
  expect(player.commands().map(({ name }) => name)).toEqual([
    "play",
    "place",
    "puzzle upload",
    "puzzle list",
  ]);
});

test("a server, a DM and a user install each carry their context", async () => {
  const { discord, player, exchange } = await connect();
  const elsewhere = player.in(discord.addGuild({ hasBot: false }).general);
  const seen = [];
  for (const place of [player, player.inDm(), elsewhere]) {
    await exchange(place.command("play"), (interaction) => {
      const {
        context,
        guild,
        guildId,
        user,
        authorizingIntegrationOwners: owners,
        createdTimestamp,
      } = interaction;
      seen.push([context, Boolean(guild), Boolean(guildId), owners.userId === user.id, createdTimestamp]);
      return interaction.reply("ok");
    });
  }
  const now = expect.closeTo(Date.now(), -4);
  expect(seen).toEqual([
    [0, true, true, false, now],
    [1, false, false, false, now],
    [0, false, true, true, now],
  ]);
  await expect(elsewhere.command("place", { cell: "A" })).rejects.toThrow("no command");
});

test("deadlines: 10062 when late, 40060 when twice, 50027 after 15 minutes", async () => {
  let now = 0;
  const { player, client, exchange } = await connect({
    now: () => now,
    limits: { acknowledgeMs: 1000, finishMs: 50 },
  });
  const late = await exchange(player.command("play"), (interaction) =>
    sleep(1050).then(() => interaction.reply("x")),
  );
  expect([late.reply.reason, late.result.code]).toEqual(["unacknowledged", 10062]);

  const twice = await exchange(player.command("play"), async (interaction) => {
    await interaction.deferReply();
    await client.rest.post(`/interactions/${interaction.id}/${interaction.token}/callback`, {
      body: { type: 5 },
    });
  });
  expect([twice.reply.reason, twice.result.code]).toEqual(["unfinished", 40060]);

  const early = await exchange(player.command("play"), (interaction) => interaction.webhook.send("x"));
  expect(early.result.code).toBe(10015);

  const expired = await exchange(player.command("play"), async (interaction) => {
    await interaction.reply("x");
    now += 15 * 60_000 + 1;
    await interaction.editReply("y");
  });
  expect(expired.result.code).toBe(50027);
});

test("a refused answer rejects the action with its cause", async () => {
  const { discord, player, exchange } = await connect();
  const { reply, result } = await exchange(player.command("play"), (interaction) =>
    interaction.reply("x".repeat(2001)),
  );
  expect(reply.message).toContain("data.content: Must be 2000 or fewer");
  expect(result.message).toContain("data.content[BASE_TYPE_MAX_LENGTH]");
  expect(discord.refusals).toMatchObject([{ route: "callback", status: 400, error: { code: 50035 } }]);
});
