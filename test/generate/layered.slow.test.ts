import { describe, expect, test } from "vitest";
import { playedMistakes } from "../../bench/layered/plainPlayer.js";
import { Judge } from "../../src/generate/judge.js";
import { layeredDaily } from "../../src/generate/layered/daily.js";
import { seededRandom } from "../../src/rules/random.js";

import { expectPlayable } from "./layeredChecks.js";

describe("searched layered dailies", () => {
  test.each([
    ["t1", "2027-02-02", 3],
    ["t0", "2027-02-05", 6.5],
  ])("are fair when players that share no code with the generator rate them: %s %s", (seed, date, greedy) => {
    const daily = layeredDaily(seed, date);
    const { puzzle } = daily;
    const { isWinnable } = new Judge(puzzle);
    const crowd = { games: 150, random: seededRandom("anew") };
    expectPlayable(daily);
    expect(playedMistakes(puzzle, isWinnable, crowd)).toBeGreaterThan(greedy);
    expect(playedMistakes(puzzle, isWinnable, { ...crowd, sight: puzzle.sight })).toBeLessThanOrEqual(0.25);
    expect(playedMistakes(puzzle, isWinnable, { ...crowd, sight: puzzle.sight - 1 })).toBeGreaterThan(0.25);
  });
});
