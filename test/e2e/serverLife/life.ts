import { expect, vi } from "vitest";
import { puzzleFromFile } from "../../../src/puzzle-file/puzzleFile.js";
import { seededRandom } from "../../../src/rules/random.js";
import { addChampionRole } from "../../support/roles.js";
import { PAIR, startWorld } from "../../support/world.js";
import { DAY, HOUR, MINUTE } from "./calendar.js";
import { checkAll } from "./checks.js";
import { Model } from "./model.js";
import { postNumberOf } from "./shown.js";

const NAMES = ["Ada", "Bob", "Cyd", "Dee", "Eve", "Flo"];
const ADMINS = 2;
/** Between them they have a year's end, a leap day, and both changes of daylight saving. */
const NEW_MONTHS = ["2027-04-01", "2027-11-01", "2028-01-01", "2028-03-01"];
/** Past about 115 on one connection, discord.js waits out the real minute. */
const MOST_MEMBER_REQUESTS = 80;
const JOBS = ["post", "edit", "members", "closeChallenge"];
const MOST_MINUTES_TO_SETTLE = 10;

/** One server under the real bot: its people and places, its clock, and the means to let its jobs settle. */
export class Life {
  /** What has happened, for the report of a failure. */
  story = [];
  /** What is wrong on Discord's side just now, each with the function that mends it. */
  troubles = [];
  /** Whether something has happened that the bot may take an hour to notice or to try again. */
  needsAnHour = false;
  hasFreshSetup = false;
  #hasRestarted = false;
  #requestsBefore = 0;
  #tickedAt = 0;
  #serial = 0;

  /** Begins `days` before a month's end. `seen` collects what has been noted. */
  static async begin(seed, days, seen) {
    const random = seededRandom(seed);
    const at = new Date(Date.parse(random.pick(NEW_MONTHS)) - days * DAY + 9 * HOUR).toISOString();
    const life = new Life(await startWorld({ at, daily: { file: PAIR, line: [0, 1] } }), random, seen);
    life.#hurry();
    return life;
  }

