import { describe, expect, test } from "vitest";
import { DAILY, logged, movesOn, PATIENTLY, sharedBot, stored, storedActions } from "./harness.js";

const world = sharedBot();
const NOT_TAKEN = "Discord did not take my answer. Your game is safe";
/** discord.js sends a request this many times before it gives up. */
const TRIES = 4;

/** Presses A, and lets the solver answer only after the bot has deferred. */
async function pressSlowly(player, board) {
  const { rig, discord } = world;
  const before = discord.requests.length;
  rig.afflict(DAILY, "held");
  const pressing = player.press(board, "A");
  await discord.waitFor(() => discord.requests.slice(before).some(({ route }) => route === "callback"));
  rig.afflict(DAILY, "none");
  return pressing;
}

describe("Discord's errors", () => {
  test.each([429, 500, "500-after"])("after a %s, the move is shown, and made once", async (answer) => {
    const { player, board } = await world.playing();
    const fault = world.discord.injectFault({ route: "callback", answer });
    expect(movesOn(await player.press(board, "A"))).toBe(1);
    await world.idle();
    expect(fault.hits).toBe(1);
    expect(storedActions(world.rig, player)).toBe(1);
    expect(player.messages().map(movesOn).filter(Number.isInteger)).toEqual([1]);
  });

  test("though the host's clock is wrong, a quick move takes one request", async () => {
    let { player, board } = await world.playing();
    const quick = async (label) => {
      board = await player.press(board, label);
      return !board.deferred;
    };
    await expect.poll(async () => (await quick("A")) & (await quick("Undo")), PATIENTLY).toBe(1);
  });

  test("a deferral that is taken yet gets a 500 is still answered, through a 429", async () => {
    const { player, board } = await world.playing();
    world.discord.injectFault({ route: "callback", answer: "500-after" });
    const limited = world.discord.injectFault({ route: "editReply", answer: 429 });
    const moved = await pressSlowly(player, board);
    expect([movesOn(moved), moved.deferred, limited.hits]).toEqual([1, true, 1]);
  });

  test.each([
    { answer: 500, times: TRIES },
    { answer: 50013, times: 1 },
  ])("if the board cannot be sent for a $answer, the player is told that it is safe", async (fault) => {
    const { player, board } = await world.playing();
    world.discord.injectFault({ route: "callback", ...fault });
    const reply = await player.press(board, "A");
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining(NOT_TAKEN) });
    expect(movesOn(await player.command("play"))).toBe(1);
  });

  test("so is a player whose deferred board is refused", async () => {
    const { player, board } = await world.playing();
    world.discord.injectFault({ route: "editReply", answer: 50013 });
    expect((await pressSlowly(player, board)).text).toContain(NOT_TAKEN);
  });

  test("after a 10062 nothing more is sent, and pressing again shows the move, made once", async () => {
    const { player, board } = await world.playing();
    const before = world.discord.requests.length;
    world.discord.injectFault({ route: "callback", answer: 10062 });
    await expect(player.press(board, "A")).rejects.toMatchObject({ reason: "unacknowledged" });
    await world.idle();
    expect(world.discord.requests.length - before).toBe(1);
    await expect.poll(() => logged(world.bot, "could not finish").at(-1)?.err.code, PATIENTLY).toBe(10062);

    const again = await player.press(board, "A");
    expect(again.text).toContain("out of date");
    expect([movesOn(again), storedActions(world.rig, player)]).toEqual([1, 1]);
  });

  test("an interaction that arrives twice is acted on once", async () => {
    const { player } = await world.playing();
    const before = world.discord.requests.length;
    world.discord.deliverTwice();
    expect(movesOn(await player.command("place", { cell: "A" }))).toBe(1);
    await world.idle();
    expect(storedActions(world.rig, player)).toBe(1);
    expect(world.discord.requests.slice(before).filter(({ route }) => route === "callback")).toHaveLength(1);
  });
});

describe("a dropped gateway", () => {
  test.each(["cut", "reconnect"])("%s: a press made meanwhile is answered on resuming", async (how) => {
    const { player, board } = await world.playing();
    const { identifies, resumes } = world.discord.counts;
    world.discord.dropGateway(how);
    expect(movesOn(await player.press(board, "A"))).toBe(1);
    expect(world.discord.counts).toMatchObject({ identifies, resumes: resumes + 1 });
  });

  test("a new session notices who removed or added the bot, and takes no outage for a removal", async () => {
    const { discord, rig } = world;
    const admins = [0, 1, 2].map(() => world.adminOfNewServer());
    for (const admin of admins) await admin.command("setup");
    const [leaving, returning, unavailable] = admins.map((admin) => admin.channel.guild);
    const isRemoved = ({ id }) => stored(rig, "SELECT removedAt IS NOT NULL FROM Server WHERE id = ?", id);
    discord.removeBot(returning);
    discord.setAvailable(unavailable, false);
    await expect.poll(() => isRemoved(returning), PATIENTLY).toBe(1);

    const { player, board } = await world.playing();
    discord.dropGateway("invalidate");
    discord.removeBot(leaving);
    discord.addBot(returning);
    await expect.poll(() => [leaving, returning].map(isRemoved), PATIENTLY).toEqual([1, 0]);
    await world.idle();
    expect(isRemoved(unavailable)).toBe(0);
    expect(movesOn(await player.press(board, "A"))).toBe(1);
  });
});

describe("the health endpoint", () => {
  test("is on loopback, and says that all is well", async () => {
    expect(logged(world.bot, "serving")[0].host).toBe("127.0.0.1");
    const response = await world.get("/healthz");
    expect([response.status, await response.json()]).toEqual([200, { gateway: true, database: true }]);
    expect((await world.get("/other")).status).toBe(404);
  });

  test("counts interactions by their outcome, for Prometheus", async () => {
    const { player, board } = await world.playing();
    await world.idle();
    const counts = async () => [await world.outcomes("answered"), await world.outcomes("refused")];
    const [answered, refused] = await counts();
    await player.command("undo");
    await player.press(board, "A");
    await expect.poll(counts, PATIENTLY).toEqual([answered + 1, refused + 1]);
    expect(await world.metric("hexasort_gateway_connected")).toBe(1);
    expect(await world.metric("process_resident_memory_bytes")).toBeGreaterThan(0);
  });
});
