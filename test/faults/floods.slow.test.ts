import { describe, expect, test } from "vitest";
import { upload } from "../../bench/faults/endless.js";
import { IN_HAND, RATES } from "../../src/runtime/limits.js";
import { movesOn, sharedBot, storedActions } from "./harness.js";

const world = sharedBot();

test("of 300 first games at once, each is acknowledged before most are served, and gets a board", async () => {
  const { discord } = world;
  const { board } = await world.playing();
  const players = Array.from({ length: 300 }, () => world.player());
  const before = discord.requests.length;
  const boards = await Promise.all(players.map((player) => player.press(board, { customId: "begin" })));
  expect(boards.map(movesOn)).toEqual(players.map(() => 0));
  const routes = discord.requests.slice(before).map(({ route }) => route);
  const servedEarly = routes
    .slice(0, routes.lastIndexOf("callback"))
    .filter((route) => route === "editReply");
  expect(servedEarly.length).toBeLessThan(players.length / 4);
});

describe("one user's flood", () => {
  test.each([
    ["place", { cell: "A" }],
    ["hint", {}],
  ])("of /%s at once is bounded, and takes no room from another player", async (command, options) => {
    const { discord, rig } = world;
    const flood = IN_HAND.forAll.served + 100;
    const { player: flooder } = await world.playing();
    const ignoredBefore = await world.outcomes("ignored");
    // Discord takes none of the answers, so the bot has to hold whatever it has accepted.
    const stalled = discord.injectFault({
      route: "callback",
      delayMs: 1500,
      times: IN_HAND.forAUser.answered,
    });
    const sent = Promise.allSettled(Array.from({ length: flood }, () => flooder.command(command, options)));
    const other = world.playing();
    await discord.waitFor(() => stalled.hits > 0 || undefined);
    expect(await world.metric("hexasort_requests_in_hand")).toBeLessThanOrEqual(
      IN_HAND.forAUser.answered + 1,
    );
    expect(movesOn((await other).board)).toBe(0);

    await world.idle();
    discord.abandonInteractions();
    const texts = (await sent).flatMap(({ value }) => value?.text ?? []);
    expect(texts).toContain("One at a time, please: I am still on your last requests.");
    expect((await world.outcomes("ignored")) - ignoredBefore).toBe(flood - texts.length);
    expect(texts.length).toBeLessThan(flood / 2);
    expect(storedActions(rig, flooder)).toBeGreaterThan(0);
  });

  async function triesUntil(refusal, act) {
    for (let tries = 0; tries < 1000; tries++) if (refusal.test((await act()).text)) return tries;
    return -1;
  }

  test("of requests, one after another, is told when to come back, and in the end ignored", async () => {
    const { player, board } = await world.playing();
    const ask = () => player.press(board, "Give up");
    const tries = await triesUntil(/too many requests .* Try again in 1 s/, ask);
    // A newcomer has spent two on getting the board.
    expect(tries).toBeGreaterThanOrEqual(RATES.requests.burst - 2);

    const ignored = await world.outcomes("ignored");
    while ((await world.outcomes("ignored")) === ignored) {
      // Too few at once to be ignored for that.
      for (let sent = 0; sent < IN_HAND.forAUser.answered / 2; sent++) ask().catch(() => {});
      // It comes after those on the gateway.
      await world.player().autocomplete("place", "cell");
      await world.idle();
    }
    world.discord.abandonInteractions();
  });

  test("of reviews is limited", async () => {
    const { player, board } = await world.playing();
    await player.press(await player.press(await player.press(board, "A"), "Give up"), "Yes, give up");
    const tries = await triesUntil(/too many reviews/, () => player.command("review"));
    expect(tries).toBeGreaterThanOrEqual(RATES.reviews.burst);
  });

  test("of uploads is judged one at a time, and limited", async () => {
    const admin = world.adminOfNewServer();
    world.rig.afflict("Mine", "held");
    const first = upload(admin, "Mine");
    await world.rig.isHolding("Mine");
    expect((await upload(admin, "Mine")).text).toContain("still checking");
    world.rig.afflict("Mine", "none");
    expect((await first).text).toContain("can be won, and is saved");
    const tries = await triesUntil(/too many uploads/, () => upload(admin, "Mine"));
    expect(tries).toBeGreaterThanOrEqual(RATES.uploads.burst - 1);
  });
});
