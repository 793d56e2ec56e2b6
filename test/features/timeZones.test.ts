import { IANAZone } from "luxon";
import { expect, test } from "vitest";
import { dayStart, parseDate } from "../../src/features/daily/calendar.js";
import { findTimeZone, meaningsOf, timeZoneChoices } from "../../src/features/servers/timeZones.js";

const suggestedZones = (typed) => timeZoneChoices(typed).map(({ zone }) => zone);

test.each([
  [" BERLIN ", "Europe/Berlin"],
  ["europe/berlin", "Europe/Berlin"],
  ["São Paulo", "America/Sao_Paulo"],
  ["calcutta", "Asia/Kolkata"],
  ["kyiv", "Europe/Kyiv"],
  ["utc", "UTC"],
  ["GMT", "UTC"],
  ["US/Pacific", "US/Pacific"],
  ["Mumbai", "Asia/Kolkata"],
  ["San Francisco", "America/Los_Angeles"],
  ["Portland, Maine", "America/New_York"],
  ["Washington DC", "America/New_York"],
  ["California", "America/Los_Angeles"],
  ["India", "Asia/Kolkata"],
  ["UK", "Europe/London"],
  ["Spain", "Europe/Madrid"],
  ["EST", "America/New_York"],
  ["pdt", "America/Los_Angeles"],
  ["PST", "America/Los_Angeles"],
  ["ET", "America/New_York"],
  ["CET", "Europe/Brussels"],
  ["Central European Time", "Europe/Brussels"],
  ["UTC+2", "UTC+2"],
  ["gmt −3", "UTC-3"],
  ["+05:30", "UTC+5:30"],
  ["utc+5.75", "UTC+5:45"],
  ["UTC-0", "UTC"],
])("%j names the zone %s, and suggests it first", (typed, zone) => {
  expect(findTimeZone(typed)).toBe(zone);
  expect(suggestedZones(typed)[0]).toBe(zone);
});

test.each([
  ["IST", "Asia/Kolkata", "Europe/Dublin"],
  ["CST", "America/Chicago", "Asia/Shanghai"],
  ["USA", "America/New_York", "America/Los_Angeles"],
  ["Georgia", "America/New_York", "Asia/Tbilisi"],
  ["Washington", "America/New_York", "America/Los_Angeles"],
  ["Birmingham", "Europe/London", "America/Chicago"],
])("%j is not guessed at: it may be %s or %s", (typed, ...zones) => {
  expect(findTimeZone(typed)).toBeUndefined();
  expect(meaningsOf(typed).map(({ zone }) => zone)).toEqual(expect.arrayContaining(zones));
});

test.each(["", "Etc/GMT+2", "UTC+15", "UTC+2:10", "Mars", " · "])("%j names no zone", (typed) => {
  expect(findTimeZone(typed)).toBeUndefined();
});

test("a whole name suggests nothing that merely looks like it", () => {
  expect(suggestedZones("India")).toEqual(["Asia/Kolkata"]);
  expect(suggestedZones("EST")).not.toContain("Europe/Bucharest");
  expect(suggestedZones("san").slice(0, 25)).toContain("America/Los_Angeles");
});

test("each suggestion fits Discord's limit, and works by its label and by its value", () => {
  for (const typed of ["a", "port", "IST", "united", "south g"]) {
    const choices = timeZoneChoices(typed).slice(0, 25);
    expect(choices).not.toEqual([]);
    for (const { label, zone } of choices) {
      expect(label.length).toBeLessThanOrEqual(100);
      expect([findTimeZone(label), findTimeZone(zone), IANAZone.isValidZone(zone)]).toEqual([
        zone,
        zone,
        true,
      ]);
    }
  }
});

test("an offset lies east of Greenwich if it has a plus", () => {
  const clock = { timeZone: findTimeZone("UTC+2"), hour: 0 };
  expect(dayStart(clock, parseDate("2027-07-01"))).toBe(Date.parse("2027-06-30T22:00Z"));
});
