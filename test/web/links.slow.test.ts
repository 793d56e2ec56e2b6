import { expect, onTestFinished, test } from "vitest";
import { Rig } from "../../bench/faults/rig.js";
import { expectCleanLogs, LENIENT, logged, play } from "../faults/harness.js";
import { scratchPostgres } from "../support/database.js";
import { client, linkOn } from "./site.js";

const RACES = 10;

test("of two browsers that race for a link at two processes, one gets it at both", {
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
  const statuses = (link, browsers) =>
    Promise.all(sites.map(async (site, at) => (await site.follow(link, browsers[at])).status));

  // This gets the player past the offer of the tutorial.
  await play(player);
  for (let race = 0; race < RACES; race++) {
    const link = linkOn(await player.command("play"));
    const first = await statuses(link, ["phone", "laptop"]);
    expect(first.toSorted()).toEqual([200, 401]);
    expect(await statuses(link, ["laptop", "phone"])).toEqual(first.toReversed());
  }
  expectCleanLogs(rig);
});
