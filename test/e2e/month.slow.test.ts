import { expect, test } from "vitest";
import { DAY_MS, HOUR_MS } from "../../src/services/days/calendar.js";
import { startWorld } from "../support/world.js";

const time = (text) => Date.parse(`2027-${text}Z`);
const FIRST_DATE = time("03-10T00:00");
const OUTAGE = { from: time("03-20T10:00"), to: time("03-22T10:00") };
const END = time("04-09T12:00");

/** Hours ahead of UTC, written out so that the test does not ask the code under test. */
const SERVERS = [
  // 02:00 comes twice on 4 April.
  { timezone: "auckland", hour: 2, offset: (date) => (date <= time("04-04T00:00") ? 13 : 12) },
  { timezone: "Asia/Kolkata", hour: 0, offset: () => 5.5 },
  // There is no 02:00 on 28 March: the day turns at 03:00.
  { timezone: "berlin", hour: 2, offset: (date) => (date <= time("03-28T00:00") ? 1 : 2) },
  { timezone: "los angeles", hour: 18, offset: (date) => (date < time("03-14T00:00") ? -8 : -7) },
];

function turnOf({ hour, offset }, number) {
  const date = FIRST_DATE + (number - 1) * DAY_MS;
  return date + (hour - offset(date)) * HOUR_MS;
}

function numberAt(server, now) {
  let number = 1;
  while (turnOf(server, number + 1) <= now) number++;
  return number;
}

function streakEnding(numbers, last) {
  let length = 0;
  while (numbers.has(last - length)) length++;
  return length;
}

test("thirty days in four zones, with daylight saving, restarts and a two-day outage", {
  timeout: 300_000,
}, async () => {
  const world = await startWorld({ at: "2027-03-10T12:00Z" });
  const { clock, discord } = world;
  const servers = [];
  for (const settings of SERVERS) {
    const guild = discord.addGuild();
    await world
      .admin(guild)
      .command("setup", { channel: guild.general, timezone: settings.timezone, hour: settings.hour });
    const member = (name, hints, plays) => ({
      player: world.player(name).in(guild.general),
      hints,
      plays,
      won: new Set(),
    });
    const members = [member("fitful", 0, (number) => number % 4 !== 0), member("daily", 1, () => true)];
    servers.push({ ...settings, guild, members, seen: [] });
  }

  for (let step = 0; clock.now < END; step++, clock.now += HOUR_MS / 2) {
    if (clock.now >= OUTAGE.from && clock.now < OUTAGE.to) {
      await world.stop();
      continue;
    }
    if (!world.app) await world.start();
    else if (step % 211 === 210) await world.restart();
    await world.passDays(0);
    await world.tick();

    for (const server of servers) {
      const number = numberAt(server, clock.now);
      const isNew = server.seen.at(-1) !== number;
      if (isNew) server.seen.push(number);
      const posts = discord.messagesIn(server.guild.general);
      expect(posts.length, `${server.timezone} at ${new Date(clock.now).toISOString()}`).toBe(
        server.seen.length,
      );
      if (!isNew) continue;

      const [today, recap] = posts.at(-1).embeds.toReversed();
      expect(today.title).toBe(`Hexasort #${number}`);
      if (number > 1) {
        const winners = server.members
          .filter(({ won }) => won.has(number - 1))
          .map(({ player }) => player.user.name);
        const named = recap.description.match(/fitful|daily/g) ?? [];
        expect(named).toEqual([...winners.slice(0, 1), ...winners]);
        expect(Number(/streak: \*\*(\d+)/.exec(recap.description)?.[1] ?? 0)).toBe(
          streakEnding(server.members[1].won, number - 1),
        );
      }
      for (const { player, hints, plays, won } of server.members) {
        if (!plays(number)) continue;
        expect((await world.winToday(player, hints)).content).toContain(
          `Hexasort #${number} · score ${hints}`,
        );
        won.add(number);
      }
    }
  }

  for (const { members, seen } of servers) {
    const today = seen.at(-1);
    expect(today - seen.length, "days lost to the outage").toBe(1);
    const points = ({ won, hints }, from) =>
      [...won].filter((number) => number >= from).length * (10 - hints);
    for (const member of members) {
      const { player, won } = member;
      const current = streakEnding(won, won.has(today) ? today : today - 1);
      const best = Math.max(...[...won].map((number) => streakEnding(won, number)));
      expect((await player.command("stats")).content).toContain(
        `Current streak **${current} days** · best **${best} days**`,
      );
      // Daily #27 is on Monday 5 April.
      for (const [period, from] of [
        ["week", 27],
        ["all", 1],
      ]) {
        const medal = members.some((other) => points(other, from) > points(member, from)) ? "🥈" : "🥇";
        const { text } = await player.command("leaderboard", { period });
        expect(text).toContain(`${medal} ${player.user.name} · **${points(member, from)} points**`);
      }
    }
  }
});
