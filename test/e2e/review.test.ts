import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { movesToReview } from "../../src/features/review/moves.js";
import { wordedMove } from "../../src/features/review/words.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { advance, placementOf, startProgress } from "../../src/rules/log.js";
import { legalMoves, place } from "../../src/rules/position.js";
import { Solver } from "../../src/solver/solver.js";
import { english } from "../../src/text/english.js";
import { startWorld, THREE_MERGE } from "../support/world.js";

/** Plays the daily by cells' letters and the names of actions, gives up unless that wins, and reviews it. */
async function reviewAfter(world, ...steps) {
  const player = world.player();
  await player.command("play");
  for (const step of steps)
    await (step.length > 2 ? player.command(step) : player.command("place", { cell: step }));
  const game = await world.game(player);
  if (game.progress.state === "open") await world.services.moves.perform(game, { type: "give-up" });
  return player.command("review");
}

const symbolsIn = ({ embeds }) => embeds[0].description.match(/^\p{Emoji_Presentation}/gmu).join("");

test("a hint is in the review once, whether it was followed, passed over or came after the move", async () => {
  const world = await startWorld();
  const passedOver = await reviewAfter(world, "A", "hint", "B", "undo");
  expect(passedOver.embeds[0].description).toMatch(
    /💡 \*\*2\*\* The hint was red 6 on C, and you did not play it\.\n🟥/u,
  );
  expect(symbolsIn(await reviewAfter(world, "A", "hint", "B", "undo", "hint", "C", "B"))).toBe("🟩🟥💡🟩");
  expect(symbolsIn(await reviewAfter(world, "A", "C", "undo", "hint", "C", "B"))).toBe("🟩🟩💡🟩");
  const onlyHint = await reviewAfter(world, "hint");
  expect([symbolsIn(onlyHint), onlyHint.content]).toEqual([
    "💡",
    expect.stringContaining("You placed no stack"),
  ]);
});

test("in any game, the review's hints and mistakes are those of the score", () => {
  const stacks = [...THREE_MERGE.stacks, ["blue", 4], ["blue", 6]];
  const actions = fc.array(
    fc.tuple(fc.constantFrom("place", "place", "unchecked", "undo", "hint"), fc.nat(9)),
    { maxLength: 40, size: "max" },
  );
  const property = fc.property(fc.constantFrom(1, 2), actions, (hand, wanted) => {
    const puzzle = puzzleFromFile({ ...THREE_MERGE, stacks, hand });
    const solver = new Solver(puzzle);
    const log = [];
    let progress = startProgress(puzzle);
    for (const [type, choice] of wanted) {
      const { position } = progress.current;
      const wins = (move) => solver.decide(place(position, move), {}) === "solvable";
      const moves = legalMoves(position).filter((move) => type !== "hint" || wins(move));
      const move = moves[choice % moves.length];
      if (progress.state === "won" || (move === undefined && type !== "undo")) continue;
      if (type === "undo") log.push({ type, moves: 1 });
      else if (type === "hint") log.push({ type, ...placementOf(moves[0]) });
      else {
        const status = type === "unchecked" ? "unknown" : wins(move) ? "winnable" : "lost";
        log.push({ type: "place", ...placementOf(move), status });
      }
      progress = advance(progress, log.at(-1));
    }
    const kinds = movesToReview({ puzzle, log, progress }).map(
      (move) => wordedMove(english(), { ...move, safe: [], traps: [], choices: 1, undecided: 1 }).kind,
    );
    const count = (wantedKind) => kinds.filter((kind) => kind === wantedKind).length;
    expect([count("hinted"), count("mistake")]).toEqual([progress.hints.size, progress.mistakes.size]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a game that was given up gets a way to win, from the last position that had one", async () => {
  const world = await startWorld();
  expect((await reviewAfter(world)).text).toContain("A way to win: A → C → B.");
  expect((await reviewAfter(world, "D")).text).toContain("A way to win: after your D, play B → C.");
  expect((await reviewAfter(world, "D", "C", "A")).text).toContain("after your D, play B → C.");
  expect((await reviewAfter(world, "A", "B", "undo", "C")).text).toContain("after your A → C, play B.");
  expect((await reviewAfter(world, "A", "C", "B")).text).not.toContain("A way to win");
});

test("if the solver finds no way in time, the review shows the stored one", async () => {
  const world = await startWorld();
  const { workers } = world.services;
  const run = workers.run.bind(workers);
  vi.spyOn(workers, "run").mockImplementation(async (lane, task, input) =>
    task === "winningLine" ? undefined : run(lane, task, input),
  );
  expect((await reviewAfter(world, "D")).text).toContain("A way to win: A → C → B.");
});

test("the longest way to win names each stack of a hand, and fits in the message", async () => {
  const stacks = Array.from({ length: 200 }, () => ["red", 10]);
  const file = { ...THREE_MERGE, hand: 3, stacks };
  const world = await startWorld({ daily: { file, line: stacks.map(() => 0) } });
  expect((await reviewAfter(world, "A")).text).toMatch(/after your #1 on A, play #2 on A → .* → #200 on A\./);
});
