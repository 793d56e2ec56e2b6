import { emptyCells, nextStack, type Position, place } from "../../src/game/position.js";
import { type BruteForce, stagesFrom, tilesOf } from "./bruteForce.js";
import { claim, match, same } from "./reading.js";

const SHORT = "leaves COLOURS short of NUMBER";
const APART = "the last COLOURS \\(STACKS\\) cannot touch every COLOURS stack";

/** Checks a clause on one solid colour. False if it is of another form. */
export function checkStranded(text: string, position: Position, brute: BruteForce): boolean {
  if (!/is left on|all that is left|the last <|short of/.test(text)) return false;
  const { puzzle, played } = position;
  const [colour, ...others] = [...text.matchAll(/<(\d+)>/g)].map((found) => Number(found[1]));
  claim(colour !== undefined && others.every((other) => other === colour), "it speaks of one colour");
  const alone = brute.alone(position, colour);
  const standing = takenCells(alone);
  const coming = [...puzzle.stacks.keys()].filter(
    (turn) => turn >= played.length && puzzle.stacks[turn]!.colour === colour,
  );
  claim(!brute.canClear(alone), "the colour is stranded");
  for (const [, number] of text.matchAll(/(?:short of|reach) (\d+)/g))
    claim(Number(number) === puzzle.threshold, "the threshold");
  for (const [, turn] of text.matchAll(/the last <\d+> \(\{(\d+)\}\)/g))
    claim(Number(turn) === coming.at(-1), "it is the last");
  const isShort = (one: Position): boolean => tilesOf(one, colour) < puzzle.threshold;
  const isApart = (one: Position): boolean =>
    !emptyCells(one).some((cell) =>
      takenCells(one).every((other) => puzzle.board.neighbours[cell]!.includes(other)),
    );

  const leftOver = match(text, "COLOURS is left on CELLS, with no more COLOURS to come");
  if (leftOver) {
    claim(same(leftOver[1]!, standing) && coming.length === 0, "it is left there, with none to come");
    return true;
  }
  if (match(text, "COLOURS can no longer reach NUMBER: all that is left of it is .*")) {
    const parts = [...text.matchAll(/\d+ \((?:on \[\d+\]|\{\d+\})\)/g)].map(([part]) => part);
    const truth = [
      ...standing.map((cell) => `${alone.cells[cell]!.height} (on [${cell}])`),
      ...coming.map((turn) => `${puzzle.stacks[turn]!.height} ({${turn}})`),
    ];
    claim(`${parts}` === `${truth}` && isShort(alone), "that is all, and too little");
    return true;
  }
  const reach = match(
    text,
    "the last COLOURS \\(STACKS\\) has to take CELLS, and no cell touches (?:it|both|them all)",
  );
  if (reach) {
    claim(coming.length === 1 && same(reach[2]!, standing) && isApart(alone), "no cell touches them all");
    return true;
  }

  const [, cells = "", rest = ""] = /^(?:with <\d+> on \[([\d,]+)\], )?(.*)$/.exec(text)!;
  claim(cells === `${standing}`, "it stands there");
  const either = match(rest, `wherever STACKS go, either a merge vanishes and ${SHORT}, or ${APART}`);
  const apart = match(rest, `wherever STACKS goes, ${APART}`);
  const short = match(rest, `wherever STACKS goes, it vanishes and ${SHORT}`);
  const split = match(
    rest,
    `STACKS has no good cell: on CELLS it vanishes and ${SHORT}; anywhere else, ${APART}`,
  );
  const [movers] = either ?? apart ?? short ?? split ?? [];
  claim(
    movers && same(movers, coming.slice(0, -1)) && !isShort(alone),
    "these come before the last, and there is enough so far",
  );
  if (either) {
    const ends = stagesFrom(alone, movers.length).at(-1)!;
    claim(
      ends.every((end) => nextStack(end) && (isShort(end) || isApart(end))),
      "each line ends in one of the two",
    );
    return true;
  }
  for (const cell of emptyCells(alone)) {
    const after = place(alone, cell);
    if (short || split?.[1]?.includes(cell))
      claim(!after.cells[cell] && isShort(after), "it vanishes and leaves too little");
    else claim(isApart(after), "the last cannot touch them all");
  }
  return true;
}

export function takenCells({ cells }: Position): number[] {
  return [...cells.keys()].filter((cell) => cells[cell]);
}
