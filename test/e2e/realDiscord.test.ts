import { expect, onTestFinished, test } from "vitest";
import { COMMANDS } from "../../commands/index.js";
import { runnables } from "../../src/playground/discord/commands.js";
import { asFile, PAIR, startWorld } from "../support/world.js";

test.each([
  [["AttachFiles"], "Attach Files"],
  [["EmbedLinks"], "Embed Links"],
  [["AttachFiles", "EmbedLinks"], "Attach Files and Embed Links"],
])("without %j, the game is whole and says what is missing", async (denied, missing) => {
  const world = await startWorld();
  world.discord.denyBot(world.guild.general, denied);
  const [ada, admin] = [world.player("Ada"), world.admin()];
  const hasPictures = !denied.includes("AttachFiles");

  const board = await ada.command("play");
  const { description } = (await ada.inDm().command("play")).files[0];
  const readable = board.text.replace(/[\\\u200b]/g, "");
  expect(readable.includes(description.replace(/\s+/g, " "))).toBe(!hasPictures);
  expect(board.text.includes("I lack Attach Files")).toBe(!hasPictures);
  const won = await world.finish(ada, board);

  const rules = await ada.command("rules");
  expect(rules.text).toContain(`I lack ${missing} in this channel`);
  expect(rules.files.length > 0).toBe(hasPictures);
  expect((await ada.command("leaderboard")).text).toContain("Ada");
  const others = [
    await ada.press(won, "Review"),
    await ada.command("stats"),
    await admin.command("puzzle upload", { file: asFile(PAIR) }),
    await admin.command("puzzle list"),
    await admin.command("puzzle export", { puzzle: "Pair" }),
  ];
  for (const { text } of others) expect(text).not.toMatch(/did not take|went wrong/);
  expect(others.at(-1).text.includes("cannot send the file")).toBe(!hasPictures);
  expect(world.discord.refusals).toEqual([]);
});

test("every suggestion's label works as its value", async () => {
  const world = await startWorld();
  const admin = world.admin();
  for (const title of ["Pair", "Pair · easy", "Pair: again (2), really"]) {
    const stacks = [
      ["blue", 1 + (title.length % 8)],
      ["blue", 9],
    ];
    await admin.command("puzzle upload", { file: asFile({ ...PAIR, title, stacks }) });
  }
  const suggesting = runnables(world.discord.commands).flatMap(({ name, options }) =>
    options.filter(({ autocomplete }) => autocomplete).map((option) => ({ name, options, option })),
  );
  expect(suggesting.length).toBeGreaterThan(5);

  // Each command is replaced by one that says what it was given.
  for (const action of COMMANDS.flatMap((command) => command.subcommands ?? command)) {
    const { run } = action;
    action.run = async (_, args) => ({ content: JSON.stringify(args) });
    onTestFinished(() => void Object.assign(action, { run }));
  }
  let checked = 0;
  for (const { name, options, option } of suggesting) {
    const user = world.admin();
    const others = Object.fromEntries(
      options
        .filter(({ required }) => required)
        .map(({ name }) => [name, name === "player" ? user.user : "x"]),
    );
    expect(option.max_length ?? 100).toBeGreaterThanOrEqual(100);
    for (const typed of ["", "p", "mumb", "utc+2"]) {
      for (const { name: label, value } of (await user.autocomplete(name, option.name, typed, others)).slice(
        0,
        3,
      )) {
        const given = JSON.parse((await user.command(name, { ...others, [option.name]: label })).content);
        expect(given[option.name], `/${name} ${option.name}:${label}`).toBe(value);
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(30);
});

test("a player's name is their nickname, or else their display name", async () => {
  const world = await startWorld();
  const [ada, bob] = [world.player("Ada", { nick: "Countess" }), world.player("Bob")];
  for (const player of [ada, bob]) await world.winToday(player);
  expect((await bob.command("leaderboard")).text).toMatch(/Countess.*Bob/s);
});

test("registration keeps the Entry Point command as its owner set it, and needs no repeat", async () => {
  const world = await startWorld();
  const { discord } = world;
  const own = { name: "board", handler: 1, contexts: [0], name_localizations: { de: "brett" } };
  discord.enableActivities(own);
  const { id } = discord.commands.at(-1);
  await world.restart();
  expect(discord.counts.commandPuts).toBe(1);

  discord.commands[0].description = "As an older version had it";
  await world.restart();
  expect(discord.counts.commandPuts).toBe(2);
  expect(discord.commands.filter(({ type }) => type === 4)).toMatchObject([{ id, ...own }]);
  expect(discord.refusals).toEqual([]);
});

test("a refused registration holds up neither jobs nor players, and is tried again", async () => {
  const world = await startWorld();
  const { discord } = world;
  await world.admin().command("setup", { channel: world.guild.general });
  discord.commands[0].description = "As an older version had it";
  const refusal = discord.injectFault({ route: "putCommands", answer: 30034, times: Infinity });
  await world.restart();
  expect(world.app.bot.commandsRegistered).toBe(false);
  expect(world.logs.join()).toContain("Discord refused the commands");
  await world.passDays(1);
  await world.tick();
  expect(discord.messagesIn(world.guild.general).length).toBeGreaterThan(0);
  expect((await world.player().command("play")).files).toHaveLength(1);

  refusal.remove();
  await expect.poll(() => world.app.bot.commandsRegistered, { timeout: 40_000 }).toBe(true);
});
