import { expect, test, vi } from "vitest";
import { MOST_PUZZLES } from "../../src/features/uploads/library.js";
import { threePartitionPuzzle } from "../../src/generate/reductions.js";
import { puzzleFromFile, puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";
import { asFile, PAIR, startWorld, THREE_MERGE } from "../support/world.js";

async function worldWith(puzzle = PAIR, options = {}) {
  const world = await startWorld(options);
  const admin = world.admin();
  const upload = (content) => admin.command("puzzle upload", { file: asFile(content) });
  return { world, admin, upload, uploaded: await upload(puzzle), player: world.player() };
}

test("an upload is shown with its verdict and difficulty, and members play it on a board of its own", async () => {
  const { world, admin, uploaded, player } = await worldWith();
  expect(uploaded.content).toMatch(/can be won, and is saved.*Difficulty: easy/s);
  expect(uploaded.files).toHaveLength(1);
  expect((await admin.command("puzzle list")).text).toContain("**Pair** · easy");

  const [choice] = await player.autocomplete("play", "puzzle", "pa");
  const board = await player.command("play", { puzzle: choice.value });
  await world.finish(player, await player.press(board, "Hint"));
  const again = await player.command("play", { puzzle: " PAIR " });
  expect(again.content).toContain("just for practice");
  await world.finish(player, again);
  expect((await player.command("leaderboard", { puzzle: "pair" })).text).toContain("**9 points**");
  expect((await player.command("leaderboard", { period: "all" })).text).toContain("Nobody has won");
});

test("an exported puzzle is the one uploaded, however that was saved", async () => {
  const { admin, upload } = await worldWith();
  const yaml =
    "\ufeffGoal: Empty\r\nthreshold: '10'\r\nboard: {rows: [o o o]}\r\nstacks: [Blue 4, blue 6]\r\n";
  await admin.command("puzzle upload", {
    file: { name: "from_notepad.yaml", data: Buffer.from(yaml, "utf16le") },
  });
  const { data } = (await admin.command("puzzle export", { puzzle: "from notepad" })).files[0];
  expect(JSON.parse(data.toString())).toEqual({ ...PAIR, title: "from notepad" });
  expect((await upload(data.toString())).content).toContain("replaces nothing");
});

test("a bad upload is told why, and replaces nothing", async () => {
  const { world, upload } = await worldWith();
  const before = await world.db.puzzle.findMany();
  for (const [content, words] of [
    [{ ...PAIR, stacks: ["blue 4", "blue 5"] }, /cannot be won.*blue/i],
    [
      {
        ...PAIR,
        stacks: [
          ["blue", 4],
          ["blue", 0],
        ],
      },
      /stack 2: the height must be a whole number from 1/,
    ],
    [{ ...PAIR, played: ["A"] }, /take out "played"/],
    [{ ...PAIR, board: { vertices: 62, edges: [] } }, /61/],
    [" ".repeat(256 * 1024 + 1), /at most 256 KiB/],
    [{ ...THREE_MERGE, title: "Pair" }, /daily that is still being played/],
  ]) {
    world.clock.now += 60_000;
    expect((await upload(content)).content).toMatch(words);
    expect(await world.db.puzzle.findMany()).toEqual(before);
  }
  expect(await world.db.draft.count()).toBe(0);
});

test("another game's file is answered with an example that works, and with the editor if there is one", async () => {
  const level = { level: 12, tiles: [1, 0, 2] };
  const { upload } = await worldWith();
  const { content } = await upload(level);
  expect(content).toMatch(/^That is not a Hexasort puzzle file\./);
  expect(content).not.toContain("editor");
  const shown = content.slice(content.indexOf("{")).replaceAll("\\", "");
  expect((await upload(shown)).content).toContain("is saved");

  const withPage = await worldWith(level, { app: { publicUrl: "https://hexasort.example" } });
  expect(withPage.uploaded.content).toMatch(/not a Hexasort puzzle file.*\/puzzle create.*goal: empty/);
  const { world, admin } = withPage;
  const inEditor = world.services.uploads.read(admin.user.id, world.guild.id, asFile(level).data);
  await expect(inEditor).rejects.toThrow(/^That is not a Hexasort puzzle file\. Here is an example/);
});

test("an upload replaces another only once an admin has said so, also after a restart", async () => {
  const weekly = (number, colour) =>
    `title: Weekly #${number}\ngoal: empty\nthreshold: 10\nboard: {rows: [o o]}\nstacks: [${colour} 10]`;
  const { world, admin, upload, player } = await worldWith(weekly(1, "red"));
  const list = async () => (await admin.command("puzzle list")).embeds[0].description;
  const colourOf = async (puzzle) =>
    JSON.parse((await admin.command("puzzle export", { puzzle })).files[0].data).stacks[0][0];
  await admin.command("puzzle schedule", { puzzle: "Weekly #1 · easy", date: "2027-01-09" });
  expect((await upload(weekly(2, "blue"))).buttons).toEqual([]);
  const before = await list();
  expect(before).toMatch(/Weekly #1\*\* · easy · daily on 2027-01-09/);

  const [green, pink, grey] = [
    await upload(weekly(1, "green")),
    await upload(weekly(1, "pink")),
    await upload(weekly(1, "grey")),
  ];
  expect(green.content).toMatch(/not saved yet.*Replace it\?.*its date, 2027-01-09/s);
  await world.restart();
  expect((await player.press(green, "Replace it")).content).toContain("Manage Server");
  expect((await admin.press(grey, "Cancel")).content).toContain("Nothing was changed");
  expect([await list(), await colourOf("Weekly #1")]).toEqual([before, "red"]);

  expect((await admin.press(green, "Replace it")).content).toContain("replaces");
  expect((await admin.press(green, "Replace it")).content).toContain("has been answered");
  expect((await admin.press(pink, "Replace it")).content).toContain("taken that title meanwhile");
  expect((await admin.press(pink, "Keep both")).content).toContain("Weekly #1 (2)");
  expect([await colourOf("Weekly #1 · easy"), await colourOf("Weekly #1 (2)")]).toEqual(["green", "pink"]);
  expect(await list()).toContain("**Weekly #1** · easy · daily on 2027-01-09");

  await upload(weekly(1, "teal"));
  await world.passDays(1);
  await world.tick();
  expect(await world.db.draft.count()).toBe(0);
});

test("an upload is told its luck, and the editor's checks are those of an upload", async () => {
  const lookAhead = { ...PAIR, stacks: ["red 6", "blue 5", "red 4", "blue 5"] };
  const { world, admin, upload, uploaded } = await worldWith(lookAhead);
  expect(uploaded.content).toMatch(/Luck: next to none.*plans 1 stack ahead.*Set sight: 1/s);
  expect((await upload({ ...lookAhead, title: "Blind", sight: 0 })).content).toMatch(
    /With sight: 0.*would set sight: 1/,
  );
  expect((await admin.command("puzzle create")).content).toContain("`PUBLIC_URL`");

  const { uploads } = world.services;
  const asAdmin = (content) => [admin.user.id, world.guild.id, asFile(content).data];
  expect((await uploads.appraise(...asAdmin({ ...PAIR, title: "New" }))).judgement.kind).toBe("solvable");
  await expect(uploads.appraise(...asAdmin(THREE_MERGE))).rejects.toThrow("daily");
  await expect(uploads.read(...asAdmin(" ".repeat(2 ** 19)))).rejects.toThrow("256 KiB");
  expect((await uploads.save(...asAdmin(PAIR))).outcome).toBe("would-replace");
  expect(await world.db.puzzle.count({ where: { kind: "upload" } })).toBe(2);
  expect((await uploads.save(...asAdmin(PAIR), { replace: true })).outcome).toBe("replaced");
  expect((await uploads.open({ userId: "1", guildId: world.guild.id }, "Pair")).stacks).toHaveLength(2);
});

test("a scheduled puzzle is closed until its day, and then is the daily of that server alone", async () => {
  const { world, admin, player } = await worldWith();
  const elsewhere = player.in(world.discord.addGuild().general);
  await admin.command("setup", { channel: world.guild.general });
  await world.winToday(player);
  const early = await player.command("play", { puzzle: "Pair" });
  const tried = await world.finish(admin, await admin.command("play", { puzzle: "Pair" }));

  for (const date of ["2027-01-04", "5 January", "2027-02-30"]) {
    expect((await admin.command("puzzle schedule", { puzzle: "Pair", date })).content).toContain(
      "2027-01-05",
    );
  }
  expect(await world.db.schedule.count()).toBe(0);
  expect((await admin.command("puzzle schedule", { puzzle: "Pair", date: "2027-1-5" })).content).toContain(
    "2 members opened it",
  );
  for (const reply of [
    await player.command("play", { puzzle: "Pair" }),
    await player.press(early, "Hint"),
    await player.command("hint"),
    await admin.press(tried, "Review"),
  ]) {
    expect(reply).toMatchObject({
      files: [],
      content: expect.stringContaining("scheduled as this server's daily"),
    });
  }

  await world.passDays(1);
  await world.tick();
  expect(world.discord.messagesIn(world.guild.general).at(-1).text).toContain(
    "This server's own puzzle: **Pair**",
  );
  const board = await player.command("play", { puzzle: "Pair" });
  expect((await player.press(early, "Hint")).files).toEqual([]);
  expect((await world.finish(player, board)).content).toContain("Hexasort #2 · Pair · score 0");
  expect((await player.command("review")).files).toHaveLength(1);
  expect((await player.command("stats")).content).toContain("Current streak **2 days**");
  expect((await player.command("leaderboard")).text).toContain("**10 points**");
  expect((await elsewhere.command("play")).content).toContain("red 6");
  expect((await elsewhere.command("leaderboard")).text).toContain("Nobody has won");
});

test("a date holds one puzzle, follows a replacement, and can be freed", async () => {
  const { world, admin, upload, player } = await worldWith();
  await upload({ ...PAIR, title: "Other" });
  await admin.command("puzzle schedule", { puzzle: "Pair", date: "2027-01-05" });
  expect((await admin.command("puzzle schedule", { puzzle: "Other", date: "2027-01-05" })).content).toContain(
    "has a puzzle already",
  );
  await admin.command("puzzle schedule", { puzzle: "Other", date: "2027-01-06" });
  await admin.command("puzzle unschedule", { puzzle: "Other" });
  await admin.press(await upload({ ...PAIR, stacks: [["green", 10]] }), "Replace it");
  await world.passDays(1);
  await admin.command("puzzle remove", { puzzle: "Pair" });
  expect((await player.command("play")).content).toContain("green 10");
  await world.passDays(1);
  expect((await player.command("play")).content).toContain("red 6");
});

test("removing or replacing a puzzle destroys no game or score", async () => {
  const { world, admin, upload, player } = await worldWith();
  const midway = world.player("Midway");
  await world.finish(player, await player.command("play", { puzzle: "Pair" }));
  const open = await midway.command("play", { puzzle: "Pair" });
  await admin.press(await upload({ ...PAIR, stacks: [["green", 10]] }), "Replace it");
  await admin.command("puzzle remove", { puzzle: "Pair" });
  expect((await player.command("play", { puzzle: "Pair" })).content).toContain("no puzzle of that name");
  expect((await world.finish(midway, open)).content).toContain("🟩🟩");
  expect((await player.command("leaderboard", { puzzle: "Pair" })).text.match(/\*\*10 points/g)).toHaveLength(
    2,
  );
});

test("one server never sees another's puzzles", async () => {
  const { world, player } = await worldWith();
  const [{ value: id }] = await player.autocomplete("play", "puzzle", "");
  await player.command("play", { puzzle: id });
  const stranger = world.admin(world.discord.addGuild());
  expect(await stranger.autocomplete("play", "puzzle", "")).toEqual([]);
  for (const command of ["play", "leaderboard", "puzzle export", "puzzle remove"]) {
    expect((await stranger.command(command, { puzzle: id })).content).toContain("no puzzle of that name");
  }
  expect((await player.inDm().command("place", { cell: "A" })).content).toContain("Hexasort #1");
});

test("titles and colours stay text", async () => {
  const title = "@everyone [x](https://a.bc) **<@1>**";
  const { world, admin, uploaded, player } = await worldWith({
    ...PAIR,
    title,
    stacks: [
      ["<@2>_a.bc_", 4],
      ["<@2>_a.bc_", 6],
    ],
  });
  const board = await player.press(await player.command("play", { puzzle: title }), "Hint");
  const won = await world.finish(player, board);
  for (const reply of [
    uploaded,
    board,
    won,
    await player.command("review"),
    await admin.command("puzzle list"),
  ]) {
    expect(reply.text).not.toMatch(/@everyone|<@[12]>|https:\/\/|a\.bc|[^\\]\[x|[^\\]_a/);
    expect(reply.text).toContain("everyone");
    expect(reply.allowedMentions).toEqual({ parse: [] });
  }
});

test("the largest board is played through selects, and its review has pages", async () => {
  const rows = [5, 6, 7, 8, 9, 8, 7, 6, 5].map((cells) => " ".repeat(9 - cells) + "o ".repeat(cells));
  const stacks = Array.from({ length: 64 }, (_, index) => [`${"*".repeat(20)}${index % 16}`, 5]);
  const largest = { ...PAIR, goal: "fitting", board: { rows }, stacks };
  // Its review takes all the time that it is given.
  const { world, player } = await worldWith(largest, { patience: 1 });
  const board = await player.command("play", { puzzle: "Pair" });
  expect(board.selects.flatMap(({ options }) => options)).toHaveLength(61);
  expect((await player.select(board, "BI")).content).toContain("Placed on BI");

  let game = await world.services.moves.perform(await world.game(player), { type: "undo" });
  for (const cell of game.stored.line)
    game = await world.services.moves.perform(game, { type: "place", move: cell });
  const review = await player.command("review");
  const later = await player.press(review, "Later");
  expect(later.embeds[0].description).not.toBe(review.embeds[0].description);
  expect(later.files[0].data.length).toBeLessThanOrEqual(2_000_000);
});

test("a server has a limit on uploads a minute, and on puzzles", async () => {
  const { world, admin, upload } = await worldWith();
  for (let count = 2; count <= 5; count++) await upload(PAIR);
  expect((await upload(PAIR)).content).toContain("too many uploads");
  world.clock.now += 60_000;

  for (let count = 2; count <= MOST_PUZZLES; count++) {
    const title = `${"Long ".repeat(15)}${count}`;
    await world.services.library.save(
      { userId: "1", guildId: world.guild.id },
      title,
      {
        puzzle: puzzleFromFile({ ...PAIR, title }),
        line: [0, 1],
      },
      () => false,
    );
  }
  expect((await upload({ ...PAIR, title: "One more" })).content).toContain("can have 100 puzzles");
  expect((await upload({ ...PAIR, threshold: 9 })).content).toContain("Replace it?");
  expect((await admin.command("puzzle list")).files[0].data.toString().trim().split("\n")).toHaveLength(100);
});

test("an upload that is not decided in time is not saved", async () => {
  const { world, upload } = await worldWith();
  const { workers } = world.services;
  const run = workers.run.bind(workers);
  // The real solver, with a hundredth of a second in place of ten.
  vi.spyOn(workers, "run").mockImplementation((lane, task, input) => run(lane, task, { ...input, ms: 10 }));
  const hard = threePartitionPuzzle([26, 26, 26, 26, 28, 30, 32, 34, 36, 38, 38, 38, 38, 41, 43]);
  expect((await upload(puzzleToFile(hard))).content).toContain("Not saved: I could not tell");
  expect(await world.db.puzzle.count({ where: { kind: "upload" } })).toBe(1);
});
