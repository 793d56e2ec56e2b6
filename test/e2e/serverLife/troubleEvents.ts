// What the bot does not ask for: moderators, restarts and Discord's errors.
import { GuildMemberManager } from "discord.js";
import { vi } from "vitest";
import { chooseChannel } from "./adminEvents.js";
import { HOUR, MINUTE } from "./calendar.js";
import { untilTomorrow } from "./playEvents.js";
import { isMovedNote } from "./shown.js";

/** discord.js sends a request this many times before it gives up on a 500. */
const TRIES = 4;
const EDITS_TOO_MANY = 30046;

// A post whose answer is lost may stay untracked if the bot's one look for it fails. So while a post may be lost,
// nothing hides or deletes it.
const mayHaveLostPost = ({ troubles }) => troubles.some(({ losesPost }) => losesPost);

function inject(life, fault, traits = {}) {
  const active = life.discord.injectFault(fault);
  const mend = () => {
    if (active.hits > 0) life.note(`saw the error ${fault.answer}`);
    active.remove();
  };
  life.troubles.push({ mend, ...traits });
  life.note("Discord fails", JSON.stringify(fault));
  return active;
}

function failRequests(life) {
  const { random } = life;
  const times = random.pick([1, TRIES, 3 * TRIES, 100]);
  const faults = [
    { answer: 500, route: ["post", "editPost", "getPost"] },
    { answer: 500, route: ["editPost", "giveRole", "takeRole"] },
    { answer: "500-after", route: ["editPost", "giveRole", "takeRole"] },
  ];
  inject(life, { ...random.pick(faults), times });
}

function limitEdits(life) {
  inject(life, { answer: EDITS_TOO_MANY, route: "editPost", times: life.random.int(1, 6) });
}

async function losePost(life) {
  if (life.troubles.length > 0) await life.settle();
  const lost = inject(life, { answer: "500-after", route: "post", times: TRIES }, { losesPost: true });
  if (life.chance(50) || life.model.calendar.isLastOfMonth) await chooseChannel(life);
  else await life.leap(untilTomorrow(life));
  await life.tick();
  if (lost.hits === TRIES) life.note("lost a post's answer");
  // With the day still long and the channel the same, the bot gets a second look.
  if (untilTomorrow(life) < 2 * HOUR || life.chance(60)) return;
  inject(life, { answer: 500, route: "history", times: TRIES });
  await life.pass(2 * MINUTE);
  await life.settle();
}

function dropMemberRequests(life) {
  if (life.troubles.some(({ dropsRequests }) => dropsRequests)) return;
  const { discord } = life;
  const before = discord.memberRequests.length;
  // No answer will come, so the bot need not wait ten real seconds for one.
  const { fetch } = GuildMemberManager.prototype;
  const impatient = vi.spyOn(GuildMemberManager.prototype, "fetch").mockImplementation(function (options) {
    return fetch.call(this, options?.time ? { ...options, time: 20 } : options);
  });
  discord.dropMemberRequests(Number.POSITIVE_INFINITY);
  const mend = () => {
    if (discord.memberRequests.length > before) life.note("saw a member request dropped");
    discord.dropMemberRequests(0);
    impatient.mockRestore();
  };
  life.troubles.push({ mend, dropsRequests: true });
  life.note("Discord drops member requests");
}

function deletePost(life) {
  const { model } = life;
  const posts = life.standingPosts().filter(({ message }) => !isMovedNote(message));
  const post = life.chance(70) ? posts.at(-1) : life.random.shuffled(posts)[0];
  if (!post || mayHaveLostPost(life)) return;
  life.discord.deleteMessage(post.message);
  if (post.day === model.calendar.today) model.deletedPost = { day: post.day, mayReturn: life.hasFreshSetup };
  life.note("deleted a post", `#${model.calendar.numberOf(post.day)}`);
}

function deleteChallenge(life) {
  const challenge = life.random.shuffled(life.model.challenges.filter(({ isGone }) => !isGone))[0];
  if (!challenge) return;
  life.discord.deleteMessage(life.discord.messages.get(challenge.id));
  challenge.isGone = true;
  life.note("deleted a challenge");
}

async function deleteChannel(life) {
  const { model } = life;
  const place = life.random.shuffled(life.places)[0];
  if (!place || mayHaveLostPost(life)) return;
  life.discord.deleteChannel(place);
  life.places = life.places.filter((other) => other !== place && other.thread?.parent !== place);
  if (!life.places.includes(model.settings.place)) model.settings.place = undefined;
  for (const challenge of model.challenges)
    if (!life.places.includes(challenge.place)) challenge.isGone = true;
  life.note("deleted a channel", place.name);
  await life.heard();
}

async function deleteRole(life) {
  const { model } = life;
  const setting = life.random.pick(["ping", "champion"]);
  const role = model.settings[setting];
  if (!role) return;
  life.discord.deleteRole(life.guild, role);
  model.settings[setting] = undefined;
  model.championRoles = model.championRoles.filter((other) => other !== role);
  life.note("deleted a role", role.name);
  await life.heard();
}

async function giveRoleByHand(life) {
  const { model, discord, guild } = life;
  // The bot must have taken back all that it means to, or it could not tell this gift from its own.
  life.needsAnHour = true;
  await life.settle();
  const role = model.settings.champion;
  if (!role) return;
  const holders = discord.holdersOf(guild, role);
  const player = life.random.shuffled(model.members).find(({ actor }) => !holders.includes(actor.user));
  if (!player) return;
  discord.setRole(guild, player.actor.user, role);
  model.givenByHand.push({ player, role });
  life.needsAnHour = true;
  life.note("gave the role by hand", player.name);
}

async function archiveThread(life) {
  const thread = life.random.shuffled(life.places.filter((place) => place.thread))[0];
  if (!thread) return;
  const locked = life.chance(30);
  life.discord.archiveThread(thread, { locked });
  if (locked)
    life.troubles.push({
      mend: () => life.places.includes(thread) && life.reopen(thread),
      takesRights: true,
    });
  life.note("archived a thread", `${thread.name}${locked ? ", locked" : ""}`);
  await life.heard();
}

async function hideChannel(life) {
  const place = life.model.settings.place ?? life.places[0];
  if (!place || mayHaveLostPost(life)) return;
  const hides = place.thread?.parent ?? place;
  life.discord.denyBot(hides, ["ViewChannel"]);
  life.troubles.push({ mend: () => life.discord.denyBot(hides, []), takesRights: true, hides });
  life.note("hid a channel", hides.name);
  await life.heard();
}

async function timeOut(life) {
  const { discord, guild, clock } = life;
  const hours = life.random.pick([1, 24]);
  discord.timeOutBot(guild, clock.now + hours * HOUR);
  // Discord says nothing when a timeout runs out.
  const mend = () => guild.botTimedOutUntil > clock.now && discord.timeOutBot(guild, null);
  life.troubles.push({ mend, takesRights: true });
  life.note("timed the bot out", `for ${hours} h`);
  await life.heard();
}

async function restart(life) {
  life.note("restarted");
  await life.restart(life.random.pick([0, 15 * MINUTE]));
}

export const TROUBLE_EVENTS = [
  [failRequests, 3],
  [limitEdits, 1],
  [losePost, 1],
  [dropMemberRequests, 1],
  [deletePost, 2],
  [deleteChallenge, 1],
  [deleteChannel, 1],
  [deleteRole, 1],
  [giveRoleByHand, 1],
  [archiveThread, 2],
  [hideChannel, 1],
  [timeOut, 1],
  [restart, 1],
];
