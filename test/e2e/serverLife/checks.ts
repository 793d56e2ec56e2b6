// Compares what Discord shows with the recount. Each failure begins with the name of its check.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { DAY, dateOf, mondayOf, monthBefore, monthOf } from "./calendar.js";
import { champions, dayBoard, race, serverStreak, totalRows } from "./recount.js";
import { dayBoardIn, isMovedNote, postIn, raceIn, rowsIn } from "./shown.js";

const DAYS_POSTS_FOLLOW = 35;
const DAYS_CHALLENGES_FOLLOW = 28;

const schema = readFileSync(new URL("../../../prisma/schema.prisma", import.meta.url), "utf8");
const MODELS = [...schema.matchAll(/^model (\w)(\w+)/gm)].map(
  ([, first, rest]) => first.toLowerCase() + rest,
);

/** A nickname is a name with "-a", "-b" and so on after it. */
const withoutNicknames = (value) => JSON.parse(JSON.stringify(value).replace(/([A-Z][a-z]+)-[a-z]+/g, "$1"));

function expectedPost(model, day) {
  const { calendar, settings } = model;
  const isToday = day === calendar.today;
  const board = dayBoard(model, day);
  const hasPlayers = board.rows.length + board.playing + board.gaveUp > 0;
  const hasRecap = day > calendar.firstDay;
  const isFirstOfMonth = ![...model.posts.values()].some(
    (post) => post.day < day && post.day >= monthOf(day),
  );
  const crowned = isFirstOfMonth ? champions(model, day) : [];
  return {
    ownPuzzle: model.scheduled.get(day)?.title,
    nextAt: isToday ? calendar.endOf(day) : undefined,
    isOver: !isToday,
    soFar: isToday && settings.isLive && settings.place && hasPlayers ? board : undefined,
    recap: hasRecap ? dayBoard(model, day - 1) : undefined,
    streak: hasRecap ? serverStreak(model, day - 1) : undefined,
    crown: crowned[0] && {
      names: crowned.map(({ player }) => player.shownAs).sort(),
      points: crowned[0].points,
      wins: crowned[0].wins,
    },
  };
}

function checkPosts(life) {
  const { model, guild } = life;
  const { today } = model.calendar;
  const posts = life.standingPosts().filter(({ day }) => day > today - DAYS_POSTS_FOLLOW);
  const whole = posts.filter(({ message }) => !isMovedNote(message));
  if (whole.length < posts.length) life.note("saw a moved note");
  const dates = whole.map(({ day }) => dateOf(day));
  expect(dates, "one post a day").toEqual([...new Set(dates)]);

  const { place } = model.settings;
  const deleted = model.deletedPost?.day === today ? model.deletedPost : undefined;
  const placeIds = whole.filter(({ day }) => day === today).map(({ placeId }) => placeId);
  if (deleted && !deleted.mayReturn) {
    expect(placeIds, "a deleted post stays deleted").toEqual([]);
    life.note("saw a post stay deleted");
  } else if (place && (!deleted || placeIds.length > 0)) {
    expect(placeIds, `today's post is in ${place.name}`).toEqual([place.id]);
    if (place.thread) life.note("saw a post in a thread");
  }

  for (const { day, message, mention } of whole) {
    const expected = expectedPost(model, day);
    const loosened = day === today ? (post) => post : withoutNicknames;
    expect(loosened(postIn(message)), `the post of ${dateOf(day)}`).toEqual(loosened(expected));
    if (expected.crown) life.note("saw a crown");
    if (expected.soFar) life.note("saw today so far");
    if (expected.recap?.late) life.note("saw a late game in a recap");
    if (expected.recap?.struck) life.note("saw a strike in a recap");
    if (expected.streak?.days > 1) life.note("saw a streak");
    if (!guild.roles.some(({ id }) => id === mention)) continue;
    expect(message.mentionRoles, `the mention of ${dateOf(day)}`).toEqual([mention]);
    if (message.editedAt) life.note("saw a mention survive an edit");
  }
}

