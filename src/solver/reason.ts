import { type Colour, colourName, type Puzzle } from "../game/puzzle.js";

export type Reason = { kind: "stranded"; colour: Colour } | { kind: "every-line-loses" };

export function describeReason(puzzle: Puzzle, reason: Reason): string {
  if (reason.kind === "stranded") return `${colourName(puzzle, reason.colour)} can no longer be cleared`;
  return "every way of placing the remaining stacks loses";
}
