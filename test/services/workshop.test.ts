import { expect, test, vi } from "vitest";
import { puzzleFromFile } from "../../src/game/puzzleFile.js";
import { dateOf, utcDay } from "../../src/services/days/calendar.js";
import { READY_OF_EACH } from "../../src/services/play/practiceStock.js";
import { createServices } from "../../src/services/services.js";
import { PAIR, startWorld } from "../support/world.js";

/** Stands in for the slow generator alone, and notes what is ordered from it. */
function watchFairLane({ workers }, make = async () => {}) {
  const orders = [];
  const run = workers.run.bind(workers);
  vi.spyOn(workers, "run").mockImplementation(async (lane, task, order) => {
    if (lane !== "fair") return run(lane, task, order);
    orders.push(order);
    await make(order);
    return { puzzle: puzzleFromFile({ ...PAIR, title: "Fair" }), line: [0, 1], difficulty: "easy" };
  });
  return orders;
}

test("two processes make a week of dailies and a stock of practice between them, each puzzle once", async () => {
  const world = await startWorld({ realDailies: true });
  const both = [world.services, await createServices(world.services.context, { cacheBytes: 0 })];
  const orders = both.map((services) => watchFairLane(services));
  const makeAll = () =>
    Promise.all(
      both.map(async ({ workshop }) => {
        while (await workshop.makeNext());
      }),
    );
  const dates = (stacks) =>
    orders
      .flat()
      .filter((order) => order.date && order.stacks === stacks)
      .map(({ date }) => date)
      .sort();
  const week = Array.from({ length: 9 }, (_, days) => dateOf(utcDay(world.clock.now) + days));

  await makeAll();
  expect([dates("solid"), dates("layered")]).toEqual([week, []]);
  expect(orders.flat().filter(({ easy }) => easy)).toMatchObject([{ date: week[0] }]);
  await world.admin().command("setup", { stacks: "alternating" });
  await makeAll();
  expect([dates("solid"), dates("layered")]).toEqual([week, week]);

  await world.restart();
  const stocked = () => world.db.spare.count({ where: { difficulty: "easy", stacks: "layered" } });
  expect(await stocked()).toBe(READY_OF_EACH);
  const taken = await Promise.all(
    Array.from({ length: READY_OF_EACH + 1 }, () => world.services.practice.take("easy", "layered")),
  );
  expect(taken.filter(({ puzzle }) => puzzle.title === "Fair")).toHaveLength(READY_OF_EACH);
  expect(taken.find(({ puzzle }) => !puzzle.title).puzzle.hand).toBe(3);
});

test("nobody waits for the slow generator: a first Sunday is dealt easy at once, and stays as it is", async () => {
  const world = await startWorld({ at: "2027-01-10T12:00Z", realDailies: true });
  let finish = () => {};
  const held = new Promise((resolve) => {
    finish = resolve;
  });
  const orders = watchFairLane(world.services, () => held);
  await world.admin().command("setup", { channel: world.guild.general });
  world.scheduler.start();
  await world.scheduler.idle();
  expect(world.discord.messagesIn(world.guild.general)[0].text).toMatch(/Hexasort #1.*Easy.*👀 /s);
  const dealt = await world.db.puzzle.findUnique({ where: { id: "daily:2027-01-10" } });
  expect(JSON.parse(dealt.file).sight).toBe(0);
  await expect.poll(() => orders[0], { timeout: 10_000 }).toMatchObject({ date: "2027-01-10", easy: true });

  finish();
  await expect.poll(() => world.db.claim.count({ where: { key: dealt.id } }), { timeout: 10_000 }).toBe(0);
  expect(await world.db.puzzle.findUnique({ where: { id: dealt.id } })).toEqual(dealt);
});

test("a daily that the generator fails on holds up no other", async () => {
  const world = await startWorld({ realDailies: true });
  watchFairLane(world.services, async ({ easy }) => {
    if (easy) throw new Error("no such puzzle");
  });
  for (let tick = 0; tick < 4; tick++, world.clock.now += 60_000)
    await world.services.workshop.makeDaily(1).catch(() => {});
  expect(await world.db.puzzle.findMany()).toMatchObject([{ id: "daily:2027-01-05" }]);
});
