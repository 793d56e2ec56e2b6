import { expect, onTestFinished, test, vi } from "vitest";
import { openDatabase } from "../../src/db/database.js";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../src/features/daily/calendar.js";
import {
  cancelJob,
  dropFinishedJobs,
  JOB_LOCK_MS,
  lockJob,
  scheduleJob,
} from "../../src/runtime/jobs/queue.js";
import { JobRunner } from "../../src/runtime/jobs/runner.js";
import { Busy } from "../../src/runtime/refusal.js";
import { scratchDatabase } from "../support/database.js";

const JOB = { kind: "test", key: "1" };
const DEFAULTS = { priority: "normal", turnMs: 10, retry: { firstMs: MINUTE_MS, longestMs: 4 * MINUTE_MS } };

async function setUp(definition = {}, others = {}) {
  const db = await openDatabase(await scratchDatabase());
  onTestFinished(() => db.$disconnect());
  const clock = { now: Date.parse("2027-01-04T12:00Z") };
  const context = { db, now: () => clock.now, log: { error: vi.fn(), debug() {} } };
  const run = vi.fn(async () => ({}));
  const newRunner = (serves = () => true) =>
    new JobRunner(context, {
      definitions: { test: { ...DEFAULTS, run, ...definition }, ...others },
      beforeJobs: [],
      shards: { share: 1, serves },
    });
  const tick = async (runner) => {
    runner.tick();
    await runner.idle();
  };
  const runner = newRunner();
  /** Returns how often the handler ran in one tick. */
  const runsAfter = async (ms) => {
    const before = run.mock.calls.length;
    clock.now += ms;
    await tick(runner);
    return run.mock.calls.length - before;
  };
  return { db, clock, context, run, newRunner, tick, runsAfter };
}

test("a job runs once however often it is scheduled, and not at all if its transaction fails", async () => {
  const { db, runsAfter } = await setUp();
  const failing = db.$transaction(async (tx) => {
    await scheduleJob(tx, JOB);
    throw new Error("rolled back");
  });
  await expect(failing).rejects.toThrow("rolled back");
  expect(await runsAfter(0)).toBe(0);
  await scheduleJob(db, JOB);
  await scheduleJob(db, JOB);
  expect([await runsAfter(0), await runsAfter(DAY_MS), await db.job.count()]).toEqual([1, 0, 0]);
});

test("a job runs at the time that it is given, and again at the time that it returns", async () => {
  const { db, clock, run, runsAfter } = await setUp();
  await scheduleJob(db, JOB, { at: clock.now + HOUR_MS, now: clock.now });
  run.mockResolvedValueOnce({ runAgainAt: clock.now + 2 * HOUR_MS });
  const waits = [HOUR_MS - 1, 1, HOUR_MS - 1, 1, DAY_MS];
  for (const [index, ms] of waits.entries()) expect(await runsAfter(ms)).toBe(index % 2);
});

test.each([
  ["is done", {}],
  ["asks for a later run", { runAgainAt: Date.parse("2028-01-01") }],
])("a job that is scheduled while it runs, and %s, runs again at the next tick", async (_, result) => {
  const { db, run, runsAfter } = await setUp();
  run.mockImplementationOnce(() => scheduleJob(db, JOB).then(() => result));
  await scheduleJob(db, JOB);
  expect([await runsAfter(0), await runsAfter(0), await runsAfter(0)]).toEqual([1, 1, 0]);
});

test("a job that is cancelled while it runs leaves no row", async () => {
  const { db, run, runsAfter } = await setUp();
  run.mockImplementationOnce(() => cancelJob(db, JOB).then(() => ({ failed: true })));
  await scheduleJob(db, JOB);
  expect([await runsAfter(0), await db.job.count()]).toEqual([1, 0]);
});

test("the delay after a failure doubles up to a limit, and scheduling does not shorten it", async () => {
  const { db, context, run, runsAfter } = await setUp();
  run.mockRejectedValue(new Error("broken"));
  await scheduleJob(db, JOB);
  await runsAfter(0);
  for (const minutes of [1, 2, 4, 4]) {
    await scheduleJob(db, JOB);
    expect([await runsAfter(minutes * MINUTE_MS - 1), await runsAfter(1)]).toEqual([0, 1]);
  }
  expect(context.log.error).toHaveBeenCalledTimes(5);
});

test("a job that meets a full queue is tried at the next tick, and is no error", async () => {
  const { db, context, run, runsAfter } = await setUp();
  run.mockRejectedValueOnce(new Busy());
  await scheduleJob(db, JOB);
  expect([await runsAfter(0), await runsAfter(0), await runsAfter(0)]).toEqual([1, 1, 0]);
  expect(context.log.error).not.toHaveBeenCalled();
});

test("a cooldown gathers the next runs into one, and its row goes afterwards", async () => {
  const { db, context, run, runsAfter } = await setUp({ cooldownMs: MINUTE_MS });
  run.mockResolvedValue({ usedTurn: true });
  await scheduleJob(db, JOB);
  await runsAfter(0);
  await dropFinishedJobs(context);
  await scheduleJob(db, JOB);
  expect([await runsAfter(MINUTE_MS - 1), await runsAfter(1), await runsAfter(MINUTE_MS)]).toEqual([0, 1, 0]);
  await dropFinishedJobs(context);
  expect(await db.job.count()).toBe(0);
});

test("the job of a process that died runs when its lock ends", async () => {
  const { db, context, runsAfter } = await setUp();
  await scheduleJob(db, JOB);
  await lockJob(context, JOB);
  expect([await runsAfter(JOB_LOCK_MS - 1), await runsAfter(1)]).toEqual([0, 1]);
});

test("two processes run each job once, and leave a server's jobs to the process that has it", async () => {
  const { db, run, newRunner, tick } = await setUp();
  const keys = [..."abcdefgh"];
  for (const key of keys) await scheduleJob(db, { kind: "test", key });
  await scheduleJob(db, { kind: "test", key: "elsewhere", guildId: "7" });
  await Promise.all([1, 2].map(() => tick(newRunner(() => false))));
  expect(run.mock.calls.flat().sort()).toEqual(keys);
  await tick(newRunner((guildId) => guildId === "7"));
  expect(run).toHaveBeenLastCalledWith("elsewhere");
});

test("jobs of high priority begin first", async () => {
  const order = [];
  const noting = (name) => async () => order.push(name) && { usedTurn: true };
  const { db, runsAfter } = await setUp(
    { run: noting("normal") },
    { urgent: { ...DEFAULTS, priority: "high", turnMs: 500, run: noting("high") } },
  );
  await scheduleJob(db, JOB);
  for (const key of "abc") await scheduleJob(db, { kind: "urgent", key });
  await runsAfter(0);
  expect(order).toEqual(["high", "high", "high", "normal"]);
});

test("a time from a clock that was ahead is worked out anew, even if the clock went back during the run", async () => {
  const { db, clock, run, runsAfter } = await setUp();
  const tomorrow = async () => ({ runAgainAt: clock.now + DAY_MS });
  run.mockImplementation(tomorrow);
  await scheduleJob(db, JOB);
  expect([await runsAfter(365 * DAY_MS), await runsAfter(-365 * DAY_MS), await runsAfter(0)]).toEqual([
    1, 1, 0,
  ]);

  run.mockImplementationOnce(() =>
    tomorrow().finally(() => {
      clock.now -= 365 * DAY_MS;
    }),
  );
  expect([await runsAfter(365 * DAY_MS), await runsAfter(0), await runsAfter(0)]).toEqual([1, 1, 0]);
});
