import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { tapMove } from "../../bench/page/pageServer.js";
import { LINK_MINUTES } from "../../src/features/tokens.js";
import { closeServer, listenOnLoopback } from "../../src/playground/loopback.js";
import { RATES } from "../../src/runtime/limits.js";
import { PAIR } from "../support/world.js";
import { linkOn, place, startSite } from "../web/site.js";
import { atRest, button, cell, expectUsable, SLOW, sharedBrowser, shows } from "./board.js";

const open = sharedBrowser();
const [A, B, C, D] = [0, 1, 2, 3];
const holds = (page, index, stack) => page.locator(`${cell(index)}[aria-label*="${stack}"]`).waitFor();

async function setUp() {
  const site = await startSite();
  const player = site.world.player();
  const board = await player.command("play");
  const page = await open(linkOn(board));
  await page.locator(".board").waitFor();
  const log = async () => (await site.world.game(player)).log.map((entry) => entry.cell ?? entry.type);
  return { ...site, player, board, page, log };
}

test("a game is played half in chat and half on the page, across a restart of the bot", SLOW, async () => {
  const { world, start, player, board, page, log } = await setUp();
  await player.press(board, "A");
  await holds(page, A, "red 6");
  await shows(page, ".connection", "went on in chat");

  await world.stop();
  await tapMove(page, C);
  await holds(page, C, "red 6");
  await shows(page, ".connection", "No connection. 1 move is kept here.");
  await expectUsable(page);
  await start();
  await shows(page, ".verdict", "You can still win");
  expect(await page.locator(".connection").textContent()).toBe("");

  expect((await player.command("place", { cell: "B" })).text).toContain("You won");
  await shows(page, "#outcome", "Perfect!");
  expect(await log()).toEqual([A, C, B]);
});

test("a lost answer, a reload and a move in chat lose and double nothing", SLOW, async () => {
  const { player, page, log } = await setUp();
  const route = "**/api/act";
  await page.route(route, async (request) => {
    await request.fetch();
    await request.abort();
  });
  await tapMove(page, A);
  await tapMove(page, D);
  await button(page, "Undo").tap();
  await shows(page, ".connection", "3 moves are kept here");
  await page.unrouteAll({ behavior: "wait" });
  await page.reload();
  await holds(page, A, "red 6");
  await atRest(page);
  expect(await log()).toEqual([A, D, "undo"]);

  await page.route("**/api/*", (request) => request.abort());
  await player.command("place", { cell: "C" });
  await tapMove(page, B);
  await shows(page, ".connection", "No connection");
  await page.unrouteAll({ behavior: "wait" });
  await shows(page, "dialog", "1 move did not count");
  await holds(page, C, "red 6");
  expect(await log()).toEqual([A, D, "undo", C]);
});

test("each refusal reaches the browser at once, and changes nothing", SLOW, async () => {
  const { world, url, enter, player, page, log } = await setUp();
  const link = linkOn(await player.command("play"));
  const { token, gameId } = await enter(link);
  const move = { gameId, revision: 0, deed: place(A) };
  const visitor = await open(`${url}/`);
  const post = (route, body, bearer = token, times = 1) =>
    visitor.evaluate(
      async ([address, request, count]) => {
        for (let sent = 1; sent < count; sent++) await fetch(address, request);
        return fetch(address, request).then(
          ({ status }) => status,
          () => "blocked",
        );
      },
      [
        `${url}/api/${route}`,
        { method: "POST", headers: { authorization: `Bearer ${bearer}` }, body: JSON.stringify(body) },
        times,
      ],
    );

  await shows(visitor, "[role=alert]", "opens by a personal link");
  await expectUsable(visitor);
  await visitor.goto(link.slice(0, -4));
  await shows(visitor, "[role=alert]", "not valid");
  const stranger = { userId: world.player("Stranger").user.id, guildId: world.guild.id };
  await visitor.goto(await world.services.tokens.boardLink(stranger, gameId));
  await shows(visitor, "[role=alert]", "someone else's board");

  expect(await post("editor/save", { file: PAIR })).toBe(403);
  expect(await post("act", { ...move, padding: "x".repeat(5000) })).toBe(413);

  const elsewhere = createServer((_, response) => response.end("Another site"));
  onTestFinished(() => closeServer(elsewhere));
  await visitor.goto(await listenOnLoopback(elsewhere, 0));
  expect(await post("act", move)).toBe("blocked");

  world.clock.now += LINK_MINUTES * 60_000;
  await visitor.goto(link);
  await shows(visitor, "[role=alert]", "link has expired");
  expect(await post("changes", move, token, RATES["page requests"].burst + 1)).toBe(429);
  expect([await log(), await world.services.library.list(world.guild.id)]).toEqual([[], []]);

  world.clock.now += 60_000;
  await player.press(await player.command("privacy delete"), /delete/i);
  await shows(page, ".connection", "deleted your data");
  expect(await world.db.game.count()).toBe(0);
});
