import { expect, onTestFinished, test, vi } from "vitest";
import { createCanvas } from "../../src/render/canvas.js";
import { addLanguage, sayIn } from "../../src/text/languages.js";
import { PLAYERS, pseudoSource, realDaily, SERVERS, strayWords } from "../support/pseudoLanguage.js";
import { asFile, PAIR, startWorld } from "../support/world.js";

addLanguage(PLAYERS.locale, () => pseudoSource(PLAYERS));
addLanguage(SERVERS.locale, () => pseudoSource(SERVERS));
addLanguage("bg", () =>
  pseudoSource(PLAYERS).replace(/^(game-hint|picture-next|picture-alt-empty) =.*/gm, ""),
);

const say = sayIn(PLAYERS.locale);
const HOUR = 3_600_000;
const SLOW = { timeout: 180_000 };

function wordsOf({ text, buttons, selects, files }) {
  return [
    text,
    ...buttons.map(({ label }) => label),
    ...selects.flatMap(({ placeholder, options }) => [
      placeholder,
      ...options.flatMap(({ label, description }) => [label, description]),
    ]),
    ...files.map(({ description }) => description),
  ];
}

/**
 * A server of one language, whose players have another. `strays` gathers every text, written or drawn, with a word
 * that is not in the language of its message. Names are digits, which belong to no language.
 */
async function startReading(options = {}) {
  const world = await startWorld(options);
  const drawing = vi.spyOn(Object.getPrototypeOf(createCanvas(1, 1).getContext("2d")), "fillText");
  onTestFinished(() => drawing.mockRestore());
  const strays = new Set();
  const texts = [];
  let names = 0;

  function check(written, language) {
    const drawn = drawing.mock.calls.splice(0).map(([text]) => text);
    for (const text of [...written, ...drawn].filter(Boolean)) {
      texts.push(text);
      for (const line of text.split("\n")) if (strayWords(line, language).length > 0) strays.add(line);
    }
  }
  function read(message) {
    const isPublic = !message.ephemeral && message.channelId === world.guild.general.id;
    check(wordsOf(message), isPublic ? SERVERS : PLAYERS);
    return message;
  }
  function player(options = {}) {
    const real = world.player(String(++names), { locale: PLAYERS.locale, ...options });
    const reader = {
      real,
      user: real.user,
      command: async (...given) => read(await real.command(...given)),
      press: async (...given) => read(await real.press(...given)),
      async suggestions(...given) {
        const choices = await real.autocomplete(...given);
        expect(choices).not.toEqual([]);
        check(
          choices.map(({ name }) => name),
          PLAYERS,
        );
      },
    };
    return reader;
  }
  async function win(reader, board) {
    let shown = board;
    while ((await world.game(reader)).progress.state === "open")
      shown = await world.tap(reader, shown, (await world.cells(reader)).safe[0]);
    return shown;
  }
  /** Lets time pass, and reads the channel as it then stands. */
  async function wait(ms) {
    world.clock.now += ms;
    await world.tick();
    return world.discord
      .messagesIn(world.guild.general)
      .filter(({ ephemeral }) => !ephemeral)
      .map(read);
  }

  const admin = player({ admin: true });
  await admin.command("setup", { channel: world.guild.general, language: SERVERS.locale });
  await wait(0);
  return { world, strays, all: () => texts.join("\n"), read, player, admin, win, wait };
}

const offers = ({ buttons }, label) => buttons.some((button) => button.label === label && !button.disabled);

async function pressToTheEnd(reader, message, label) {
  let shown = message;
  while (offers(shown, label)) shown = await reader.press(shown, label);
}

test("an untranslated word is found in a button, in a picture and in its alt text", async () => {
  const { strays, player } = await startReading();
  await player({ locale: "bg" }).command("play");
  expect([...strays].flatMap((line) => strayWords(line, PLAYERS)).sort()).toEqual(["Empty", "Hint", "NEXT"]);
});

