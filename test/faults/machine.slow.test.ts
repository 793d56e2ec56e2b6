import { execFileSync, spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import Sqlite from "libsql";
import { describe, expect, onTestFinished, test } from "vitest";
import { upload } from "../../bench/faults/endless.js";
import { DAILY, LENIENT, logged, movesOn, PATIENTLY, sharedBot, stored, storedActions } from "./harness.js";

const world = sharedBot();
const DEADLINE_MS = 3000;
const NO_DATABASE = "I cannot use my database just now. Your game is safe: try again in a minute.";
const solverErrors = () => logged(world.bot, "the solver gave no answer").map(({ err }) => err);

describe("a solver worker", () => {
  test("that dies is replaced, and the player does not notice", async () => {
    const { player, board } = await world.playing();
    world.rig.afflict(DAILY, "dies once");
    expect((await player.press(board, "B")).text).toContain("You can still win");
    await expect.poll(() => solverErrors().at(-1)?.message, PATIENTLY).toContain("exited");
  });

  test("that runs out of memory takes only its own thread with it", async () => {
    const { player, board } = await world.playing();
    world.rig.afflict(DAILY, "leaks once");
    expect((await player.press(board, "B")).text).toContain("You can still win");
    await expect.poll(() => solverErrors().at(-1)?.code, PATIENTLY).toBe("ERR_WORKER_OUT_OF_MEMORY");
  });

  test("that dies each time leaves the move undecided and the hint free", async () => {
    const { player, board } = await world.playing();
    world.rig.afflict(DAILY, "dies");
    const moved = await player.press(board, "B");
    expect(moved.text).toContain("could not be checked in time");
    expect((await player.press(moved, "Hint")).text).toContain("that cost you nothing");
    expect(storedActions(world.rig, player)).toBe(1);
  });

  test("that dies over one upload does not strand the next in its queue", async () => {
    world.rig.afflict("Fatal", "held");
    const fatal = upload(world.adminOfNewServer(), "Fatal");
    await world.rig.isHolding("Fatal");
    const next = upload(world.adminOfNewServer(), "Harmless");
    await expect.poll(() => world.metric("hexasort_solver_tasks_queued"), PATIENTLY).toBeGreaterThan(0);
    world.rig.afflict("Fatal", "dies");
    expect((await fatal).text).toContain("Something went wrong on my side");
    expect((await next).text).toContain("can be won, and is saved");
  });

  test("that is slow has its move acknowledged within the deadline", async () => {
    const { player, board } = await world.playing();
    world.rig.afflict(DAILY, "stubborn");
    const moved = await player.press(board, "B");
    expect(moved).toMatchObject({
      deferred: true,
      text: expect.stringContaining("could not be checked in time"),
    });
    expect(moved.ackMs).toBeLessThan(DEADLINE_MS);
  });

  test("has a bounded queue", async () => {
    world.rig.afflict("Slow", "held");
    const first = upload(world.adminOfNewServer(), "Slow");
    await world.rig.isHolding("Slow");
    const others = Array.from({ length: 9 }, () => upload(world.adminOfNewServer(), "Other"));
    expect((await Promise.race(others)).text).toContain("I am very busy");
    world.rig.afflict("Slow", "none");
    const saved = (await Promise.all([first, ...others])).filter(({ text }) => text.includes("and is saved"));
    expect(saved).toHaveLength(9);
  });
});

describe("a locked database", () => {
  function lock() {
    const other = new Sqlite(world.rig.databasePath, { timeout: LENIENT.finishMs });
    const unlock = () => other.inTransaction && other.exec("ROLLBACK");
    onTestFinished(unlock);
    other.exec("BEGIN IMMEDIATE");
    return unlock;
  }

  test("refuses writes plainly and in time, serves reads, and commits again afterwards", async () => {
    const movers = await Promise.all([world.playing(), world.playing(), world.playing()]);
    const quitter = await world.playing();
    const question = await quitter.player.press(quitter.board, "Give up");
    const reader = world.player();
    const unlock = lock();

    const writes = [
      ...movers.map(({ player, board }) => player.press(board, "A")),
      quitter.player.press(question, "Yes, give up"),
    ];
    // By the time of their deferral, the writes are waiting for the lock.
    await world.discord.waitFor(() => world.discord.requests.at(-1).body?.type === 6);
    const read = await reader.autocomplete("place", "cell");
    expect(read.map(({ value }) => value)).toEqual(["A", "B"]);
    expect((await reader.command("leaderboard")).finishMs).toBeLessThan(DEADLINE_MS);
    for (const reply of await Promise.all(writes)) {
      expect(reply.text).toContain(NO_DATABASE);
      expect(reply.ackMs).toBeLessThan(DEADLINE_MS);
    }

    unlock();
    for (const { player, board } of movers) {
      expect(storedActions(world.rig, player)).toBe(0);
      expect(movesOn(await player.press(board, "A"))).toBe(1);
      expect(storedActions(world.rig, player)).toBe(1);
    }
    await quitter.player.press(question, "Yes, give up");
    expect(stored(world.rig, "SELECT state FROM Entry WHERE userId = ?", quitter.player.user.id)).toBe(
      "gave-up",
    );
  });

  test("does not make the bot miss that a server has removed it", async () => {
    const admin = world.adminOfNewServer();
    await admin.command("setup");
    const { guild } = admin.channel;
    const unlock = lock();
    world.discord.removeBot(guild);
    await world.bot.printed(/noting which servers have the bot failed/);
    unlock();
    const isRemoved = () =>
      stored(world.rig, "SELECT removedAt IS NOT NULL FROM Server WHERE id = ?", guild.id);
    await expect.poll(isRemoved, PATIENTLY).toBe(1);
  });
});

describe.skipIf(spawnSync("prlimit", ["--version"]).status !== 0)("a full disk", () => {
  const limitFiles = (bytes) =>
    execFileSync("prlimit", [`--pid=${world.bot.child.pid}`, `--fsize=${bytes}:`]);

  test("refuses writes plainly, even one that is cut in half, and takes them once there is room", async () => {
    const mover = await world.playing();
    const quitter = await world.playing();
    const question = await quitter.player.press(quitter.board, "Give up");
    onTestFinished(() => limitFiles("unlimited"));
    stored(world.rig, "PRAGMA wal_checkpoint(TRUNCATE)");
    expect(statSync(`${world.rig.databasePath}-wal`).size).toBe(0);
    // Room for the first page of a commit, and not for the second.
    limitFiles(6000);

    expect((await mover.player.press(mover.board, "A")).text).toContain(NO_DATABASE);
    expect((await quitter.player.press(question, "Yes, give up")).text).toContain(NO_DATABASE);
    expect((await mover.player.command("leaderboard")).text).not.toContain(NO_DATABASE);
    expect([mover, quitter].map(({ player }) => storedActions(world.rig, player))).toEqual([0, 0]);
    expect((await world.get("/healthz")).status).toBe(503);

    limitFiles("unlimited");
    expect((await world.get("/healthz")).status).toBe(200);
    expect(movesOn(await mover.player.press(mover.board, "A"))).toBe(1);
    expect((await quitter.player.press(question, "Yes, give up")).text).toContain("You gave up");
    expect([mover, quitter].map(({ player }) => storedActions(world.rig, player))).toEqual([1, 1]);
    expect(stored(world.rig, "PRAGMA integrity_check")).toBe("ok");
  });
});
