import type { LossFact } from "../../src/rules/facts.js";
import { emptyCells, nextStack, type Position, place } from "../../src/rules/position.js";
import { type BruteForce, stagesFrom, takenCells, tilesOf } from "../reference/bruteForce.js";
import { claim, same } from "./claim.js";

type OnOneColour = Extract<LossFact, { kind: "left-over" | "out-of-reach" | "no-good-cell" }>;

export function checkStranded(fact: OnOneColour, position: Position, brute: BruteForce): void {
  const { puzzle, played } = position;
  const { colour } = fact;
  const alone = brute.alone(position, colour);
  const coming = [...puzzle.stacks.keys()].filter(
    (turn) => turn >= played.length && puzzle.stacks[turn]!.colour === colour,
  );
  claim(!brute.canClear(alone), "the colour is stranded");
  claim(same(fact.cells, takenCells(alone)), "it stands there");
  const isShort = (one: Position): boolean => tilesOf(one, colour) < puzzle.threshold;
  const isApart = (one: Position): boolean =>
    !emptyCells(one).some((cell) =>
      takenCells(one).every((other) => puzzle.board.neighbours[cell]!.includes(other)),
    );

  if (fact.kind !== "no-good-cell") {
    if (fact.kind === "left-over") claim(coming.length === 0, "none is to come");
    else
      claim(same(coming, [fact.turn ?? -1]) && isApart(alone), "no cell for the last stack touches them all");
    return;
  }
  const { turns, lastTurn, earlyCells } = fact;
  claim(
    same(turns, coming.slice(0, -1)) && !isShort(alone),
    "these come before the last, and there is enough so far",
  );
  claim(lastTurn === undefined || lastTurn === coming.at(-1), "it is the last");
  if (lastTurn !== undefined && !earlyCells) {
    const ends = stagesFrom(alone, turns.length).at(-1)!;
    claim(
      ends.every((end) => nextStack(end) && (isShort(end) || isApart(end))),
      "each line ends in one of the two",
    );
    return;
  }
  claim(turns.length === 1, "one stack comes before the last");
  claim(
    (earlyCells ?? []).every((cell) => !alone.cells[cell]),
    "it could go on those",
  );
  for (const cell of emptyCells(alone)) {
    const after = place(alone, cell);
    if (earlyCells?.includes(cell) ?? true)
      claim(!after.cells[cell] && isShort(after), "it clears and leaves too little");
    else claim(isApart(after), "the last cannot touch them all");
  }
}
