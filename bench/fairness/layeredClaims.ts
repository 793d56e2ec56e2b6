import type { LossFact, Places, Span } from "../../src/rules/facts.js";
import { emptyCells, handOf, nextStack, type Position, stacksToCome } from "../../src/rules/position.js";
import { layersOf, type Stack } from "../../src/rules/puzzle.js";
import { type BruteForce, stagesFrom, takenCells, tilesOf } from "../reference/bruteForce.js";
import { claim, same } from "./claim.js";

export function checkOutOfStacks(cells: readonly number[], position: Position): void {
  claim(!nextStack(position) && cells.length > 0 && same(cells, takenCells(position)), "those are left");
}

/** This fact also occurs with solid stacks. */
export function checkTooFew(fact: Extract<LossFact, { kind: "too-few" }>, position: Position): void {
  const { colour, total } = fact;
  claim(
    tilesOf(position, colour) === total && total > 0 && total < position.puzzle.threshold,
    "it has only so many",
  );
  checkPlaces(colour, fact, position);
}

function checkPlaces(colour: number, { cells, turns }: Places, position: Position): void {
  const has = (stack?: Stack | null): boolean =>
    !!stack && layersOf(stack).some((layer) => layer.colour === colour);
  claim(
    same(
      cells,
      takenCells(position).filter((cell) => has(position.cells[cell])),
    ),
    "it is on those cells",
  );
  claim(
    same(
      turns,
      stacksToCome(position).filter((turn) => has(position.puzzle.stacks[turn])),
    ),
    "it is in those stacks",
  );
}

export function checkOutcome(
  fact: Extract<LossFact, { span: Span }>,
  position: Position,
  brute: BruteForce,
): void {
  const stages = stagesFrom(position, fact.span.moves);
  const before = stages.slice(0, -1).flat();
  claim(
    before.every((one) => handOf(one).every((turn) => fact.span.turns.includes(turn))),
    "no other stack can be played",
  );
  const isFull = (one: Position): boolean => !!nextStack(one) && emptyCells(one).length === 0;
  const ends = [...before.filter(isFull), ...stages.at(-1)!];

  if (fact.kind === "fills-up") {
    claim(same(fact.freeCells, emptyCells(position)), "those cells are free");
    claim(ends.every(isFull), "the board fills up");
  } else if (fact.kind === "never-emptied") {
    claim(
      stages.flat().every((one) => fact.cells.every((cell) => one.cells[cell])),
      "they are never emptied",
    );
    claim(
      ends.every((end) => !nextStack(end) || isFull(end)),
      "the game is over by then",
    );
  } else {
    const hasFallen = (end: Position, colour: number): boolean =>
      tilesOf(end, colour) < Math.min(position.puzzle.threshold, tilesOf(position, colour));
    const isLeft = (end: Position): boolean =>
      fact.colours.some(
        (colour) => brute.strands(end, colour) && (fact.kind === "some-left" || hasFallen(end, colour)),
      );
    claim(
      ends.every((end) => isLeft(end) || (fact.orFillsUp && isFull(end))),
      "one of those colours is left over",
    );
    if (fact.kind === "some-left" && fact.now) checkPlaces(fact.colours[0]!, fact.now, position);
  }
}
