import { expect, test } from "vitest";
import { addLanguage } from "../../src/text/languages.js";
import { asFile, PAIR } from "../support/world.js";
import { place, startSite } from "./site.js";

const [A, B, C] = [0, 1, 2];
const WIN = [A, C, B].map(place);

async function play(page, wish, deeds) {
  let game = await page.call("open", wish);
  for (const deed of deeds) game = await page.act(game, deed);
  return game;
}

test("past dailies, classics, the server's puzzles, stats and every leaderboard are within the page's reach", async () => {
  const { world, visit, enter } = await startSite({ at: "2027-01-31T12:00Z" });
  const otter = world.player("Otter");
  const sunday = await play(await visit(otter), { kind: "today" }, [{ type: "hint" }, ...WIN]);
  await world.passDays(1);
  const page = await visit(otter);
  await play(page, { kind: "today" }, WIN);

  const own = { rank: 1, name: "Otter", isOwn: true };
  expect(await page.call("totals", { period: "week" })).toEqual({
    date: "2027-02-01",
    page: 0,
    pages: 1,
    rows: [{ ...own, points: 10, wins: 1 }],
  });
  expect((await page.call("totals", { period: "month" })).rows).toEqual([{ ...own, points: 10, wins: 1 }]);
  expect((await page.call("totals", { period: "all" })).rows).toEqual([{ ...own, points: 19, wins: 2 }]);
  expect(await page.call("leaderboard", { gameId: sunday.id })).toMatchObject({
    number: 1,
    rows: [{ score: 1 }],
  });
  const stats = await page.call("stats");
  expect(stats).toMatchObject({ played: 2, won: 2, current: 2, best: 2, ratings: [] });
  expect(stats.points.slice(0, 3).map(({ wins }) => wins)).toEqual([1, 1, 0]);

  expect((await page.call("dailies", { page: 9 })).rows).toEqual([
    { number: 1, date: "2027-01-31", points: 9, isWon: true, isOpen: false },
  ]);
  expect(await page.call("open", { kind: "daily", number: 1 })).toMatchObject({
    title: "Hexasort #1",
    ranked: false,
  });
  expect(await page.send("open", { kind: "daily", number: 3 })).toMatchObject({ status: 422 });
  expect((await page.call("home")).classics).toHaveLength(3);
  expect((await page.call("open", { kind: "classic", key: "two-edges" })).title).toContain("Two edges");

  await world.admin().command("puzzle upload", { file: asFile(PAIR) });
  const [listed] = await page.call("own");
  expect(listed).toMatchObject({ title: "Pair", isWon: false });
  const pair = await play(page, { kind: "own", id: listed.id }, [A, B].map(place));
  expect(pair).toMatchObject({ finish: { hasLeaderboard: true } });
  expect(await page.call("leaderboard", { gameId: pair.id })).toMatchObject({ title: "Pair", rows: [own] });

  const elsewhere = { userId: otter.user.id, guildId: world.discord.addGuild().id };
  const away = await enter(await world.services.tokens.boardLink(elsewhere));
  expect([await away.call("own"), (await away.call("totals", { period: "all" })).rows]).toEqual([[], []]);
  expect(await away.send("open", { kind: "own", id: listed.id })).toMatchObject({ status: 422 });
  expect(await away.send("leaderboard", { gameId: pair.id })).toMatchObject({ status: 422 });
});

test("a challenge tells the page how many stacks its rivals have placed, and stays in the menu", async () => {
  const { world, visit } = await startSite();
  const [otter, heron] = [world.player("Otter"), world.player("Heron")];
  const message = await otter.command("challenge", { difficulty: "easy" });
  for (const player of [otter, heron]) await player.press(message, "Join");
  const game = await world.game(otter);
  await heron.command("place", { cell: (await world.cells(heron)).safe[0] });

  const page = await visit(otter);
  const gameId = game.row.id;
  expect(await page.call("open", { kind: "game", gameId })).toMatchObject({ hasRivals: true });
  expect(await page.call("rivals", { gameId })).toEqual([{ name: "Heron", placed: 1, state: "open" }]);
  expect(await (await visit(heron)).send("rivals", { gameId })).toMatchObject({ status: 422 });
  await page.call("open", { kind: "today" });
  expect((await page.call("home")).challenges).toEqual([
    { gameId, title: expect.stringContaining("challenge") },
  ]);
});

test("the page gets one language, filled up with English, and is answered in it", async () => {
  addLanguage(
    "fi",
    () =>
      "# Note\r\npage-menu = Valikko\r\npage-sound = { broken\nrefusal-link-missing = Ei linkkiä.\npicture-stacks = { $count } pinoa\n",
  );
  const { world, url, post, enter, visit } = await startSite();
  const words = await (await fetch(`${url}/words?in=xx,fi-FI,en`)).json();
  expect(words.language).toBe("fi");
  expect(words.source).toMatch(/^page-menu = Valikko$/m);
  expect(words.source).toMatch(/^page-sound = Sound$/m);
  expect(words.source).not.toMatch(/^(#|refusal-|chat-|server-|loss-)/m);

  const inFinnish = { "accept-language": "fi-FI,en;q=0.5" };
  expect(await (await fetch(`${url}/`, { headers: inFinnish })).text()).toContain('<html lang="fi">');
  expect((await post("enter/link", {}, undefined, inFinnish)).body.error).toBe("Ei linkkiä.");
  const unnamed = await visit(world.player());
  expect((await post("home", {}, unnamed.token, inFinnish)).body.today.about).toContain("3 pinoa");

  const named = await enter(await world.services.tokens.boardLink({ userId: "7", language: "fi" }));
  expect(named.language).toBe("fi");
  expect((await post("home", {}, named.token, { "accept-language": "en" })).body.today.about).toContain(
    "3 pinoa",
  );
});
