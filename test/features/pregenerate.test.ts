import { expect, onTestFinished, test, vi } from "vitest";
import { DAY_MS, dateOf, utcDay } from "../../src/features/daily/calendar.js";
import { PAUSE_MS } from "../../src/features/daily/pregenerate.js";
import { createJobRunner } from "../../src/features/jobs/table.js";
import { createServices } from "../../src/features/services.js";
import { fairDaily } from "../../src/generate/fair.js";
import { outlineOf } from "../../src/generate/outline.js";
import { asymmetricShapes } from "../../src/generate/shapes.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { PAIR, startWorld } from "../support/world.js";

/** Stands in for the generator, and notes what is ordered from it. It takes the first board that it may. */
function watchGenerator({ workers }, make = async () => {}, lanes = ["fair", "making"]) {
  const orders = [];
  const run = workers.run.bind(workers);
  vi.spyOn(workers, "run").mockImplementation(async (lane, task, order) => {
    if (!lanes.includes(lane)) return run(lane, task, order);
    orders.push(order);
    await make(order);
    const board = asymmetricShapes(7).find((some) => !order.avoided?.includes(outlineOf(some)));
    const puzzle = { ...puzzleFromFile({ ...PAIR, title: "Fair" }), board };
    return { puzzle, line: [0, board.neighbours[0][0]], difficulty: "easy" };
  });
  return orders;
}

async function storedOutlines({ db, services }) {
  const rows = await db.puzzle.findMany({ where: { kind: "daily" } });
  return Promise.all(
    rows.map(async ({ id }) => outlineOf((await services.puzzleStore.get(id)).puzzle.board)),
  );
}

test("two processes make a week of dailies between them, each on a board of its own", async () => {
  const world = await startWorld({ realDailies: true });
  const both = [world.services, await createServices(world.services.context, { cacheBytes: 0 })];
  const orders = both.map((services) => watchGenerator(services));
  const runners = both.map((services) => createJobRunner(services, world.jobRunner.options.shards));
  for (const runner of runners) {
    onTestFinished(() => runner.stop());
    runner.start();
  }
  const makeAll = async () => {
    for (let pauses = 0; pauses < 10; pauses++, world.clock.now += PAUSE_MS) {
      for (const runner of runners) runner.tick();
      await Promise.all(runners.flatMap((runner) => [runner.idle(), runner.background.finished()]));
    }
  };
  const dates = (stacks) =>
    orders
      .flat()
      .filter((order) => order.stacks === stacks)
      .map(({ date }) => date)
      .sort();
  const week = Array.from({ length: 9 }, (_, days) => dateOf(utcDay(world.clock.now) + days));

  await makeAll();
  expect([dates("solid"), dates("layered")]).toEqual([week, []]);
  await world.admin().command("setup", { stacks: "alternating" });
  await makeAll();
  expect([dates("solid"), dates("layered")]).toEqual([week, week]);
  expect(new Set(await storedOutlines(world)).size).toBe(18);
});

test("a board is avoided for 14 days before and after, also by a daily that is made at the same time", async () => {
  const world = await startWorld({ realDailies: true });
  const { dailies } = world.services;
  const orders = watchGenerator(world.services);
  const day = utcDay(world.clock.now) + 20;
  await Promise.all([dailies.makeIfMissing(day, "solid"), dailies.makeIfMissing(day, "layered")]);
  const taken = await storedOutlines(world);
  expect(new Set(taken).size).toBe(2);

  for (const [days, isAvoided] of [
    [-15, false],
    [15, false],
    [-14, true],
    [14, true],
  ]) {
    await dailies.makeIfMissing(day + days, "solid");
    expect(taken.every((outline) => orders.at(-1).avoided.includes(outline))).toBe(isAvoided);
  }
});

