import { expect, test } from "vitest";
import { DAY_MS, HOUR_MS, utcDay } from "../../src/features/daily/calendar.js";
import { streaksOf } from "../../src/features/leaderboard/streaks.js";
import { addChampionRole } from "../support/roles.js";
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

/** The dailies that were running in some zone during the outage. */
const isForgiven = (number) => number >= 10 && number <= 13;

function streakEnding(numbers, last) {
  let length = 0;
  for (let number = last; numbers.has(number) || isForgiven(number); number--)
    length += Number(numbers.has(number));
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
    // A month of hourly member checks would take half an hour at the gateway's real pace.
    await world.db.job.deleteMany({ where: { kind: "members" } });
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

test("a month and a day in two zones, with restarts, a deleted post, refused edits, lost rights and a tie", {
  timeout: 300_000,
}, async () => {
  // At 09:00 UTC both have the same date. Auckland turns to the next at 11:00.
  const world = await startWorld({ at: "2026-12-31T09:00Z" });
  const { clock, discord } = world;
  const open = async (timezone, players) => {
    const guild = discord.addGuild();
    const roles = addChampionRole(world, guild);
    await roles.admin.command("setup", { channel: guild.general, timezone, champion: roles.champion });
    const members = Object.entries(players).map(([name, habits]) => ({
      player: world.player(name).in(guild.general),
      ...habits,
    }));
    const posts = () => discord.messagesIn(guild.general).filter(({ cause }) => !cause);
    return { guild, members, posts, ...roles };
  };
  // Date 0 is 31 December, and date 32 is 1 February.
  const auckland = await open("auckland", {
    Ada: { hints: 0, plays: (date) => date !== 10 },
    Ben: { hints: 0, plays: (date) => date !== 0 && date !== 3 },
  });
  const pacific = await open("los angeles", {
    Cy: { hints: 1, plays: (date) => date > 0 },
    Dee: { hints: 0, plays: (date) => date % 8 === 0 },
  });
  const after = async (ms) => {
    clock.now += ms;
    await world.tick();
  };
  const events = {
    5: () => discord.messages.delete(pacific.posts().at(-1)),
    8: () => discord.injectFault({ route: "editPost", answer: 30046, times: 2 }),
    9: () => discord.injectFault({ route: "editPost", answer: 50013, times: 2 }),
    12: () => discord.denyBot(auckland.guild.general, ["AttachFiles", "EmbedLinks"]),
    13: () => discord.denyBot(auckland.guild.general, []),
    31: () => discord.setRole(pacific.guild, "bot", pacific.botRole, false),
  };

  for (let date = 0; date <= 32; date++, clock.now += 21 * HOUR_MS) {
    await world.passDays(0);
    await after(0);
    events[date]?.();
    const played = [];
    for (const server of [auckland, pacific]) {
      const members = server.members.filter(({ plays }) => plays(date));
      for (const { player, hints } of members) await world.winToday(player, hints);
      played.push([server, members]);
    }
    await after(60_000);
    if (date % 4 === 0) await world.restart();
    await after(HOUR_MS - 60_000);
    for (const [server, members] of played) {
      const isDeleted = server === pacific && date >= 5;
      expect(server.posts(), `date ${date}`).toHaveLength(date + (isDeleted ? 0 : 1));
      if (isDeleted && date === 5) continue;
      const soFar = server.posts().at(-1).text.split("Today so far")[1] ?? "";
      expect(soFar.match(/\w+ · \*\*\d+/g)?.sort() ?? [], `date ${date}`).toEqual(
        members.map(({ player, hints }) => `${player.user.name} · **${10 - hints}`),
      );
    }
    if (date === 1) expect([auckland.holders(), pacific.holders()]).toEqual([["Ada"], ["Dee"]]);
    if (date === 32) break;
    await after(2 * HOUR_MS);
    // Auckland has crowned January, and Los Angeles has yet to.
    if (date === 31)
      expect([auckland, pacific].map(({ posts }) => posts().at(-1).text.includes("Champion"))).toEqual([
        true,
        false,
      ]);
  }

  const crowns = ({ posts }) => posts().flatMap(({ text }) => /\*\*.*the month.*?wins?\./.exec(text) ?? []);
  expect(crowns(auckland)).toEqual([
    "**Ada** won the month, with 10 points from 1 win.",
    "**Ada and Ben** share the month, each with 300 points from 30 wins.",
  ]);
  expect(crowns(pacific)).toEqual([
    "**Dee** won the month, with 10 points from 1 win.",
    "**Cy** won the month, with 279 points from 31 wins.",
  ]);
  expect([auckland.holders(), pacific.holders()]).toEqual([["Ada", "Ben"], ["Dee"]]);
  expect((await pacific.admin.command("setup")).content).toContain("I need Manage Roles");
  discord.setRole(pacific.guild, "bot", pacific.botRole);
  await pacific.admin.command("setup");
  await after(HOUR_MS);
  expect(pacific.holders()).toEqual(["Cy"]);

  // A freeze covered Ada's missed day. Ben had none yet.
  const streakOf = async ({ player }) =>
    (await streaksOf(world.db, player.user.id, utcDay(time("02-01T00:00")))).current;
  expect(await Promise.all(auckland.members.map(streakOf))).toEqual([32, 29]);
  const sent = (route) => discord.requests.filter((request) => request.route === route);
  expect(sent("post").filter(({ path }) => path.includes(pacific.guild.general.id))).toHaveLength(33);
  expect(sent("openDm")).toEqual([]);
  for (const { body } of sent("editPost")) expect(body.allowed_mentions).toEqual({ parse: [], roles: [] });

  discord.removeBot(auckland.guild);
  await expect.poll(() => world.db.server.count({ where: { removedAt: null } })).toBe(1);
  await world.passDays(30);
  await world.services.servers.dropRemoved();
  for (const model of ["liveMessage", "championRole", "roleGrant", "standing"])
    expect(await world.db[model].count({ where: { guildId: auckland.guild.id } }), model).toBe(0);
});
