import { expect, test } from "vitest";
import { pageFile } from "../../src/web/server/pageFiles.js";
import { PAIR, THREE_MERGE } from "../support/world.js";
import { linkOn, place, startSite } from "./site.js";

const [A, B, C] = [0, 1, 2];

test("a daily goes from the page to chat and back, and the server alone judges, scores and times it", async () => {
  const { world, visit, enter } = await startSite();
  const player = world.player("<b>Otter</b>");
  const page = await visit(player);

  const home = await page.call("home");
  expect(home).toMatchObject({ isNewcomer: true, today: { number: 1, state: "new" } });
  expect(JSON.stringify(home)).not.toMatch(/\bred\b|"file"/);
  expect(await world.db.game.count()).toBe(0);

  world.clock.now += 500_000;
  let game = await page.call("open", { kind: "today" });
  expect(game).toMatchObject({ file: THREE_MERGE, log: [], ranked: true, seconds: 0 });
  expect(Object.keys(game).sort().join()).toBe(
    "file,giveUpAdvice,hasRivals,id,layout,log,nextGame,ranked,seconds,stake,title",
  );

  const first = game;
  game = await page.act(first, place(A));
  expect(game.log).toEqual([{ type: "place", cell: A, status: "winnable" }]);
  // The same request again, and another for the same board.
  expect((await page.act(first, place(A))).log).toEqual(game.log);
  expect((await page.act(first, place(C))).log).toEqual(game.log);

  game = await page.act(game, { ...place(B), status: "winnable" });
  expect(game.log[1]).toMatchObject({ status: "lost", reason: expect.stringContaining("red") });
  const why = await page.call("why", { gameId: game.id, revision: 2 });
  expect(why[0]).toMatchObject({ moves: [], text: expect.stringContaining("red") });
  expect(await page.call("changes", { gameId: game.id, revision: 2 })).toBeNull();

  const board = await player.press(await player.command("play"), "Undo");
  game = await page.call("changes", { gameId: game.id, revision: 2 });
  expect(game.log[2]).toEqual({ type: "undo", moves: 1 });

  const second = await enter(linkOn(board));
  expect(second.gameId).toBe(game.id);
  game = await second.act(game, { type: "hint" });
  expect(game.log[3]).toMatchObject({ type: "hint", cell: C });
  world.clock.now += 42_000;
  game = await page.act(await page.act(game, place(C)), place(B));
  expect(game).toMatchObject({
    seconds: 42,
    finish: { hasLeaderboard: true },
    resultLine: "Hexasort #1 · score 2 🟩🟥🟩",
  });
  expect((await player.command("play")).text).toContain("You won");

  expect((await page.call("leaderboard")).rows).toEqual([
    { rank: 1, name: "<b>Otter</b>", isOwn: true, score: 2, hints: 1, seconds: 42 },
  ]);
  const { steps } = await page.call("review", { gameId: game.id });
  expect(steps.map(({ kind }) => kind)).toEqual(["good", "mistake", "hinted", "good"]);
  expect(steps[1]).toMatchObject({ played: [A], move: B, safe: [C] });
  expect(await page.call("home")).toMatchObject({
    isNewcomer: false,
    streak: 1,
    today: { state: "won", score: 2 },
  });

  const lesson = await page.call("open", { kind: "lesson", key: home.courses[1].lessons[0].key });
  expect(lesson).toMatchObject({
    ranked: false,
    intro: expect.any(String),
    nextGame: { label: "Next lesson" },
  });
  expect((await page.call("home")).unfinished).toMatchObject({ gameId: lesson.id, isToday: false });
  expect(await page.send("review", { gameId: lesson.id })).toMatchObject({ status: 422 });
  const practice = await page.call("open", { kind: "practice", level: "easy", stacks: "layered" });
  expect(practice.file.stacks.some(({ layers }) => layers)).toBe(true);
});

test("the review of a game that was given up steps through a way to win", async () => {
  const { world, visit } = await startSite();
  const page = await visit(world.player());
  const begun = await page.act(await page.call("open", { kind: "today" }), place(A));
  await page.act(begun, { type: "give-up" });
  const { summary, steps } = await page.call("review", { gameId: begun.id });
  expect(summary.at(-1)).toBe("A way to win: after your A, play C → B.");
  expect(steps.slice(1)).toMatchObject([
    { played: [A], move: C, text: "A way to win, move 2: red 6 on C." },
    { played: [A, C], move: B, text: "A way to win, move 3: red 3 on B." },
  ]);
});

test("an admin checks, saves and opens a puzzle, and is never sent its line", async () => {
  const { world, enter } = await startSite();
  const editor = await enter(linkOn(await world.admin().command("puzzle create")));

  const checked = await editor.call("editor/check", { file: PAIR });
  expect(checked.verdict).toBe("winnable");
  expect(Object.keys(checked).sort()).toEqual(["difficulty", "luck", "sentences", "verdict"]);
  expect(await editor.call("editor/list")).toEqual({ puzzles: [] });
  expect(await editor.call("editor/check", { file: { ...PAIR, threshold: 11 } })).toMatchObject({
    verdict: "lost",
  });
  await expect(editor.call("editor/check", { file: THREE_MERGE })).rejects.toThrow(/422 .*daily/);
  await expect(editor.call("editor/check", { file: { ...PAIR, goal: 5 } })).rejects.toThrow(/422 .*goal/);

  const wider = { ...PAIR, board: { rows: ["o o o o o"] } };
  expect(await editor.call("editor/save", { file: PAIR })).toMatchObject({ outcome: "saved", title: "Pair" });
  expect(await editor.call("editor/save", { file: wider })).toMatchObject({ outcome: "would-replace" });
  expect(await editor.call("editor/save", { file: wider, replace: true })).toMatchObject({
    outcome: "replaced",
  });
  const { puzzles } = await editor.call("editor/list");
  expect(await editor.call("editor/open", { id: puzzles[0].id })).toEqual({ file: wider });
  expect(await editor.call("editor/read", { base64: btoa(JSON.stringify(PAIR)) })).toEqual({ file: PAIR });
  const path = { ...PAIR, board: { vertices: 2, edges: [[0, 1]] } };
  expect((await editor.call("editor/layout", { file: path })).links).toHaveLength(1);
});

test("the page is served under the public URL's path and at the root, and only its own files are", async () => {
  const { url } = await startSite({ path: "/games/hexasort" });
  const page = await fetch(url);
  expect(page.url).toBe(`${url}/`);
  expect(Object.fromEntries(page.headers)).toMatchObject({
    "cache-control": "no-store",
    "referrer-policy": "no-referrer",
    "content-security-policy": expect.stringMatching(/default-src 'self'.*frame-ancestors 'none'/),
  });
  const script = /src="\.\/(.*?)"/.exec(await page.text())![1];
  for (const base of [url, new URL(url).origin]) {
    const answer = await fetch(`${base}/${script}`);
    expect(answer.headers.get("cache-control")).toContain("immutable");
    expect(answer.headers.get("content-encoding")).toBe("gzip");
    expect(await answer.text()).toBe(String(pageFile("board", script)!.body));
  }
  for (const name of ["package.json", "..%2F..%2F..%2Fpackage.json", "api/home"]) {
    expect((await fetch(`${url}/${name}`)).status).toBe(404);
  }
});