test("today's and tomorrow's dailies are made at once, and each later one after a pause", async () => {
  const world = await startWorld({ realDailies: true });
  const orders = watchGenerator(world.services);
  const madeAfter = async (ms) => {
    world.clock.now += ms;
    await world.services.pregenerator.run();
    return orders.length;
  };
  expect([await madeAfter(0), await madeAfter(PAUSE_MS - 1), await madeAfter(1)]).toEqual([2, 2, 3]);
  expect(await madeAfter(-2 * PAUSE_MS)).toBe(4);
  for (const count of [5, 6, 7, 8, 9, 9]) expect(await madeAfter(PAUSE_MS)).toBe(count);
});

test("while players keep coming, tomorrow's daily waits for the pause too", async () => {
  const world = await startWorld({ realDailies: true });
  const { pregenerator, limits } = world.services;
  const request = () => limits.queue.run("moves", async () => {});
  const orders = watchGenerator(world.services, request);
  const dailiesAfter = async (ms) => {
    world.clock.now += ms;
    await request();
    await pregenerator.run();
    return orders.length;
  };
  expect([await dailiesAfter(0), await dailiesAfter(PAUSE_MS - 1), await dailiesAfter(1)]).toEqual([1, 1, 3]);
});

test("the first daily of each kind is fair and gentle, even on a Sunday, and is made once for all who ask", async () => {
  const world = await startWorld({ at: "2027-01-10T12:00Z", realDailies: true });
  const { dailies, installation, workers, pregenerator } = world.services;
  const run = vi.spyOn(workers, "run");
  const day = utcDay(world.clock.now);
  const expectFair = async (on, stacks) => {
    const { puzzle } = (await dailies.of(on, stacks)).stored;
    const { avoided } = run.mock.calls.findLast(([, task]) => task === "makeDaily")[2];
    expect(puzzle).toEqual(
      fairDaily(installation.secret, dateOf(on), { stacks, easy: true, avoided }).puzzle,
    );
  };
  await Promise.all([
    pregenerator.makeDaily(0),
    world.player().command("play"),
    world.player().command("play"),
  ]);
  expect(run.mock.calls.filter(([, task]) => task === "makeDaily")).toHaveLength(1);
  await expectFair(day, "solid");
  // As a server east of UTC would ask for it.
  await expectFair(day + 1, "solid");
  await expectFair(day + 30, "layered");
});

test("a daily that is not ready when its day comes is a fair Monday's, and the one that was under way is dropped", async () => {
  const world = await startWorld();
  const { dailies, installation, workers } = world.services;
  let finish = () => {};
  const held = new Promise((resolve) => {
    finish = resolve;
  });
  const orders = watchGenerator(world.services, () => held, ["fair"]);
  const making = dailies.makeIfMissing(utcDay(world.clock.now) + 6, "solid");
  await expect.poll(() => orders).toMatchObject([{ date: "2027-01-10", easy: false }]);
  world.clock.now += 6 * DAY_MS;
  expect((await world.player().command("play")).files).toHaveLength(1);
  const { avoided } = workers.run.mock.calls.findLast(([, task]) => task === "makeDaily")[2];
  const served = await world.db.puzzle.findUnique({ where: { id: "daily:2027-01-10" } });
  expect(puzzleFromFile(JSON.parse(served.file))).toEqual(
    fairDaily(installation.secret, "2027-01-10", { easy: true, avoided }).puzzle,
  );

  finish();
  await making;
  expect(await world.db.puzzle.findUnique({ where: { id: served.id } })).toEqual(served);
});

test("a daily that the generator fails on holds up no other", async () => {
  const world = await startWorld({ realDailies: true });
  watchGenerator(world.services, async ({ easy }) => {
    if (easy) throw new Error("no such puzzle");
  });
  for (let tick = 0; tick < 4; tick++, world.clock.now += 60_000)
    await world.services.pregenerator.makeDaily(1).catch(() => {});
  expect(await world.db.puzzle.findMany()).toMatchObject([{ id: "daily:2027-01-05" }]);
});
