import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../src/db/database.js";
import { lockShards, shardSetOf } from "../../src/db/shardLock/lockShards.js";
import { overlap } from "../../src/db/shardLock/shardSet.js";
import { scratchDatabase } from "../support/database.js";

const shards = (count, ...ids) => shardSetOf("bot.a.b", { count, ids });

test("shards overlap exactly when some server is on both", () => {
  const all = [1, 2, 3, 4, 6].flatMap((count) => Array.from({ length: count }, (_, id) => [count, id]));
  for (const [count, id] of all) {
    for (const [otherCount, otherId] of all) {
      const meet = Array.from(
        { length: 12 },
        (_, n) => n % count === id && n % otherCount === otherId,
      ).includes(true);
      expect(overlap(shards(count, id), shards(otherCount, otherId))).toBe(meet);
    }
  }
});

test("a share has one holder at a time", async () => {
  const location = await scratchDatabase();
  const db = await openDatabase(location);
  const holds = [];
  onTestFinished(() => Promise.all(holds.map((hold) => hold.release())).then(() => db.$disconnect()));
  const take = (share) =>
    lockShards(location, db, share, () => {}).then(
      (hold) => holds.push(hold) && "taken",
      (error) => error.message,
    );
  const refused = expect.stringContaining(`already running on this database (process ${process.pid} on `);

  expect(await take(shards(4, 0, 1))).toBe("taken");
  const [twins, ...others] = await Promise.all([
    Promise.all([take(shards(4, 2)), take(shards(4, 2))]),
    take(shardSetOf("bot.reset.token")),
    take(shards(8, 4)),
    take(shards(8, 3)),
    take(shardSetOf("other.a.b")),
  ]);
  expect(twins.sort()).toEqual([refused, "taken"]);
  expect(others).toEqual([refused, refused, "taken", "taken"]);

  const successor = take(shards(4, 1));
  await holds[0].release();
  expect(await successor).toBe("taken");
});
