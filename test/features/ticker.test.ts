import cron from "node-cron";
import { pino } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { DAY_MS, HOUR_MS } from "../../src/features/daily/calendar.js";
import { Ticker } from "../../src/runtime/jobs/ticker.js";

function startedAt(time) {
  vi.stubEnv("TZ", "Europe/Berlin");
  vi.useFakeTimers({ now: Date.parse(time) });
  const tick = vi.fn();
  const debug = vi.fn();
  const ticker = new Ticker(tick, Object.assign(pino({ level: "silent" }), { debug }));
  ticker.start();
  onTestFinished(() => {
    ticker.stop();
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });
  const ticksIn = async (ms) => {
    tick.mockClear();
    await vi.advanceTimersByTimeAsync(ms);
    return tick.mock.calls.length;
  };
  return { ticker, ticksIn, debug };
}

test.each(["2027-10-30T23:59:03Z", "2027-10-31T00:59:03Z", "2027-10-31T01:59:03Z", "2027-03-28T00:59:03Z"])(
  "it ticks on while the host's zone changes its clocks, from %s",
  async (time) => {
    // The guard may tick once more as it takes over.
    expect(await startedAt(time).ticksIn(120_000)).toBeOneOf([12, 13]);
    expect(cron.getTasks().size).toBe(time.includes("31T00") ? 0 : 1);
  },
);

test.each([-HOUR_MS, -365 * DAY_MS, HOUR_MS, 365 * DAY_MS])(
  "it ticks on after a step of %i ms, goes through no missed tick, and stops when told",
  async (step) => {
    const { ticker, ticksIn, debug } = startedAt("2027-01-04T12:00:03Z");
    expect(await ticksIn(30_000)).toBe(3);
    vi.setSystemTime(Date.now() + step);
    expect(await ticksIn(10_000)).toBeGreaterThan(0);
    expect(await ticksIn(60_000)).toBe(6);
    expect(debug).not.toHaveBeenCalled();
    ticker.stop();
    expect(await ticksIn(60_000)).toBe(0);
  },
);
