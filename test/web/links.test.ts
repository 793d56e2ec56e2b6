import { expect, test } from "vitest";
import { LINK_MINUTES } from "../../src/features/tokens.js";
import { linkOn, startSite } from "./site.js";

const taken = (command) => ({
  status: 401,
  body: { error: expect.stringMatching(`already been used.*use ${command} for a new link`) },
});

test("a link belongs to its first browser, also after a restart, and each new one is free", async () => {
  const { world, start, follow } = await startSite();
  const player = world.player();
  const board = await player.command("play");
  const editorLink = linkOn(await world.admin().command("puzzle create"));
  for (const link of [linkOn(board), editorLink]) {
    // This is how a preview fetches it.
    expect((await fetch(link, { headers: { connection: "close" } })).status).toBe(200);
    expect(await follow(link, "phone")).toMatchObject({ status: 200 });
  }

  // The clock stands still, so these differ from the first in nothing but being new.
  expect(await follow(linkOn(await player.command("play")), "laptop")).toMatchObject({ status: 200 });
  expect(await follow(linkOn(await player.press(board, "A")), "tablet")).toMatchObject({ status: 200 });

  await world.stop();
  await start();
  expect(await follow(linkOn(board), "laptop")).toMatchObject(taken("/play"));
  expect(await follow(editorLink, "laptop")).toMatchObject(taken("/puzzle create"));
  expect(await follow(linkOn(board), "phone")).toMatchObject({ status: 200 });
  expect(await follow(editorLink, "phone")).toMatchObject({ status: 200, body: { mayEdit: true } });
});

test("of browsers that race for a link one gets it, with all its tabs", async () => {
  const { world, linkFor, follow } = await startSite();
  const link = await linkFor(world.player());
  const tabs = ["phone", "laptop", "tablet", "phone", "laptop", "tablet"];
  const answers = await Promise.all(tabs.map((browser) => follow(link, browser)));
  const admitted = tabs.filter((_, index) => answers[index].status === 200);
  expect(admitted).toEqual([admitted[0], admitted[0]]);
  expect(answers.filter(({ status }) => status === 401)).toHaveLength(4);
});

test("what binds a link names nobody, and goes when the link expires", async () => {
  const { world, linkFor, follow } = await startSite();
  const player = world.player();
  const link = await linkFor(player);
  const stored = () => world.db.tombstone.findMany({ where: { key: { startsWith: "link:" } } });
  const until = new Date(world.clock.now + LINK_MINUTES * 60_000);
  world.clock.now = until.getTime() - 1000;
  await follow(link, "phone");
  await world.tick();
  expect(await follow(link, "laptop")).toMatchObject(taken("/play"));
  const hash = { key: expect.stringMatching(/^link:[0-9a-f]{64}$/), until };
  expect(await stored()).toEqual([hash, hash]);

  world.clock.now += 1000;
  await world.tick();
  expect(await stored()).toEqual([]);
  expect((await follow(link, "laptop")).body.error).toMatch(/expired/);
});
