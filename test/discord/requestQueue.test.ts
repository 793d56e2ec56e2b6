import { setImmediate as turn } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { pieces } from "../../src/discord/fallback.js";
import { identifyWaitMs } from "../../src/discord/identifyBudget.js";
import { Latency } from "../../src/discord/latency.js";
import { Limiter } from "../../src/runtime/limiter.js";
import { Busy } from "../../src/runtime/refusal.js";
import { RequestQueue } from "../../src/runtime/requestQueue.js";

/** A queue on a clock that only its jobs move. */
function machine(jobMs) {
  const clock = { now: 0 };
  const queue = new RequestQueue(() => clock.now);
  const served = [];
  const offer = (line) => {
    if (!queue.hasRoom(line)) return undefined;
    const since = clock.now;
    return queue.run(line, async () => {
      served.push({ line, since, waited: clock.now - since });
      clock.now += jobMs;
    });
  };
  return { clock, queue, served, offer };
}

describe("the backlog", () => {
  test.each([2, 10])(
    "at twice the rate of jobs of %i ms, half are refused and the wait stays short",
    async (jobMs) => {
      const { clock, served, offer } = machine(jobMs);
      let refused = 0;
      while (clock.now < 20_000) {
        for (let offered = 0; offered < 2; offered++) refused += Number(!offer("moves"));
        await turn();
      }
      expect(refused / served.length).toBeCloseTo(1, 1);
      expect(Math.max(...served.map(({ waited }) => waited))).toBeLessThan(3000);
      expect(Math.max(...served.slice(-100).map(({ waited }) => waited))).toBeLessThan(500);
    },
  );

  test("a thousand at once are all served, and a move does not wait behind them", async () => {
    const { served, offer } = machine(20);
    await Promise.all([...Array.from({ length: 1000 }, () => offer("others")), offer("moves")]);
    expect(served).toHaveLength(1001);
    expect(served.find(({ line }) => line === "moves").waited).toBeLessThanOrEqual(20);
  });

  test("on a machine too slow for them, those who have waited too long are told", async () => {
    const { served, offer } = machine(1000);
    const fates = await Promise.allSettled(Array.from({ length: 100 }, () => offer("others")));
    expect(served).toHaveLength(26);
    expect(fates.filter(({ reason }) => reason instanceof Busy)).toHaveLength(74);
  });

  test("a job whose acknowledgement is refused never runs, nor do those that wait at a stop", async () => {
    const { queue, served, offer } = machine(1);
    await expect(queue.run("moves", () => served.push(1), Promise.reject(new Error("late")))).rejects.toThrow(
      "late",
    );
    const waiting = offer("others");
    queue.close();
    await expect(waiting).rejects.toBeInstanceOf(Busy);
    expect([served, queue.waitMs("moves")]).toEqual([[], 0]);
  });
});

test.each([0, 3e10, -3e10])("an interaction's age is known with the host's clock off by %i ms", (off) => {
  let steady = 0;
  const discordNow = () => 1.8e12 + off + steady;
  const ages = new Latency(() => steady);
  ages.ageMs(discordNow() - 50);
  steady += 60_000;
  expect(ages.ageMs(discordNow() - 50)).toBe(0);
  expect(ages.ageMs(discordNow() - 4050)).toBeCloseTo(4000, -2);
});

test.each([1, 4, 40])(
  "%i shards that keep losing their sessions never overdraw the day's logins",
  (shardCount) => {
    const day = 86_400_000;
    let remaining = 1000;
    const shards = Array.from({ length: shardCount }, () => ({ at: 0, last: -Infinity }));
    let latest = 0;
    for (let shard = shards[0]; shard.at < day; shard = shards.reduce((a, b) => (b.at < a.at ? b : a))) {
      const limit = { total: 1000, remaining, reset_after: day - shard.at };
      const waitMs = identifyWaitMs(limit, shardCount, shard.at - shard.last);
      if (waitMs === 0) [remaining, shard.last, latest] = [remaining - 1, shard.at, shard.at];
      shard.at += Math.ceil(waitMs) || 5000;
    }
    expect(remaining).toBeGreaterThanOrEqual(0);
    expect(latest).toBeGreaterThan(0.8 * day);
  },
);

test("a limit recovers after a clock that was ahead is set back", () => {
  let now = 1e12;
  const limiter = new Limiter({ burst: 1, perMinute: 60 }, () => now);
  limiter.take("a");
  now = 0;
  expect(limiter.take("a")).toBe(1);
  now = 1000;
  expect(limiter.take("a")).toBe(0);
});

test("long text is cut into pieces that lose no word", () => {
  const text = `${"word ".repeat(700)}\n${"🟩".repeat(1500)}`;
  const parts = pieces(text, 2000);
  expect(parts.every((part) => part.length <= 2000 && part.isWellFormed())).toBe(true);
  expect(parts.join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
});
