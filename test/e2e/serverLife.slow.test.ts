// One server lives through random weeks. Whenever its jobs have settled, all that it shows must agree with a recount.
// LIFE_SEEDS=1-50 runs other seeds, and LIFE_DAYS=60 longer lives.
import { expect, test } from "vitest";
import { ADMIN_EVENTS, chooseChampionRole, chooseChannel, choosePing } from "./serverLife/adminEvents.js";
import { HOUR, MINUTE } from "./serverLife/calendar.js";
import { CHALLENGE_EVENTS } from "./serverLife/challengeEvents.js";
import { Life } from "./serverLife/life.js";
import { MEMBER_EVENTS, turnMonth } from "./serverLife/memberEvents.js";
import { PLAY_EVENTS } from "./serverLife/playEvents.js";
import { TROUBLE_EVENTS } from "./serverLife/troubleEvents.js";

const { LIFE_SEEDS, LIFE_DAYS } = process.env;
const [FIRST_SEED, LAST_SEED = FIRST_SEED] = (LIFE_SEEDS ?? "1-2").split("-").map(Number);
const SEEDS = Array.from({ length: LAST_SEED - FIRST_SEED + 1 }, (_, index) => FIRST_SEED + index);
const DAYS = Number(LIFE_DAYS ?? 16);
const WAITS = [0, 0, 0, MINUTE, 10 * MINUTE, HOUR, 3 * HOUR, 6 * HOUR];
const STORY_LINES_SHOWN = 40;

/** Each event as many times as its weight. They are dealt like cards, so that none stays away for long. */
const DECK = [
  ...PLAY_EVENTS,
  ...MEMBER_EVENTS,
  ...ADMIN_EVENTS,
  ...CHALLENGE_EVENTS,
  ...TROUBLE_EVENTS,
].flatMap(([event, weight]) => Array(weight).fill(event));

/** The fixed seeds must bring all of these about, or the checks would prove little. */
const NOTES_EXPECTED = [
  ["won", "won with hints", "gave up", "won within the grace", "won too late", "struck", "restored"],
  ["deleted their data", "deleted while beginning a game", "deleted at the month's turn"],
  ["left", "was banned", "came back", "was renamed"],
  ["chose a channel", "switched live", "stopped something", "changed the clock", "ended a day by the clock"],
  [
    "scheduled",
    "began as an author",
    "challenged",
    "joined",
    "asked for a rematch",
    "finished after the close",
  ],
  ["deleted a post", "deleted a challenge", "deleted a channel", "deleted a role", "gave the role by hand"],
  ["archived a thread", "hid a channel", "timed the bot out", "restarted", "lost a post's answer"],
  ["saw the error 500", "saw the error 500-after", "saw the error 30046", "saw a member request dropped"],
  [
    "saw today so far",
    "saw a streak",
    "saw a late game in a recap",
    "saw a strike in a recap",
    "saw a crown",
  ],
  ["saw a moved note", "saw a post in a thread", "saw a post stay deleted", "saw a mention survive an edit"],
  ["saw a champion hold the role", "saw a role kept that was given by hand", "saw last month's board"],
  ["saw a challenge's winner", "saw a former player", "saw no row of a deleted player"],
].flat();

async function live(life, seed) {
  const { calendar } = life.model;
  for (const begin of [chooseChannel, choosePing, chooseChampionRole]) await begin(life);
  await life.settle();
  const cards = [];
  while (calendar.today < calendar.firstDay + DAYS) {
    if (cards.length === 0) cards.push(...life.random.shuffled(DECK));
    await life.restartIfThrottled();
    if (calendar.isLastOfMonth) await turnMonth(life, seed % 2 === 0);
    else await cards.pop()(life);
    const wait = life.random.pick(WAITS);
    if (wait > 0) await life.pass(wait);
    if (life.chance(15)) await life.settle();
  }
  await life.settle();
}

const seen = new Set();
let livesLived = 0;

test.for(SEEDS)("a server agrees with a recount, with seed %i", { timeout: DAYS * 15_000 }, async (seed) => {
  const life = await Life.begin(String(seed), Math.ceil(DAYS / 2), seen);
  await live(life, seed).catch((error) => {
    error.message += `\n\nAfter:\n${life.story.slice(-STORY_LINES_SHOWN).join("\n")}\n`;
    throw error;
  });
  livesLived++;
});

test("those lives had every event, and gave every check something to find", ({ skip }) => {
  skip(Boolean(LIFE_SEEDS ?? LIFE_DAYS) || livesLived < SEEDS.length);
  expect(NOTES_EXPECTED.filter((note) => !seen.has(note))).toEqual([]);
});
