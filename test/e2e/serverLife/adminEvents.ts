// What admins ask of the bot: /setup, /result and /puzzle.
import { expect } from "vitest";
import { asFile, PAIR } from "../../support/world.js";
import { dateOf, monthOf } from "./calendar.js";
import { playAcross } from "./playEvents.js";
import { champions, outcomeOf } from "./recount.js";

const ZONES = [
  "UTC",
  "Europe/Berlin",
  "America/New_York",
  "Asia/Kathmandu",
  "Pacific/Kiritimati",
  "Pacific/Honolulu",
];

/** Whether the bot took the settings. It may refuse only while it lacks rights. */
async function setup(life, what, options) {
  await life.heard();
  const { text } = await life.owner.command("setup", options);
  const isTaken = /\*\*(Saved|I have noted that)/.test(text);
  if (!life.troubles.some(({ takesRights }) => takesRights))
    expect(isTaken, `/setup said: ${text}`).toBe(true);
  const details = Object.entries(options).map(([name, value]) => `${name}:${value.name ?? value}`);
  life.note(isTaken ? what : "was refused", details.join(" "));
  if (!isTaken) return false;
  life.model.deletedPost = undefined;
  life.hasFreshSetup = true;
  return true;
}

export async function chooseChannel(life) {
  const channel = life.somePlace();
  if (await setup(life, "chose a channel", { channel })) life.model.settings.place = channel;
}

export async function choosePing(life) {
  const role = life.discord.addRole(life.guild, `Ping ${life.next()}`);
  if (await setup(life, "chose a ping", { role })) life.model.settings.ping = role;
}

function noteChampionRole({ model }, role) {
  model.settings.champion = role;
  if (role && !model.championRoles.includes(role)) model.championRoles.push(role);
  // The bot keeps track of the chosen role only.
  for (const gift of model.givenByHand) gift.isKnown = false;
}

export async function chooseChampionRole(life) {
  const earlier = life.random.shuffled(life.model.championRoles)[0];
  const champion =
    earlier && life.chance(40) ? earlier : life.discord.addRole(life.guild, `Crown ${life.next()}`);
  if (await setup(life, "chose a champion's role", { champion })) noteChampionRole(life, champion);
}

async function stop(life) {
  const what = life.random.pick(["posts", "ping", "champion"]);
  if (!(await setup(life, "stopped something", { stop: what }))) return;
  if (what === "champion") noteChampionRole(life, undefined);
  else life.model.settings[what === "posts" ? "place" : "ping"] = undefined;
}

/** Without this, much of a run would have no posts or no role to check. */
async function resume(life) {
  const { place, champion, ping } = life.model.settings;
  if (!place) await chooseChannel(life);
  if (!champion) await chooseChampionRole(life);
  if (!ping) await choosePing(life);
}

async function switchLive(life) {
  const live = life.chance(60);
  if (await setup(life, "switched live", { live })) life.model.settings.isLive = live;
}

async function changeClock(life) {
  const { calendar } = life.model;
  const change = async () => {
    const [timezone, hour] = [life.random.pick(ZONES), life.random.pick([0, 0, 2, 9, 23])];
    const before = calendar.today;
    if (await setup(life, "changed the clock", { timezone, hour })) calendar.change(timezone, hour);
    if (calendar.today > before) life.note("ended a day by the clock");
  };
  await playAcross(life, async () => {
    await change();
    // As after a slip of the finger.
    if (life.chance(30)) await change();
  });
}

async function setStruck(life, game, isStruck) {
  const { calendar, scheduled } = life.model;
  const title = scheduled.get(game.day)?.title;
  const daily = calendar.numberOf(game.day);
  const { text } = await life.owner.command(isStruck ? "result strike" : "result restore", {
    player: game.player.actor.user,
    ...(title ? { puzzle: title } : { daily }),
  });
  expect(text).toContain(isStruck ? "is off this server's" : "is back on this server's");
  game.isStruck = isStruck;
  life.note(isStruck ? "struck" : "restored", `${game.player.name}, #${daily}`);
}

async function strike(life) {
  const { model, random } = life;
  const { today } = model.calendar;
  const games = model.games.filter(
    (game) => game.isRanked && !game.isDeleted && ["won", "gave-up"].includes(outcomeOf(model, game)),
  );
  const crowned = champions(model, today).map(({ player }) => player);
  const crowning = games.filter(({ player, day }) => crowned.includes(player) && day < monthOf(today));
  const game = random.shuffled(crowning.length > 0 && life.chance(60) ? crowning : games.slice(-8))[0];
  if (game) await setStruck(life, game, true);
}

async function restore(life) {
  const game = life.random.shuffled(
    life.model.games.filter(({ isStruck, isDeleted }) => isStruck && !isDeleted),
  )[0];
  if (game) await setStruck(life, game, false);
}

async function schedulePuzzle(life) {
  const { model, random } = life;
  const day = model.calendar.today + random.int(1, 2);
  const admins = model.members.filter(({ isAdmin }) => isAdmin);
  if (model.scheduled.has(day) || admins.length === 0) return;
  const authors = new Set();
  const handle = (command, options) => {
    const admin = random.pick(admins);
    authors.add(admin);
    admin.isForgotten = false;
    return admin.actor.command(command, options);
  };
  // Each has heights of its own, so that none is taken for a copy of another.
  const count = model.scheduled.size;
  const heights = [9 - Math.floor(count / 6), 4 + (count % 6)];
  const title = `Own ${count + 1}`;
  await handle("puzzle upload", {
    file: asFile({ ...PAIR, title, stacks: heights.map((height) => ["blue", height]) }),
  });
  if (life.chance(30)) await handle("puzzle export", { puzzle: title });
  const { text } = await handle("puzzle schedule", { puzzle: title, date: dateOf(day) });
  expect(text).toContain("is this server's daily");
  model.scheduled.set(day, { title, authors });
  life.note("scheduled", `${dateOf(day)} by ${[...authors].map(({ name }) => name)}`);
}

export const ADMIN_EVENTS = [
  [chooseChannel, 2],
  [choosePing, 1],
  [chooseChampionRole, 1],
  [stop, 1],
  [resume, 4],
  [switchLive, 1],
  [changeClock, 2],
  [strike, 3],
  [restore, 1],
  [schedulePuzzle, 2],
];
