import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../src/db/database.js";
import { lockShards, shardSetOf } from "../../src/db/shardLock/lockShards.js";
import { PATIENTLY } from "../faults/harness.js";
import { scratchPostgres } from "../support/database.js";

const SHARDS = shardSetOf("bot.a.b");

async function setUp() {
  const location = await scratchPostgres();
  const db = await openDatabase(location);
  onTestFinished(() => db.$disconnect());
  const losses = [];
  const hold = async () => {
    const held = await lockShards(location, db, SHARDS, (error) => losses.push(error.message));
    onTestFinished(() => held.release());
  };
  /** Its end is far off, as after the server's clock has gone back. */
  const elsewhere = {
    holder: JSON.stringify({ ...SHARDS, host: "elsewhere", pid: 1, machine: "other", run: "1" }),
    until: new Date("2100-01-01"),
  };
  return { db, hold, losses, elsewhere };
}

test("the lease of a machine that has stopped renewing it is taken over", async () => {
  const { db, hold, elsewhere } = await setUp();
  await db.shardLease.create({ data: elsewhere });
  await hold();
  expect(await db.shardLease.findMany()).toMatchObject([
    { holder: expect.stringContaining(`"pid":${process.pid},`) },
  ]);
});

test("a process whose lease has gone takes it again, unless another has it", async () => {
  const { db, hold, losses, elsewhere } = await setUp();
  await hold();
  await db.shardLease.deleteMany();
  await expect.poll(() => db.shardLease.count(), PATIENTLY).toBe(1);
  expect(losses).toEqual([]);

  await db.$transaction([db.shardLease.deleteMany(), db.shardLease.create({ data: elsewhere })]);
  await expect.poll(() => losses[0], PATIENTLY).toContain("process 1 on elsewhere");
});