  constructor(
    readonly world,
    readonly random,
    readonly seen,
  ) {
    const { discord, guild, clock } = world;
    Object.assign(this, { discord, guild, clock, model: new Model(clock) });
    // The owner never plays, leaves or deletes their data.
    this.owner = addChampionRole(world, guild).admin;
    this.forum = discord.addForum(guild, "forum");
    this.places = [];
    this.model.players = NAMES.map((name, index) => {
      const isAdmin = index < ADMINS;
      return { name, shownAs: name, isAdmin, isMember: true, actor: world.player(name, { admin: isAdmin }) };
    });
    discord.messages.on("change", (message) => this.#notePost(message));
  }

  note(what, details = "") {
    this.seen.add(what);
    if (!what.startsWith("saw "))
      this.story.push(`${new Date(this.clock.now).toISOString()} ${what} ${details}`);
  }

  chance(percent) {
    return this.random.int(1, 100) <= percent;
  }

  /** 1, 2, 3 and so on, for names. */
  next() {
    return ++this.#serial;
  }

  /** A channel, a thread or a forum post, now and then a new one. The server's first channel is kept for games. */
  somePlace() {
    const { discord, guild, places, random } = this;
    if (places.length >= 3 || (places.length > 0 && this.chance(50))) return random.pick(places);
    const name = `place-${this.next()}`;
    const parent = random.pick([undefined, this.forum, ...places.filter(({ thread }) => !thread)]);
    places.push(parent ? discord.addThread(parent, name) : discord.addChannel(guild, name));
    return places.at(-1);
  }

  /** As a member's message would. */
  reopen(place) {
    if (place.thread?.archived) this.discord.unarchiveThread(place);
  }

  /** The posts that have not been deleted, with what they show now. */
  standingPosts() {
    return [...this.model.posts]
      .map(([id, post]) => ({ ...post, message: this.discord.messages.get(id) }))
      .filter(({ message, placeId }) => message && this.places.some(({ id }) => id === placeId));
  }

  /** The bot stores some things after it has answered. */
  answered() {
    return this.world.app.bot.router.inHand.finished();
  }

  /** The gateway keeps its order, so once a command is answered the bot has heard all that came before. */
  async heard() {
    await this.owner.command("puzzle list");
  }

  async tick() {
    await this.world.tick();
    this.#tickedAt = this.clock.now;
  }

  /** Moves the clock, and runs no job. */
  async leap(ms) {
    await this.answered();
    const before = Math.floor(this.clock.now / DAY);
    this.clock.now += ms;
    // This stores the dailies of the coming days.
    if (Math.floor(this.clock.now / DAY) !== before) await this.world.passDays(0);
  }

  async pass(ms) {
    await this.leap(ms);
    await this.tick();
  }

  /** Never for as long as an hour since the last tick, which the bot would take for an outage that excuses days. */
  async restart(downMs = 0) {
    if (this.clock.now - this.#tickedAt > 20 * MINUTE) await this.tick();
    await this.leap(downMs);
    await this.world.restart();
    this.#hurry();
    this.#requestsBefore = this.discord.memberRequests.length;
    this.#hasRestarted = true;
    await this.tick();
  }

  async restartIfThrottled() {
    if (this.discord.memberRequests.length - this.#requestsBefore > MOST_MEMBER_REQUESTS)
      await this.restart();
  }

  /** Mends all troubles, lets the jobs finish, and checks everything. */
  async settle() {
    const takesAnHour = this.needsAnHour || this.troubles.length > 0;
    for (const { mend } of this.troubles.splice(0)) mend();
    await this.heard();
    if (takesAnHour) await this.pass(HOUR);
    // Two minutes cover the pause between edits, so the clock does not depend on which job came first.
    for (let minute = 0; minute < 2 || (await this.#dueJobs()).length > 0; minute++) {
      if (minute === MOST_MINUTES_TO_SETTLE)
        expect(await this.#dueJobs(), "jobs that never settle").toEqual([]);
      await this.pass(MINUTE);
      const isFree = ({ lockedUntil }) => lockedUntil <= this.clock.now;
      for (let round = 0; round < 5 && (await this.#dueJobs()).some(isFree); round++) await this.tick();
    }
    this.#noteGifts(takesAnHour);
    Object.assign(this, { needsAnHour: false, hasFreshSetup: false });
    this.note("settled");
    await checkAll(this);
  }

  #dueJobs() {
    const isDue = [{ dueAt: { lte: new Date(this.clock.now) } }, { tries: { gt: 0 } }];
    return this.world.db.job.findMany({ where: { kind: { in: JOBS }, OR: isDue } });
  }

  /** At its first check after a restart, the bot may take a role that is news to it for one of its own giving. */
  #noteGifts(hasChecked) {
    const { givenByHand, games, settings } = this.model;
    for (const gift of givenByHand) {
      if (this.#hasRestarted && !gift.isKnown) gift.isInDoubt = true;
      const isOnABoard = games.some(
        (game) => game.player === gift.player && game.isRanked && !game.isDeleted,
      );
      if (hasChecked && isOnABoard && gift.role === settings.champion) gift.isKnown = true;
    }
    if (hasChecked) this.#hasRestarted = false;
  }

  #notePost(message) {
    const { posts, calendar } = this.model;
    const number = postNumberOf(message);
    if (!number || posts.has(message.id)) return;
    const day = calendar.firstDay + number - 1;
    posts.set(message.id, { day, placeId: message.channelId, mention: message.mentionRoles[0] });
  }

  /** Real time is not the subject: edits are not spaced out, and a challenge's puzzle is ready made. */
  #hurry() {
    this.world.jobRunner.options.definitions.edit.turnMs = 10;
    const { workers } = this.world.services;
    const run = workers.run.bind(workers);
    const made = { puzzle: puzzleFromFile(PAIR), line: [0, 1], difficulty: "easy" };
    vi.spyOn(workers, "run").mockImplementation(async (pool, task, ...rest) =>
      task === "makeChallengePuzzle" ? made : run(pool, task, ...rest),
    );
  }
}
