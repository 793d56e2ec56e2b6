import { describe, expect, test, vi } from "vitest";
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

test("the same press twice, at once or in turn, counts once", async () => {
  const world = await startWorld();
  const player = world.player();
  const first = await player.command("play");
  await Promise.all([player.press(first, "Hint"), player.press(first, "Hint")]);
  const board = await player.press(await player.command("play"), "A");
  await player.press(board, "C");
  expect((await player.press(board, "C")).content).toContain("Playing for 9 points");
  expect((await world.game(player)).log.map(({ type }) => type)).toEqual(["hint", "place", "place"]);
});

test("a move whose answer fails stays in the log, so a revision never names two boards", async () => {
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
