import type { LossFact, Obstacle } from "../../src/rules/facts.js";
import { emptyCells, type Position, place } from "../../src/rules/position.js";
import { type BruteForce, stagesFrom, successors } from "../reference/bruteForce.js";
import { claim, same } from "./claim.js";

type OnNeededCells = Extract<LossFact, { kind: "only-bad-cells" | "cells-held" | "needs-cells" }>;

/** The fact speaks only of lines that strand no colour before the named stack's turn. There must be at least one. */
export function checkNeeds(fact: OnNeededCells, position: Position, brute: BruteForce): void {
  const { puzzle, played } = position;
  const { turn, colour, cells } = fact;
  claim(puzzle.stacks[turn]?.colour === colour, "it is of that colour");
  const stages = stagesFrom(position, turn - played.length, (one) => !brute.isPlainlyLost(one));
  const ends = stages.at(-1)!;
  claim(ends.length > 0, "some line gets that far");
  const good = (end: Position): number[] => {
    const alone = brute.alone(end, colour);
    return emptyCells(alone).filter((cell) => brute.canClear(place(alone, cell)));
  };
  claim(
    ends.every((end) => good(end).every((cell) => end.cells[cell])),
    "every good cell is taken",
  );
  if (fact.kind === "only-bad-cells") {
    claim(same(cells, [...new Set(ends.flatMap(emptyCells))]), "it can get just those");
    return;
  }
  for (const forced of fact.forced) {
    const stage = stages[forced.turn - played.length + 1]!;
    claim(
      stage.every((one) => one.played.at(-1) === forced.cell),
      "it has to go there",
    );
  }
  if (fact.kind === "cells-held") {
    claim(
      ends.every((end) => good(end).every((cell) => fact.colours.includes(end.cells[cell]!.colour))),
      "they hold them",
    );
    claim(cells.length === 0 || same(cells, [...new Set(ends.flatMap(good))]), "those are the cells");
    return;
  }
  claim(
    ends.every((end) => same(good(end), cells)),
    "it needs just those",
  );
  const touches = (own: number): boolean =>
    cells.every((cell) => puzzle.board.neighbours[cell]!.includes(own));
  claim(
    fact.joinedCells.every((own) => touches(own) && ends.every((end) => end.cells[own]?.colour === colour)),
    "it joins those",
  );
  claim(same(cells, fact.obstacles.flatMap(cellsOf)), "each is accounted for");
  for (const obstacle of fact.obstacles)
    claim(isSo(obstacle, stages, brute), `the obstacle is "${obstacle.kind}"`);
}

function cellsOf(obstacle: Obstacle): number[] {
  return "cells" in obstacle ? obstacle.cells : [obstacle.cell];
}

function isSo(obstacle: Obstacle, stages: readonly Position[][], brute: BruteForce): boolean {
  const { puzzle, played } = stages[0]![0]!;
  const ends = stages.at(-1)!;
  const cells = cellsOf(obstacle);
  const takers = (end: Position): number[] => cells.map((cell) => end.played.lastIndexOf(cell));
  switch (obstacle.kind) {
    case "stays":
      return stages.flat().every((one) => cells.every((cell) => one.cells[cell]?.colour === obstacle.colour));
    case "bound-to-hold":
      return ends.every((end) => cells.every((cell) => obstacle.colours.includes(end.cells[cell]!.colour)));
    case "each-takes":
      return ends.every((end) => same(takers(end), obstacle.turns));
    case "some-take":
      return ends.every((end) => takers(end).every((turn) => obstacle.turns.includes(turn)));
    default: {
      const { turn, cell } = obstacle;
      if (!ends.every((end) => same(takers(end), [turn]))) return false;
      const others = stages[turn - played.length]!.flatMap(successors).filter(
        (one) => one.played.at(-1) !== cell,
      );
      if (obstacle.kind === "last-free-cell") return others.length === 0;
      return (
        puzzle.stacks[turn]!.colour === obstacle.colour &&
        others.every((one) => brute.strands(one, obstacle.colour))
      );
    }
  }
}
