import { describe, expect, test, vi } from "vitest";
import { DOUBLE_TAP_MS } from "../../src/discord/doubleTaps.js";
import { startWorld, THREE_MERGE } from "../support/world.js";
import { client, startSite } from "../web/site.js";

/** The test has met these on purpose, so the world need not report them. */
const takeRefusals = ({ discord }) => discord.refusals.splice(0).map(({ error }) => error.message);

describe("a link that Discord refuses", () => {
  test("to localhost moves into the text, where it still opens the game, and is refused only once", async () => {
    const world = await startWorld({ app: { publicUrl: "http://localhost:8080" } });
    const player = world.player();
    const board = await player.command("play");
    expect(board.files).toHaveLength(1);
    expect(board.buttons.filter(({ url }) => url)).toEqual([]);
    const [, link] = /\[Open board\]\(<(http:\/\/localhost:8080\/#.+)>\)/.exec(board.content);
    const page = client(`http://127.0.0.1:${await world.app.serveWeb("127.0.0.1", 0)}`);
    expect((await page.enter(link)).gameId).toBe((await world.game(player)).row.id);

    expect((await world.finish(player, board)).content).toContain("[Open board]");
    expect((await world.admin().command("puzzle create")).content).toContain("(<http://localhost:8080/#");
    expect(takeRefusals(world)).toEqual([expect.stringContaining("url: Not a well formed URL")]);
    expect(world.logs.filter((line) => line.includes("refused a button"))).toHaveLength(1);
  });

  test("in any form is left out, and the game goes on with its picture", async () => {
    const world = await startWorld({ app: { publicUrl: "https://example.org" } });
    const player = world.player();
    world.discord.injectFault({ route: "editReply", answer: 240000, times: 2 });
    const board = await player.command("play");
    expect(board.files).toHaveLength(1);
    expect(JSON.stringify([board.content, board.components])).not.toContain("example.org");
    expect((await world.finish(player, board)).content).toContain("You won");
  });
});

test("a board with no row to spare keeps its link and Give up behind More", async () => {
  const file = { ...THREE_MERGE, board: { rows: ["o o o o", " o o", "o o", " o o"] } };
  const world = await startWorld({
    app: { publicUrl: "https://example.org" },
    daily: { file, line: [0, 2, 1] },
  });
  const player = world.player();
  const board = await player.press(await player.command("play"), "A");
  const more = await player.press(board, "More…");
  expect(more.buttons.map(({ label }) => label)).toEqual(["Open board", "Give up", "Keep playing"]);
  expect((await player.press(more, "Keep playing")).components).toEqual(board.components);
});

describe("a double tap", () => {
  /** The first two stacks clear wherever they go. */
  const file = {
    goal: "empty",
    threshold: 10,
    board: { rows: ["o o o o"] },
    stacks: [
      ["blue", 10],
      ["blue", 10],
      ["red", 6],
      ["red", 6],
      ["red", 3],
    ],
  };

  test("never plays twice, takes a hint, gives up or shares, and a quick player still gets two moves", async () => {
    const world = await startWorld({ daily: { file, line: [0, 0, 0, 2, 1] } });
    const player = world.player();
    const after = async (ms, message, label) => {
      await world.app.bot.router.inHand.finished();
      world.clock.now += ms;
      return player.press(message, label);
    };
    const log = async () => (await world.game(player)).log.map(({ type, cell }) => `${type} ${cell}`);

    const first = await player.command("play");
    const cleared = await player.press(first, "A");
    expect((await after(100, first, "A")).content).toContain("out of date");
    const doubled = await after(100, cleared, "A");
    expect(doubled.content).toContain("double tap");
    expect(await log()).toEqual(["place 0"]);
    const quick = await after(100, await after(100, doubled, "B"), "A");
    expect(await log()).toEqual(["place 0", "place 1", "place 0"]);

    const question = await after(DOUBLE_TAP_MS, quick, "Give up");
    expect((await after(100, question, "Yes, give up")).content).toContain("double tap");
    const kept = await after(DOUBLE_TAP_MS, question, "Keep playing");
    expect((await after(100, kept, "Hint")).content).toContain("double tap");
    expect(await log()).toHaveLength(3);

    const won = await after(100, await after(DOUBLE_TAP_MS, kept, "C"), "B");
    expect(won.content).toContain("You won 10 points");
    expect(await after(100, won, "Share")).toMatchObject({ ephemeral: true });
    expect(await after(DOUBLE_TAP_MS, won, "Share")).toMatchObject({ ephemeral: false });
  });
});

test("a move that the page has seen is not taken back, so its revision never names another board", async () => {
  const { world, visit } = await startSite();
  const player = world.player();
  const board = await player.press(await player.command("play"), "A");
  const page = await visit(player);
  const gameId = (await world.game(player)).row.id;

  // The page looks while chat's answer is being drawn, and then that answer fails.
  let seen: unknown;
  vi.spyOn(world.services.pictures, "board").mockImplementationOnce(async () => {
    seen = await page.call("changes", { gameId, revision: 1 });
    throw new Error("cannot draw");
  });
  expect((await player.press(board, "B")).content).toContain("went wrong");
  expect((await player.press(board, "C")).content).toContain("out of date");
  expect(await page.call("changes", { gameId, revision: 2 })).toBeNull();
  expect((await world.game(player)).log.map(({ cell }) => cell)).toEqual(seen.log.map(({ cell }) => cell));
});
