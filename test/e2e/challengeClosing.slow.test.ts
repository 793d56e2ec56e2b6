import { expect, test } from "vitest";
import { MOST_OPEN } from "../../src/features/challenge/challenges.js";
import { MINUTE_MS } from "../../src/features/daily/calendar.js";
import { join, startServer } from "../support/server.js";

const labels = ({ buttons }) => buttons.map(({ label }) => label);

async function withPlayers() {
  const server = await startServer();
  const { world, discord } = server;
  return {
    ...server,
    ada: world.player("Ada"),
    ben: world.player("Ben"),
    now: ({ id }) => discord.messages.get(id),
    async challenge(player) {
      const posted = await player.command("challenge", { difficulty: "easy" });
      await world.app.bot.router.inHand.finished();
      return posted;
    },
    async close() {
      await world.passDays(1);
      await server.settle();
    },
  };
}

test("a challenge that nobody joined closes, also in an archived thread", async () => {
  const { discord, guild, ada, challenge, close, now } = await withPlayers();
  const thread = discord.addThread(guild.general, "Games");
  const posted = [await challenge(ada), await challenge(ada.in(thread))];
  discord.archiveThread(thread);
  await close();
  for (const message of posted.map(now))
    expect([message.content, labels(message)]).toEqual([expect.stringContaining("nobody won"), ["Rematch"]]);
});

test("after the close a game is told that it does not count, and changes nothing", async () => {
  const { world, ada, challenge, close, settle, now } = await withPlayers();
  const posted = await challenge(ada);
  const board = await join(world, ada, posted);
  await close();
  const closed = now(posted);
  expect(closed.content).toContain("1 did not finish in time");
  const hinted = await ada.press(board, "Hint");
  expect(hinted.content).toContain("This challenge has closed");
  expect((await world.finish(ada, hinted)).content).toMatch(/^(?!.*counts).*Finished too late/s);
  await settle();
  expect(now(posted).content).toBe(closed.content);
});

test("a winner who deletes their data keeps the place, without a name", async () => {
  const { world, ada, ben, challenge, close, settle, now } = await withPlayers();
  const posted = await challenge(ada);
  await world.finish(ada, await join(world, ada, posted));
  await world.finish(ben, await ben.press(await join(world, ben, posted), "Hint"));
  await close();
  await world.passDays(3);
  await world.services.privacy.delete(ada.user.id);
  await settle();
  expect(now(posted).content).toMatch(/^(?!.*Ada).*A former player won this challenge.*🥈 Ben/s);
});

test("finished and deleted challenges take up no place", async () => {
  const { world, discord, ada, ben, challenge } = await withPlayers();
  const posted = [];
  for (let count = 0; count < MOST_OPEN.forAPlayer; count++) posted.push(await challenge(ada));
  expect((await challenge(ada)).content).toContain("You have 3 challenges open");
  await world.finish(ben, await join(world, ben, posted[0]));
  expect((await challenge(ada)).content).toContain("⚔️");
  await challenge(ben);
  expect((await challenge(ben)).content).toContain("This channel has 5");
  discord.deleteMessage(posted[1]);
  expect((await challenge(ben)).content).toContain("⚔️");
});

test("the finish offers a rematch, which can be asked for again if its message failed or was deleted", async () => {
  const { world, discord, ada, ben, challenge, settle, now } = await withPlayers();
  const posted = await challenge(ada);
  await world.finish(ben, await join(world, ben, posted));
  const finish = await world.finish(ada, await join(world, ada, posted));
  const rematch = async () => {
    const reply = await ada.press(finish, "Rematch");
    await world.app.bot.router.inHand.finished();
    await settle();
    return reply;
  };
  discord.injectFault({ route: "editReply", answer: 500, times: 4 });
  await rematch().catch(() => {});
  await settle();
  expect(labels(now(posted))).toEqual(["Join", "Rematch"]);

  const first = await rematch();
  expect([first.ephemeral, labels(now(posted))]).toEqual([false, ["Join"]]);
  expect((await rematch()).content).toContain("has been posted already");
  discord.deleteMessage(first);
  expect((await rematch()).content).toContain("⚔️");

  // As if the process had died before the message was sent.
  await world.db.challenge.updateMany({ where: { rematchId: null }, data: { message: "sending" } });
  world.clock.now += 2 * MINUTE_MS;
  expect((await rematch()).content).toContain("⚔️");
});

test("Join sends the board before it changes the channel's message", async () => {
  const { world, discord, ada, challenge } = await withPlayers();
  const posted = await challenge(ada);
  const before = discord.requests.length;
  await join(world, ada, posted);
  expect(discord.requests.slice(before).map(({ route }) => route)).toEqual([
    "callback",
    "followUp",
    "editReply",
  ]);
});

test.each(["channel", "private thread"])(
  "in a %s that the bot cannot view, a press shows the result",
  async (kind) => {
    const { world, discord, guild, ada, challenge, close } = await withPlayers();
    const place =
      kind === "channel"
        ? discord.addChannel(guild, "staff")
        : discord.addThread(guild.general, "Us", { private: true });
    if (kind === "channel") discord.denyBot(place, ["ViewChannel"]);
    const there = ada.in(place);
    const posted = await challenge(there);
    expect(posted.content).toContain("Press “Update”");
    await world.finish(there, await join(world, there, posted));
    await close();
    expect((await there.press(posted, "Update")).content).toContain("Ada won this challenge");
  },
);

test("a challenge that Discord would make private is refused", async () => {
  const { world, discord, ada, challenge } = await withPlayers();
  const { general } = discord.addGuild({ hasBot: false });
  discord.denyMember(general, ada.user, ["UseExternalApps"]);
  expect((await challenge(ada.in(general))).content).toContain("does not let you use external apps");
  expect(await world.db.challenge.count()).toBe(0);
  discord.denyMember(general, ada.user, []);
  expect(await challenge(ada.in(general))).toMatchObject({ ephemeral: false });
});
