import fc from "fast-check";
import { expect, test } from "vitest";
import { DAY_MS, dateOf, dayAt, dayStart, mondayOf, parseDate } from "../../src/features/daily/calendar.js";
import { timeZoneChoices } from "../../src/features/servers/timeZones.js";

test.each([
  ["Europe/Berlin", 2, "2027-03-28", "2027-03-28T01:00Z"],
  ["Europe/Berlin", 2, "2027-10-31", "2027-10-31T00:00Z"],
  ["America/Santiago", 0, "2027-09-05", "2027-09-05T04:00Z"],
  ["Asia/Kathmandu", 0, "2027-01-04", "2027-01-03T18:15Z"],
])("in %s at %i o'clock, %s starts at %s", (timeZone, hour, date, start) => {
  expect(dayStart({ timeZone, hour }, parseDate(date))).toBe(Date.parse(start));
});

test("in every zone and at every hour, each moment lies in its day, which is over within three days of UTC's", () => {
  const zones = fc.constantFrom(...timeZoneChoices("").map(({ zone }) => zone));
  const times = fc.integer({ min: Date.parse("2026-01-01"), max: Date.parse("2036-01-01") });
  const property = fc.property(zones, fc.nat(23), times, (timeZone, hour, time) => {
    const clock = { timeZone, hour, floorDay: 0 };
    const day = dayAt(clock, time);
    expect(dayStart(clock, day)).toBeLessThanOrEqual(time);
    expect(dayStart(clock, day + 1)).toBeGreaterThan(time);
    expect(dayStart(clock, day + 1)).toBeLessThan((day + 3) * DAY_MS);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("weeks run from Monday to Sunday", () => {
  const mondays = ["2027-01-03", "2027-01-04", "2027-01-10"].map((date) => dateOf(mondayOf(parseDate(date))));
  expect(mondays).toEqual(["2026-12-28", "2027-01-04", "2027-01-04"]);
});
