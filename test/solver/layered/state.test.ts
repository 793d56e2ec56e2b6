import { describe, expect, test } from "vitest";
import { isPlainlyLost } from "../../../bench/reference/layered.js";
import { isWon, legalMoves, place, positionKey } from "../../../src/rules/position.js";
import { LayeredKeys } from "../../../src/solver/layered/keys.js";
import { Mover } from "../../../src/solver/layered/mover.js";
import { forPuzzles, inARow, inSlots, randomGame, stateOf } from "./draws.js";

describe("the packed move", () => {
  test.each([
    ["small boards", 150, {}],
    ["long chains", 50, { cells: 9, stacks: 20, colours: 3, threshold: 10, mostLayers: 4 }],
    ["more than 32 cells", 10, { cells: 40, stacks: 60 }],
  ])("is the game's, keeps its counts, and can be undone: %s", (seed, count, options) => {
    forPuzzles(seed, count, options, (puzzle, random) => {
      const game = randomGame(random, puzzle);
      const state = stateOf(game[0]);
      const fresh = stateOf(game[0]);
      const first = state.words.join();
      const mover = new Mover(state);
      for (const [turn, move] of game.at(-1).played.entries()) {
        mover.play(inSlots(game[turn], move));
        const after = game[turn + 1];
        fresh.load(after);
        expect(`${state.words} ${state.isWon} ${state.isPlainlyLost}`).toBe(
          `${fresh.words} ${isWon(after)} ${isPlainlyLost(after)}`,
        );
      }
      state.undo(0);
      expect(state.words.join()).toBe(first);
    });
  });

  test("is listed once for equal stacks in hand, and only for those", () => {
    const count = (...stacks) =>
      new Mover(stateOf(inARow(2, {}, stacks, { hand: 3 }))).list(new Int32Array(6), 0);
    expect(count("red 3 on blue 2", "green 1", "red 3 on blue 2")).toBe(4);
    expect(count("red 3 on blue 2", "red 4 on blue 2", "red 3 on blue 3")).toBe(6);
  });

  test("counts more tiles of a colour than 32 bits hold", () => {
    const stacks = Array(1100).fill(Array(4).fill("red 999999 on blue 1").join(" on "));
    expect(stateOf(inARow(2, {}, stacks, { threshold: 1_000_000 })).tiles(0)).toBe(4400 * 999_999);
  });
});

describe("keys", () => {
  test.each([
    ["small boards", 80, {}],
    ["several words", 20, { cells: 9, stacks: 12, colours: 2, mostLayers: 3 }],
    ["fields wider than a word", 1, { cells: 5, stacks: 1500, threshold: 1_000_000, mostLayers: 8 }],
  ])("are equal exactly when the positions are: %s", (seed, count, options) => {
    forPuzzles(seed, count, options, (puzzle, random) => {
      const game = randomGame(random, puzzle).slice(0, 12);
      const state = stateOf(game[0]);
      const keys = new LayeredKeys(state);
      const positions = game.flatMap((position) => legalMoves(position).map((move) => place(position, move)));
      const packed = positions.map((position) => {
        state.load(position);
        return keys.key.subarray(0, keys.write()).join();
      });
      const plain = positions.map(positionKey);
      expect(packed.map((key) => packed.indexOf(key))).toEqual(plain.map((key) => plain.indexOf(key)));
    });
  });

  test.each([3, 8, 10, 30, 100, 1000, 5000, 1_000_000])(
    "keep every bit of every cell at threshold %d",
    (threshold) => {
      forPuzzles("bits", 3, { cells: 11, stacks: 9, threshold }, (puzzle) => {
        const bare = { puzzle, cells: Array(11).fill(null), played: [] };
        const state = stateOf(bare);
        const keys = new LayeredKeys(state);
        const heights = [...Array(20).keys()]
          .map((bit) => 2 ** bit)
          .filter((height) => height < puzzle.threshold);
        const stacks = [
          ...puzzle.stacks.map((stack) => ({ ...stack, height: 1 })),
          ...heights.flatMap((height) =>
            [height, height | 1].map((tall) => ({ ...puzzle.stacks[0], height: tall })),
          ),
        ].filter(({ height }) => height < puzzle.threshold);
        const positions = bare.cells.flatMap((_, cell) =>
          stacks.map((stack) => ({ ...bare, cells: bare.cells.with(cell, stack) })),
        );
        const packed = positions.map((position) => {
          state.load(position);
          return keys.key.subarray(0, keys.write()).join();
        });
        expect(new Set(packed).size).toBe(new Set(positions.map(positionKey)).size);
      });
    },
  );
});
