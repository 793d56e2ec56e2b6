// Challenges are made, joined, finished and played again.
import { expect } from "vitest";
import { DAY } from "./calendar.js";
import { finish, openGames } from "./playEvents.js";
import { race } from "./recount.js";

/** These keep below the bot's limits, and within what a message lists by name. */
const MOST_OPEN = 3;
const MOST_RACERS = 4;

function openChallenges({ model, clock }) {
  return model.challenges.filter(({ closesAt }) => closesAt > clock.now);
}

/** `make` gets a member in the place, and resolves with the new challenge's message. */
async function post(life, place, make) {
  const player = life.random.pick(life.model.members);
  player.isForgotten = false;
  life.reopen(place);
  await life.heard();
  const message = await make(player.actor.in(place));
  expect(message.text).toContain("Hexasort challenge");
  await life.answered();
  const rightsFrom = place.thread?.parent ?? place;
  const isUnseen = life.troubles.some(({ hides }) => hides === rightsFrom);
  const challenge = { id: message.id, place, closesAt: life.clock.now + DAY, isUnseen };
  life.model.challenges.push(challenge);
  return challenge;
}

async function joinOne(life, challenge) {
  const { model, discord, random } = life;
  const racers = model.gamesIn(challenge).map(({ player }) => player);
  const player = random.shuffled(model.members.filter((member) => !racers.includes(member)))[0];
  if (!player || racers.length >= MOST_RACERS || life.clock.now >= challenge.closesAt) return;
  player.isForgotten = false;
  const actor = player.actor.in(challenge.place);
  life.reopen(challenge.place);
  await actor.press(discord.messages.get(challenge.id), "Join");
  await life.answered();
  const board = actor.messages().findLast(({ ephemeral }) => ephemeral);
  const begun = { state: "open", hints: 0, startedAt: life.clock.now };
  const game = { player, actor, board, challenge, joinedAs: player.shownAs, ...begun };
  model.games.push(game);
  life.note("joined", player.name);
  if (life.chance(25)) return;
  await life.leap(random.pick([0, 20_000]));
  await finish(life, game);
}

async function challenge(life) {
  if (openChallenges(life).length >= MOST_OPEN) return;
  const place = life.somePlace();
  const made = await post(life, place, (actor) => actor.command("challenge"));
  life.note("challenged", `in ${place.name}`);
  for (let racers = life.random.int(0, 3); racers > 0; racers--) await joinOne(life, made);
}

async function join(life) {
  const open = life.random.shuffled(openChallenges(life).filter(({ isGone }) => !isGone))[0];
  if (open) await joinOne(life, open);
}

async function finishOldRace(life) {
  const game = openGames(life).find(({ challenge }) => life.places.includes(challenge?.place));
  if (!game) return;
  await finish(life, game);
  if (game.finishedAt >= game.challenge.closesAt) life.note("finished after the close");
}

async function rematch(life) {
  const { model, discord } = life;
  if (openChallenges(life).length >= MOST_OPEN) return;
  const before = model.challenges.slice(-3).findLast((one) => !one.isGone && race(model, one).hasRematch);
  if (!before) return;
  // The message may not show the button yet.
  await life.settle();
  const message = discord.messages.get(before.id);
  if (!message.buttons.some(({ label }) => label === "Rematch")) return;
  before.rematch = await post(life, before.place, (actor) => actor.press(message, "Rematch"));
  life.note("asked for a rematch", `in ${before.place.name}`);
  await joinOne(life, before.rematch);
}

export const CHALLENGE_EVENTS = [
  [challenge, 2],
  [join, 1],
  [finishOldRace, 1],
  [rematch, 1],
];