function checkRoles(life) {
  const { model, discord, guild } = life;
  const crowned = champions(model, model.calendar.today).map(({ player }) => player);
  for (const role of model.championRoles) {
    const holders = discord.holdersOf(guild, role).map(({ name }) => name);
    model.givenByHand = model.givenByHand.filter(
      (gift) => gift.role !== role || !gift.isInDoubt || holders.includes(gift.player.name),
    );
    const byHand = model.givenByHand.filter((gift) => gift.role === role).map(({ player }) => player);
    const byRight = role === model.settings.champion ? crowned : [];
    const expected = [...new Set([...byRight, ...byHand])].map(({ name }) => name);
    expect(holders.sort(), `the holders of ${role.name}`).toEqual(expected.sort());
    if (byRight.length > 0) life.note("saw a champion hold the role");
    if (byHand.length > 0) life.note("saw a role kept that was given by hand");
  }
}

async function checkChallenges(life) {
  const { model, discord } = life;
  for (const challenge of model.challenges) {
    if (challenge.isGone || model.clock.now >= challenge.closesAt + DAYS_CHALLENGES_FOLLOW * DAY) continue;
    let message = discord.messages.get(challenge.id);
    if (challenge.isUnseen) {
      // Made where the bot could not look, it changes only at a press.
      if (!message.buttons.some(({ label }) => label === "Update")) continue;
      life.reopen(challenge.place);
      message = await life.owner.in(challenge.place).press(message, "Update");
    }
    const [shown, expected] = [raceIn(message), race(model, challenge)];
    // Discord does not tell the bot that a rematch's message was deleted.
    if (challenge.rematch?.isGone) expected.hasRematch = shown.hasRematch;
    expect(shown, `the challenge that closes at ${new Date(challenge.closesAt).toISOString()}`).toEqual(
      expected,
    );
    if (expected.winners?.length > 0) life.note("saw a challenge's winner");
    if (expected.rows.some((row) => row.includes("A former player"))) life.note("saw a former player");
  }
}

async function checkForgotten(life) {
  const forgotten = life.model.players.filter(({ isForgotten }) => isForgotten);
  if (forgotten.length === 0) return;
  const { db } = life.world;
  const naming = [];
  for (const table of MODELS) {
    for (const row of await db[table].findMany()) {
      const text = JSON.stringify(row);
      const isNamed = ({ name, actor }) =>
        text.includes(actor.user.id) || new RegExp(`"${name}["-]`).test(text);
      if (forgotten.some(isNamed)) naming.push(`${table} ${text}`);
    }
  }
  expect(naming, "rows of those who deleted their data").toEqual([]);
  life.note("saw no row of a deleted player");
}

async function checkBoards(life) {
  const { model, owner } = life;
  const { today, firstDay } = model.calendar;
  const shown = await owner.command("leaderboard");
  expect(dayBoardIn(shown.text), "the board of today").toEqual(dayBoard(model, today));
  const periods = {
    week: (day) => mondayOf(day) === mondayOf(today),
    month: (day) => monthOf(day) === monthOf(today),
    all: () => true,
  };
  for (const [period, isCounted] of Object.entries(periods)) {
    const board = await owner.command("leaderboard", { period });
    expect(rowsIn(board.text), `the board of the period "${period}"`).toEqual(totalRows(model, isCounted));
    if (period !== "month" || monthOf(today) <= firstDay) continue;
    const before = await owner.press(board, board.buttons[0].label);
    const expected = totalRows(model, (day) => monthOf(day) === monthBefore(today));
    expect(rowsIn(before.text), "the board of last month").toEqual(expected);
    life.note("saw last month's board");
  }
}

export async function checkAll(life) {
  checkPosts(life);
  checkRoles(life);
  await checkForgotten(life);
  await checkChallenges(life);
  // Last, since showing a board makes the bot ask who is a member, which could mend what the jobs have missed.
  await checkBoards(life);
  const errors = life.world.logs.filter((line) => /"level":(50|60|"error"|"fatal")/.test(line));
  expect(errors, "errors in the log").toEqual([]);
}