test("a newcomer's first day is all in their language", SLOW, async () => {
  const { strays, all, player, win } = await startReading();
  const me = player({ newcomer: true });
  for (const command of ["undo", "review", "stats", "leaderboard"]) await me.command(command);

  let board = await me.press(await me.command("play"), say("game-start-tutorial"));
  for (const next of [say("server-onward-learn-layers"), say("server-onward-today")]) {
    board = await win(me, board);
    while (offers(board, say("server-onward-lesson")))
      board = await win(me, await me.press(board, say("server-onward-lesson")));
    await me.press(board, say("game-review"));
    board = offers(board, next) ? await me.press(board, next) : await me.command("play");
  }
  for (const stacks of ["solid", "layered"]) await me.command("rules", { stacks });

  for (const cell of ["Z", "A", "A"]) await me.command("place", { cell });
  await me.command("play", { daily: 99 });
  await me.press(await me.command("giveup"), say("game-give-up-yes"));
  await me.command("hint");

  await win(me, await me.command("play", { practice: "auto" }));
  await me.command("stats");
  await me.command("language", { language: "auto" });
  await me.command("privacy export");
  await me.press(await me.command("privacy delete"), say("chat-delete-yes"));

  expect([...strays]).toEqual([]);
  expect(all()).not.toContain(say("chat-fault"));
  for (const key of ["lesson-hand-text", "picture-rule-hand-moral", "picture-rating-solid"])
    expect(all()).toContain(say(key));
});

test.each(["solid", "layered"])(
  "a %s daily is in the player's language, and all that is public in the server's",
  SLOW,
  async (stacks) => {
    const { world, strays, all, read, player, win, wait } = await startReading({ daily: realDaily(stacks) });
    for (const other of [player(), player(), player()]) await win(other, await other.command("play"));
    const late = player();
    await late.command("remind");
    await late.command("play");

    const me = player();
    let board = await me.command("play");
    await me.suggestions("place", "cell");
    while ((await world.game(me)).progress.state === "open") {
      const { safe, losing } = await world.cells(me);
      if (losing.length > 0) {
        const lost = await world.tap(me, board, losing.at(-1));
        await pressToTheEnd(me, await me.press(lost, say("game-why")), say("game-next"));
        await me.command("undo");
      }
      board = await world.tap(me, await me.command("hint"), safe[0]);
    }
    if (offers(board, say("chat-replay"))) await me.press(board, say("chat-replay"));
    const review = await me.command("review");
    await pressToTheEnd(me, await me.press(review, say("server-others-title")), say("chat-review-later"));
    await pressToTheEnd(me, review, say("chat-review-later"));
    await me.press(board, say("game-share"));
    await me.command("stats");
    for (const period of ["today", "week", "month", "all"]) await me.command("leaderboard", { period });

    await wait(HOUR);
    await wait(9 * HOUR);
    expect(late.real.inDm().messages().map(read)).toHaveLength(1);
    await wait(3 * HOUR);

    expect([...strays]).toEqual([]);
    const { mistakes, unlucky } = (await world.game(me)).progress;
    expect(mistakes.size + unlucky.size).toBeGreaterThan(1);
    expect(all()).toContain(say("picture-status-lost"));
    expect(all()).toContain(sayIn(SERVERS.locale)("chat-today-title"));
    expect(all()).toContain(sayIn(SERVERS.locale)("chat-recap-title", { number: "1" }));
  },
);

test("a challenge, a classic and a server's own puzzle are too", SLOW, async () => {
  const { world, strays, all, read, player, admin, win, wait } = await startReading();
  await admin.command("puzzle upload", {
    file: asFile({
      ...PAIR,
      title: "1",
      stacks: [
        ["红", 4],
        ["红", 6],
      ],
    }),
  });
  await admin.command("puzzle schedule", { puzzle: "1", date: "2027-01-09" });
  await admin.command("puzzle list");
  await admin.command("setup", { timezone: "?" });

  const [one, two] = [player(), player()];
  await one.command("play", { classic: "two-edges" });
  const challenge = await one.command("challenge", { difficulty: "easy" });
  for (const rival of [one, two]) {
    await rival.real.press(challenge, { customId: challenge.buttons[0].custom_id });
    await world.app.bot.router.inHand.finished();
    await win(rival, read(rival.real.messages().findLast(({ ephemeral }) => ephemeral)));
    await wait(HOUR);
  }
  await wait(24 * HOUR);
  expect([...strays]).toEqual([]);
  expect(all()).toContain(sayIn(SERVERS.locale)("chat-challenge-rematch"));
});
