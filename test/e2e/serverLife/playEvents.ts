// Games of the daily. Every puzzle here has two stacks, and is won by A and then B.
import { expect } from "vitest";
import { GRACE, MINUTE } from "./calendar.js";
import { outcomeOf } from "./recount.js";

/** Members who have not begun today's puzzle. */
export function freshPlayers({ model }) {
  const { today } = model.calendar;
  const hasBegun = (player) => model.games.some((game) => game.player === player && game.day === today);
  return model.members.filter((player) => !hasBegun(player));
}

export function noteDaily({ model, clock }, player, board) {
  const day = model.calendar.today;
  const isRanked = !model.scheduled.get(day)?.authors.has(player);
  const { actor } = player;
  const game = { player, actor, board, day, isRanked, state: "open", hints: 0, startedAt: clock.now };
  model.games.push(game);
  return game;
}

export async function beginDaily(life, player) {
  player.isForgotten = false;
  const game = noteDaily(life, player, await player.actor.command("play"));
  life.note(game.isRanked ? "began" : "began as an author", player.name);
  return game;
}

/** Wins with up to two hints, or gives up. */
export async function finish(life, game, { givesUp = life.chance(12) } = {}) {
  const { actor } = game;
  let { board } = game;
  if (givesUp) {
    // By its buttons, since /giveup is about the player's latest game.
    const more = board.buttons.some(({ label }) => label === "Give up")
      ? board
      : await actor.press(board, /More/);
    await actor.press(await actor.press(more, "Give up"), "Yes, give up");
  } else {
    game.hints = life.random.pick([0, 0, 0, 1, 2]);
    for (const [turn, cell] of ["A", "B"].entries())
      board = await actor.press(turn < game.hints ? await actor.press(board, "Hint") : board, cell);
    expect(board.text).toContain("You won");
  }
  Object.assign(game, { state: givesUp ? "gave-up" : "won", finishedAt: life.clock.now });
  const how = givesUp ? "gave up" : game.hints > 0 ? "won with hints" : "won";
  life.note(
    how,
    `${game.player.name}, ${game.challenge ? "a challenge" : `#${life.model.calendar.numberOf(game.day)}`}`,
  );
  if (!game.isRanked || givesUp) return;
  if (outcomeOf(life.model, game) === "late") life.note("won too late");
  else if (game.day < life.model.calendar.today) life.note("won within the grace");
}

export function openGames({ model }) {
  return model.games.filter(
    ({ state, isDeleted, player }) => state === "open" && !isDeleted && player.isMember,
  );
}

async function play(life) {
  for (const player of life.random.shuffled(freshPlayers(life)).slice(0, life.random.int(1, 2))) {
    const game = await beginDaily(life, player);
    if (life.chance(20)) continue;
    // Few different times, so that there are ties.
    await life.leap(life.random.pick([0, 0, 20_000, 95_000]));
    await finish(life, game);
  }
}

async function finishOldGame(life) {
  const game = life.random.shuffled(openGames(life).filter(({ challenge }) => !challenge))[0];
  if (game) await finish(life, game);
}

/** Leaves games open until the day has been ended by `endDay`, and finishes them around the end of the grace. */
export async function playAcross(life, endDay) {
  const { model, random, clock } = life;
  const day = model.calendar.today;
  for (const player of random.shuffled(freshPlayers(life)).slice(0, 2)) await beginDaily(life, player);
  await endDay();
  if (model.calendar.today === day) return;
  for (const after of [random.pick([0, 10 * MINUTE]), random.pick([GRACE, GRACE + 1000])]) {
    const wait = model.calendar.endOf(day) + after - clock.now;
    if (wait > 0) await (life.chance(70) ? life.pass(wait) : life.leap(wait));
    const game = openGames(life).find((open) => open.day === day);
    if (game) await finish(life, game, { givesUp: false });
    if (life.chance(30)) await life.settle();
  }
}

export function untilTomorrow({ model: { calendar }, clock }) {
  return calendar.endOf(calendar.today) - clock.now;
}

const playPastMidnight = (life) => playAcross(life, () => life.pass(untilTomorrow(life)));

export const PLAY_EVENTS = [
  [play, 14],
  [finishOldGame, 2],
  [playPastMidnight, 2],
];
