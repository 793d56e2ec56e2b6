import { expect, test } from "vitest";
import { startPosition, winsFrom } from "../../src/rules/position.js";
import { startWorld } from "../support/world.js";

const labels = (reply) => reply.buttons.filter((button) => !button.disabled).map((button) => button.label);

test("a generated daily is stored with its line, and won by tapping in one private message", async () => {
  const world = await startWorld({ realDailies: true });
  await world.services.pregenerator.run();
  const stored = await world.services.puzzleStore.get("daily:2027-01-04");
  expect(winsFrom(startPosition(stored.puzzle), stored.line)).toBe(true);

  const player = world.player();
  const board = await player.command("play");
  expect(board).toMatchObject({ ephemeral: true, kind: "new" });
  expect(board.files[0].data.subarray(1, 4).toString()).toBe("PNG");
  expect(board.files[0].description).toContain(stored.puzzle.colours[0]);

  const won = await world.finish(player, board);
  expect(won.kind).toBe("update");
  expect(won.files).toHaveLength(1);
  expect(won.content).toContain(`Hexasort #1 · score 0 ${"🟩".repeat(stored.puzzle.stacks.length)}`);
  expect(player.messages()).toHaveLength(1);
});

test("a mistake, an undo and a hint give the right score, and repeating them costs no more", async () => {
  const player = (await startWorld()).player();
  expect((await player.command("place", { cell: "a" })).content).toContain("You can still win");
  expect((await player.command("place", { cell: " B " })).content).toMatch(/Mistake:.*\*\* .*red/i);

  const free = await player.command("hint");
  expect(free.content).toContain("there is no hint");
  expect(free.content).toContain("9 points (1 mistake, 0 hints)");

  await player.command("undo");
  await player.command("place", { cell: "B" });
  await player.command("undo");
  await player.command("hint");
  const hinted = await player.command("hint");
  expect(hinted.content).toContain("Place red 6 on C");
  expect(hinted.content).toContain("8 points (1 mistake, 1 hint)");

  await player.command("place", { cell: "Ｃ" });
  const won = await player.command("place", { cell: "B" });
  expect(won.content).toContain("Hexasort #1 · score 2 🟩🟥🟩");

  const shared = await player.press(won, "Share");
  expect(shared).toMatchObject({ ephemeral: false, files: [], allowedMentions: { parse: [] } });
  expect(shared.content).toContain("score 2 🟩🟥🟩");
});

test("playing on in a lost position is no new mistake, and one button leads back", async () => {
  const player = (await startWorld()).player();
  let board = await player.command("play");
  for (const cell of ["A", "B", "C"]) board = await player.press(board, cell);
  expect(board.content).toContain("Playing for 9 points");
  expect((await player.command("place", { cell: "A" })).content).toContain("Every stack is placed");
  board = await player.press(board, "Undo 2 moves");
  expect(board.content).toContain("stack 2 of 3");
  expect(labels(board)).toEqual(["B", "C", "D", "Undo", "Hint", "Give up"]);
});

test("a restart in mid-game keeps the game, its hint and its buttons, and gives no second attempt", async () => {
  const world = await startWorld();
  const player = world.player();
  const board = await player.press(await player.press(await player.command("play"), "A"), "Hint");
  await world.restart();
  expect((await world.finish(player, board)).content).toContain("score 1 🟩💡🟩");
  await world.restart();
  expect((await player.command("play")).content).toContain("You won");
  expect(await world.db.game.count()).toBe(1);
  expect(world.discord.counts.commandPuts).toBe(1);
});

test("autocomplete says what a cell would do and never whether it wins; before /play it shows no stack", async () => {
  const world = await startWorld();
  const player = world.player();
  expect(JSON.stringify(await player.autocomplete("place", "cell", ""))).not.toContain("red");
  expect(await world.db.game.count()).toBe(0);
  await player.command("place", { cell: "A" });
  expect(await player.autocomplete("place", "cell", "")).toEqual([
    { name: "B: red 6 + 6 → 12, clears", value: "B" },
    { name: "C: red 6, no merge", value: "C" },
    { name: "D: red 6, no merge", value: "D" },
  ]);
  expect(await player.autocomplete("place", "cell", " c")).toHaveLength(1);
});

test("bad input gets a private message that says what to do, and changes nothing", async () => {
  const world = await startWorld();
  const [player, other] = [world.player(), world.player("Other")];
  expect((await player.command("place", { cell: "Z" })).content).toBe(
    "There is no such cell. Choose A, B, C or D.",
  );
  expect((await player.command("undo")).content).toContain("Use /play");
  expect(await world.db.game.count()).toBe(0);

  const board = await player.command("place", { cell: "A" });
  const before = await world.db.game.findMany();
  const replies = [
    [await player.command("place", { cell: "A" }), "A is occupied. Choose B, C or D."],
    [await player.command("place", { cell: "@everyone" }), "no such cell"],
    [await other.press(board, "C"), "someone else's board"],
    [await player.press(board, { customId: "constructor|1" }), "no longer works"],
    [await player.press(board, { customId: "undo|nothing|1" }), "no longer exists"],
    [await player.command("play", { daily: 2 }), "no daily #2 yet"],
    [await player.command("play", { daily: 1, practice: "easy" }), "just one"],
  ];
  for (const [reply, words] of replies) {
    expect(reply).toMatchObject({ ephemeral: true, kind: "new", content: expect.stringContaining(words) });
  }
  expect(await world.db.game.findMany()).toEqual(before);

  await world.finish(player, board);
  for (const command of ["hint", "undo", "giveup"])
    expect((await player.command(command)).content).toContain("finished");
  expect((await player.command("place", { cell: "A" })).content).toContain("finished");
});

