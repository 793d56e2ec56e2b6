import { expect, onTestFinished, test } from "vitest";
import { Rig } from "../../bench/faults/rig.js";
import { expectCleanLogs, LENIENT, logged, play } from "../faults/harness.js";
import { scratchPostgres } from "../support/database.js";
import { client, linkOn, place, secretOf } from "../web/site.js";

const RACES = 10;

test("two processes take each other's tokens, give a link to one browser, store one of two moves, and void together", {
  timeout: 300_000,
}, async () => {
  const { url } = await scratchPostgres();
  const rig = await Rig.open({ limits: LENIENT });
  onTestFinished(() => rig.close());
  const player = rig.discord.addPlayer(rig.discord.addGuild().general);
  const settings = {
    DATABASE_URL: url,
    SHARD_COUNT: "2",
    PUBLIC_URL: "https://hexasort.example",
    WEB_PORT: "0",
  };
  const bots = await Promise.all(
    ["0", "1"].map((SHARD_IDS) => rig.start({ settings: { ...settings, SHARD_IDS } }).ready()),
  );
  const sites = bots.map((bot) =>
    client(`http://127.0.0.1:${logged(bot, "listening for the page")[0].port}`),
  );

  // This gets the player past the offer of the tutorial.
  await play(player);
  const statuses = (link, browsers) =>
    Promise.all(sites.map(async (site, at) => (await site.follow(link, browsers[at])).status));
  for (let race = 0; race < RACES; race++) {
    const contested = linkOn(await player.command("play"));
    const first = await statuses(contested, ["phone", "laptop"]);
    expect(first.toSorted()).toEqual([200, 401]);
    expect(await statuses(contested, ["laptop", "phone"])).toEqual(first.toReversed());
  }

  // One process made the link. Each sells a session for it, which is then used at the other.
  const link = linkOn(await player.command("play"));
  const [{ token, gameId }, second] = await Promise.all(sites.map((site) => site.enter(link)));
  const tokens = [second.token, token];
  const atBoth = (route, bodyAt) =>
    Promise.all(sites.map((site, at) => site.post(route, bodyAt(at), tokens[at])));

  for (let revision = 0; revision < 2 * RACES; revision++) {
    const deedAt = (at) => (revision % 2 === 0 ? place(at) : { type: "undo" });
    const [here, there] = await atBoth("act", (at) => ({ gameId, revision, deed: deedAt(at) }));
    expect(here.body.log).toHaveLength(revision + 1);
    expect(there.body.log).toEqual(here.body.log);
  }

  await player.press(await player.command("privacy delete"), /delete/i);
  expect((await atBoth("home", () => ({}))).map(({ status }) => status)).toEqual([401, 401]);
  expectCleanLogs(rig);
  expect(bots.flatMap(({ lines }) => lines).join()).not.toContain(secretOf(link).split(".")[2]);
});
