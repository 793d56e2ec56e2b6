// Members leave, return, are renamed, and delete their data.
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "vitest";
import { freshPlayers, noteDaily, playAcross, untilTomorrow } from "./playEvents.js";
import { champions } from "./recount.js";

/** Often a champion or a leader, since that changes the most. */
function somebody({ model, random }) {
  const { today } = model.calendar;
  const crowned = champions(model, today).map(({ player }) => player);
  return random.pick([...model.members, ...crowned, ...crowned]);
}

function leave(life) {
  if (life.model.members.length <= 4) return;
  const player = somebody(life);
  player.isBanned = life.chance(40);
  if (player.isBanned) life.discord.ban(life.guild, player.actor.user);
  else player.actor.leave();
  life.model.depart(player);
  life.needsAnHour = true;
  life.note(player.isBanned ? "was banned" : "left", player.name);
}

function comeBack(life) {
  const player = life.random.shuffled(life.model.players.filter(({ isMember }) => !isMember))[0];
  if (!player) return;
  if (player.isBanned) life.discord.unban(life.guild, player.actor.user);
  life.discord.addMember(life.guild, player.actor.user);
  Object.assign(player, { isMember: true, isBanned: false });
  life.needsAnHour = true;
  life.note("came back", player.name);
}

function rename(life) {
  const player = somebody(life);
  player.shownAs = `${player.name}-${life.random.pick([..."abcdefgh"])}`;
  life.discord.rename(life.guild, player.actor.user, player.shownAs);
  life.needsAnHour = true;
  life.note("was renamed", player.shownAs);
}

/** Confirms the deletion while `meanwhile` runs, with a head start for either. Resolves as `meanwhile` does. */
async function deleteData(life, player, meanwhile = async () => {}) {
  const question = await player.actor.command("privacy delete");
  const lead = life.random.int(-10, 30);
  const [answer, result] = await Promise.all([
    sleep(Math.max(0, lead)).then(() => player.actor.press(question, "Delete everything")),
    sleep(Math.max(0, -lead)).then(meanwhile),
  ]);
  expect(answer.text).toContain("are deleted");
  await life.answered();
  life.model.forget(player);
  life.note("deleted their data", player.name);
  return result;
}

async function forget(life) {
  const racers = life.model.games.filter(({ challenge, state }) => challenge && state === "won");
  const winner = racers.findLast(({ isDeleted, player }) => !isDeleted && player.isMember)?.player;
  await deleteData(life, winner && life.chance(50) ? winner : somebody(life));
}

async function forgetWhileBeginning(life) {
  const player = life.random.shuffled(freshPlayers(life))[0];
  if (!player) return;
  const board = await deleteData(life, player, () => player.actor.command("play"));
  // Either may have come first, and only the game's row tells.
  const isKept = (await life.world.db.game.count({ where: { userId: player.actor.user.id } })) > 0;
  noteDaily(life, player, board).isDeleted = !isKept;
  player.isForgotten = !isKept;
  life.note("deleted while beginning a game", isKept ? "and it was kept" : "and it went too");
}

/** The month ends with games still open. With `deletes`, its leader deletes their data as they are crowned. */
export function turnMonth(life, deletes) {
  return playAcross(life, async () => {
    await life.leap(untilTomorrow(life));
    const [leader] = champions(life.model, life.model.calendar.today);
    if (!leader || !deletes) return life.tick();
    await deleteData(life, leader.player, () => life.tick());
    life.note("deleted at the month's turn");
  });
}

export const MEMBER_EVENTS = [
  [leave, 2],
  [comeBack, 2],
  [rename, 1],
  [forget, 1],
  [forgetWhileBeginning, 1],
];