test("a button on an outdated board changes nothing and shows the current one", async () => {
  const world = await startWorld();
  const player = world.player();
  const old = await player.command("play");
  await player.command("place", { cell: "A" });
  await player.command("undo");
  const shown = await player.press(old, "D");
  expect(shown.content).toContain("out of date");
  expect((await world.game(player)).progress.current.position.played).toEqual([]);
  expect((await player.press(shown, "D")).content).toContain("Placed on D");
});

test("of two moves sent at once, one applies", async () => {
  const world = await startWorld();
  const player = world.player();
  const board = await player.command("play");
  const replies = await Promise.all([player.press(board, "A"), player.press(board, "B")]);
  expect(replies.filter(({ content }) => content.includes("out of date"))).toHaveLength(1);
  expect((await world.game(player)).log).toHaveLength(1);
});

test("two /play at once open one game", async () => {
  const world = await startWorld();
  const player = world.player();
  const replies = await Promise.all([player.command("play"), player.command("play")]);
  expect(replies.map(({ files }) => files.length)).toEqual([1, 1]);
  expect([await world.db.game.count(), await world.db.entry.count()]).toEqual([1, 1]);
});

test("giving up asks first, and ends the attempt", async () => {
  const world = await startWorld();
  const player = world.player();
  await player.command("place", { cell: "A" });
  const kept = await player.press(await player.command("giveup"), "Keep playing");
  expect(kept.content).toContain("stack 2 of 3");
  const ended = await player.press(await player.press(kept, "Give up"), "Yes, give up");
  expect(ended.content).toContain("gave up 🟩⬜⬜");
  expect((await player.command("play")).content).toContain("You gave up");
});

test("a game begun before midnight is finished after it, counts for its day, and leaves the next one whole", async () => {
  const world = await startWorld({ at: "2027-01-04T23:59Z" });
  const player = world.player();
  await player.command("place", { cell: "A" });
  world.clock.now += 120_000;
  await player.command("place", { cell: "C" });
  expect((await player.command("place", { cell: "B" })).content).toContain("Hexasort #1 · score 0");
  expect((await player.command("leaderboard")).text).toContain("Nobody has won yet");
  expect((await world.winToday(player)).content).toContain("Hexasort #2 · score 0");
  expect((await player.command("stats")).content).toContain("Current streak **2 days**");
});

test("with no game open today, /place opens today's", async () => {
  const world = await startWorld();
  const player = world.player();
  await world.winToday(player);
  await world.passDays(1);
  expect((await player.command("place", { cell: "A" })).content).toContain("Hexasort #2");
});

test("one attempt serves DMs, user installs and servers, and shows on each server where it was opened", async () => {
  const world = await startWorld();
  const [second, third] = [world.discord.addGuild(), world.discord.addGuild()];
  const foreign = world.discord.addGuild({ hasBot: false });
  const player = world.player();
  await player.inDm().command("place", { cell: "A" });
  await player.in(foreign.general).command("place", { cell: "C" });
  await player.command("place", { cell: "B" });
  expect((await player.in(second.general).command("play")).content).toContain("You won");
  await player.in(second.general).command("play");

  const totals = (guild) => player.in(guild.general).command("leaderboard", { period: "all" });
  expect((await totals(world.guild)).text).toContain("**10 points** · 1 win");
  expect((await totals(second)).text).toContain("**10 points** · 1 win");
  expect((await totals(third)).text).toContain("Nobody has won yet");
  expect(await world.db.game.count()).toBe(1);
  expect(await world.db.server.count({ where: { id: foreign.id } })).toBe(0);
});

test("a suggestion's label places as its value does", async () => {
  const player = (await startWorld()).player();
  await player.command("play");
  expect((await player.command("place", { cell: "A: red 6, no merge" })).content).toContain("Placed on A");
});

test("a clock starts with the first board that is sent, and no later one restarts it", async () => {
  const world = await startWorld();
  const player = world.player();
  await world.services.gameOpener.today({ userId: player.user.id, guildId: world.guild.id });
  world.clock.now += 60_000;
  await player.command("play");
  await expect.poll(async () => (await world.game(player)).row.unseen).toBe(false);
  world.clock.now += 5000;
  expect((await world.winToday(player)).content).toContain("· 0:05");
});

test("a move made with the host's clock a year ahead does not keep its game the current one", async () => {
  const world = await startWorld();
  const player = world.player();
  const year = 365 * 24 * 3_600_000;
  const classic = await player.command("play", { classic: "spider" });
  world.clock.now += year;
  await player.press(classic, "A");
  world.clock.now -= year;
  await player.command("play");
  expect((await player.command("place", { cell: "A" })).content).toContain("Hexasort #1");
});
