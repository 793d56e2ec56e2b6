import fc from "fast-check";
import { expect, test } from "vitest";
import { PuzzleFileError } from "../../src/puzzle-file/error.js";
import { PLAY_LIMITS } from "../../src/puzzle-file/limits.js";
import { EXAMPLES, json, many, read } from "./examples.js";

test("the densest boards are read", () => {
  const complete = (cells, write) => many(cells, (a) => many(a, (b) => write(a, b))).flat();
  const largest = json({ board: { vertices: 256, edges: complete(256, (a, b) => `${a}-${b}`).join() } });
  expect(read(largest).puzzle.board.neighbours[0]).toHaveLength(255);

  const bothWays = complete(61, (a, b) => `    - - ${a}\n      - ${b}\n    - [ ${b}, ${a} ] # back\n`).join(
    "",
  );
  const yaml = `goal: empty\nthreshold: 1\nstacks: [red 1]\nboard:\n  vertices: 61\n  edges:\n${bothWays}`;
  expect(read(yaml, PLAY_LIMITS).puzzle.board.neighbours[0]).toHaveLength(60);
});

test("a damaged file is read or refused, and never crashes the reader", () => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.string({ unit: fc.constantFrom(..."[]{}:,-?&*!|>#'\"\\\n\t o1`%"), maxLength: 3 }),
  );
  const property = fc.property(
    fc.constantFrom(...EXAMPLES),
    fc.array(damage, { maxLength: 3 }),
    ({ text }, edits) => {
      const damaged = edits.reduce(
        (rest, [at, cut, added]) =>
          rest.slice(0, at % rest.length) + added + rest.slice((at % rest.length) + cut),
        text,
      );
      try {
        read(damaged);
      } catch (error) {
        expect(error).toBeInstanceOf(PuzzleFileError);
        expect(error.message).toMatch(/^.{10,200}$/);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
