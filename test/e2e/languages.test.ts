import { expect, test } from "vitest";
import { COMMANDS } from "../../commands/index.js";
import { languageCommand } from "../../commands/language.js";
import { commandJson } from "../../src/discord/command.js";
import { Languages } from "../../src/features/languages.js";
import { overwriteCommands } from "../../src/playground/discord/commands.js";
import { english } from "../../src/text/english.js";
import { addLanguage } from "../../src/text/languages.js";
import { startWorld } from "../support/world.js";

// Languages that the game does not ship, so that no translator can break these tests.
addLanguage(
  "fi",
  () => `language-name = Suomi
command-language = Valitse kieli
command-language-option = ${english()("command-language-option")}
command-language-automatic = ${"Automaattinen ".repeat(9)}
chat-language-chosen = Kieli: { $language }
chat-language-automatic = Discordin kieli: { $language }
refusal-no-game = Ei peliä.
`,
);
addLanguage(
  "sv",
  () => "language-name = Svenska\ncommand-language = Välj språk\nrefusal-no-game = Inget spel.\n",
);

const dataOf = async (player) => JSON.parse((await player.command("privacy export")).files[0].data);

test("commands are registered with their translations, and only when those change", async () => {
  const world = await startWorld();
  const { discord } = world;
  const registered = discord.commands.find(({ name }) => name === "language");
  expect(registered.description_localizations).toMatchObject({ fi: "Valitse kieli", "sv-SE": "Välj språk" });
  expect(commandJson(languageCommand).options[0].description_localizations?.fi).toBeUndefined();
  const shown = world
    .player("Aino", { locale: "fi" })
    .commands()
    .find(({ name }) => name === "language");
  expect(shown.description).toBe("Valitse kieli");
  expect(shown.options[0].choices[0].name).toHaveLength(100);
  expect(shown.options[0].choices.map(({ name }) => name)).toContain("Svenska");

  await world.restart();
  expect(discord.counts.commandPuts).toBe(1);
  registered.options[0].choices[0].name_localizations.fi = "Vanha";
  await world.restart();
  expect(discord.counts.commandPuts).toBe(2);
});

test("no description or choice is a key without a message", () => {
  expect(JSON.stringify(COMMANDS.map(commandJson))).not.toMatch(/"(name|description)":"(command|chat|game)-/);
});

test.each([
  [{ description_localizations: { pt: "Jogar" } }],
  [{ description_localizations: { de: "x".repeat(101) } }],
  [{ name_localizations: { de: "Zwei Worte" } }],
  [
    {
      options: [
        { type: 3, name: "a", description: "A", name_localizations: { de: "b" } },
        { type: 3, name: "b", description: "B" },
      ],
    },
  ],
])("the stand-in refuses the translations %j", (fields) => {
  expect(() => overwriteCommands([], [{ name: "play", description: "Play", ...fields }])).toThrow("Invalid");
});

test("a player reads Discord's language until they choose another, and can go back", async () => {
  const world = await startWorld();
  const aino = world.player("Aino", { locale: "fi" });
  expect((await aino.command("undo")).text).toBe("Ei peliä.");
  expect((await dataOf(aino)).language).toBeNull();

  await aino.command("language", { language: "sv" });
  await world.restart();
  expect((await aino.command("undo")).text).toBe("Inget spel.");
  expect((await aino.command("language", { language: "auto" })).text).toBe("Discordin kieli: Suomi");
  expect((await aino.command("undo")).text).toBe("Ei peliä.");
});

test("the last language seen is kept for reminders, exported and deleted", async () => {
  const world = await startWorld();
  const aino = world.player("Aino", { locale: "fi" });
  const stored = () => new Languages(world.services.context).of({ userId: aino.user.id });
  await aino.command("remind");
  expect(await stored()).toBe("fi");
  aino.user.locale = "sv-SE";
  await aino.command("stats");
  expect((await dataOf(aino)).language).toMatchObject({ chosen: null, seen: "sv-SE" });

  const question = await aino.command("privacy delete");
  await aino.press(question, { customId: `forget|${aino.user.id}` });
  expect((await dataOf(aino)).language).toBeNull();
  expect(await stored()).toBeUndefined();
});

test("moves share one query, and still learn of a choice made in another process", async () => {
  const world = await startWorld();
  const { context } = world.services;
  let queries = 0;
  const db = new Proxy(context.db, { get: (real, model) => ++queries && real[model] });
  const here = new Languages({ ...context, db });
  const player = { userId: "1", language: "fi" };
  expect(await here.cached(player)).toBe("fi");
  queries = 0;
  for (let move = 0; move < 5; move++) await here.cached(player);
  expect(queries).toBe(0);

  await world.services.languages.choose("1", "sv");
  world.clock.now += 2000;
  expect(await here.cached(player)).toBe("sv");
  await world.services.privacy.delete("1");
  world.clock.now += 2000;
  expect(await here.cached(player)).toBe("fi");
});
