import { describe, expect, test, vi } from "vitest";
import { asFile, PAIR, PATIENCE, startWorld } from "../support/world.js";

const DAY_MS = 86_400_000;
/** Late enough to be acknowledged first, and not yet expired. */
const LATE_MS = 1200 * PATIENCE;
const NOT_TAKEN = "Discord did not take my answer";

/** All that a request of a player or an admin can store. */
async function everything({ db }) {
  const tables = ["game", "entry", "server", "reminder", "schedule"];
  const rows = await Promise.all(tables.map((table) => db[table].findMany()));
  return [...rows, await db.puzzle.findMany({ where: { kind: "upload" } })];
}

/** Resolves once the bot has done all that it will about what it has been sent. */
async function settled(world) {
  await world.player().autocomplete("place", "cell");
  await world.app.bot.router.inHand.finished();
}

async function changesNothing(world, act) {
  await settled(world);
  const before = await everything(world);
  await expect(act()).rejects.toMatchObject({ reason: "unacknowledged" });
  await settled(world);
  expect(await everything(world)).toEqual(before);
}

const EXPIRIES = {
  "it came late": ({ discord }) => discord.deliverLate(),
  "it came late, and the host's clock has fallen a day behind": ({ discord }) => {
    discord.setClockAhead(DAY_MS);
    discord.deliverLate();
  },
  "Discord refused its acknowledgement": ({ discord }) =>
    discord.injectFault({ route: "callback", answer: 10062 }),
};

describe("an interaction that has expired", () => {
  test.each(Object.keys(EXPIRIES))("changes nothing, if %s", async (how) => {
    const world = await startWorld();
    const [ada, idle, admin] = [world.player("Ada"), world.player("Idle"), world.admin()];
    const board = await ada.press(await ada.command("play"), "A");
    const expired = (act) =>
      changesNothing(world, () => {
        EXPIRIES[how](world);
        return act();
      });

    await expired(() => ada.command("hint"));
    await expired(() => ada.command("undo"));
    await expired(() => ada.command("giveup"));
    await expired(() => ada.command("play", { practice: "easy" }));
    await expired(() => idle.command("play"));
    await expired(() => idle.command("hint"));
    await expired(() => idle.command("place", { cell: "A" }));
    await expired(() => admin.command("setup", { hour: 5 }));
    await expired(() => admin.command("puzzle upload", { file: asFile(PAIR) }));
    await expired(() => ada.command("place", { cell: "B" }));
    expect((await ada.press(board, "C")).text).not.toContain("out of date");
  });

  test("is no move on a board either, if it came late", async () => {
    const world = await startWorld();
    const ada = world.player("Ada");
    const board = await ada.press(await ada.command("play"), "A");
    const expired = (act) =>
      changesNothing(world, () => {
        world.discord.deliverLate();
        return act();
      });

    await expired(() => ada.press(board, "Hint"));
    await expired(() => ada.press(board, "B"));
    const nearlyWon = await ada.press(board, "C");
    expect(nearlyWon.text).not.toContain("out of date");
    await expired(() => ada.press(nearlyWon, "B"));
    expect((await ada.press(nearlyWon, "B")).text).toMatch(/You won 10 points/);
  });

  test("changes nothing when a resumed gateway replays it", async () => {
    const world = await startWorld();
    const ada = world.player("Ada");
    await ada.command("play");
    await changesNothing(world, async () => {
      const resumes = world.discord.counts.resumes;
      const release = world.discord.holdGateway();
      world.discord.deliverLate();
      await ada.command("hint").finally(() => {
        release();
        return world.discord.waitFor(() => world.discord.counts.resumes > resumes);
      });
    });
    expect(world.discord.refusals.map(({ error }) => error.code)).toEqual([10062]);
  });
});

test("a host's wrong clock costs no answer, and a late move is acknowledged before it is made", async () => {
  const world = await startWorld();
  for (const aheadMs of [-365 * DAY_MS, 365 * DAY_MS]) {
    world.discord.setClockAhead(aheadMs);
    const ada = world.player();
    const board = await ada.press(await ada.command("play"), "A");
    world.discord.deliverLate(LATE_MS);
    expect(await ada.press(board, "C")).toMatchObject({
      deferred: true,
      text: expect.stringContaining("Placed on C"),
    });
  }
});

test("a hint whose answer is lost is shown later and charged once, and the clock starts with the first board that arrives", async () => {
  const world = await startWorld();
  const { discord } = world;
  const ada = world.player("Ada");
  const unanswered = async (act) => {
    discord.injectFault({ route: ["editReply", "followUp"], answer: 50027, times: Infinity });
    const asking = act().catch(() => {});
    await settled(world);
    discord.abandonInteractions();
    discord.clearFaults();
    await asking;
  };
  await unanswered(() => ada.command("play"));
  world.clock.now += 60_000;
  await ada.command("play");
  await settled(world);
  expect((await world.game(ada)).row.startedAt.getTime()).toBe(world.clock.now);

  discord.deliverLate(LATE_MS);
  await unanswered(() => ada.command("hint"));
  expect((await world.game(ada)).row).toMatchObject({ hints: 1, score: 1, revision: 1 });

  vi.spyOn(world.services.pictures, "board").mockRejectedValueOnce(new Error("cannot draw"));
  expect((await ada.command("hint")).text).toContain("went wrong");

  discord.deliverLate(LATE_MS);
  discord.injectFault({ route: "editReply", answer: 40005 });
  const inWords = await ada.command("hint");
  expect(inWords).toMatchObject({
    files: [],
    text: expect.stringMatching(new RegExp(`${NOT_TAKEN}.*💡`, "s")),
  });
  expect((await world.game(ada)).row.hints).toBe(1);
  expect((await ada.press(inWords, "A")).files).toHaveLength(1);
});

test("what another copy of the bot has answered is left to it, and the log says so once", async () => {
  const world = await startWorld();
  const ada = world.player("Ada");
  await ada.press(await ada.command("play"), "A");
  await settled(world);
  const before = await everything(world);
  world.discord.injectFault({ route: "callback", answer: 40060, times: 2 });
  const asking = Promise.allSettled([ada.command("undo"), world.player().command("play")]);
  await world.discord.waitFor(() => world.discord.requests.filter(({ injected }) => injected).length === 2);
  await settled(world);
  world.discord.abandonInteractions();
  await asking;
  expect(await everything(world)).toEqual(before);
  expect(world.logs.filter((line) => line.includes("running twice"))).toHaveLength(1);
});

test("a refusal stays private though a public answer had been promised", async () => {
  const world = await startWorld();
  const ada = world.player("Ada");
  const won = await world.winToday(ada);
  world.discord.deliverLate(LATE_MS);
  expect(await world.player("Bob").press(won, "Share")).toMatchObject({ deferred: true, ephemeral: true });

  world.guild.blocked = /Hexasort/;
  world.discord.deliverLate(LATE_MS);
  await ada.press(won, "Share").catch(() => {});
  await settled(world);
  expect(ada.messages().at(-1)).toMatchObject({ ephemeral: true, text: expect.stringContaining(NOT_TAKEN) });
  expect(world.discord.messagesIn(world.guild.general)).toEqual([]);
});
