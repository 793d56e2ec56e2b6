import { emptyCells, handOf, nextStack, type Position, stacksToCome } from "../../src/game/position.js";
import { layersOf, type Stack } from "../../src/game/puzzle.js";
import { type BruteForce, stagesFrom, tilesOf } from "./bruteForce.js";
import { claim, match, same } from "./reading.js";
import { takenCells } from "./strandedClaims.js";

const PLACES = "(?:on CELLS)?(?: and )?(?:in STACKS)?";
const OPENING =
  /^(?:only \[([\d,]+)\] (?:is|are) free, and )?(wherever \{[\d,]+\} goes|however \{[\d,]+\} are placed|whatever the next \d+ moves are \(with \{[\d,]+\}\)), (.*?)(, or the board fills up)?$/;

/** Checks a clause on a layered position. False if it is of another form. */
export function checkLayered(text: string, position: Position, brute: BruteForce): boolean {
  const { puzzle } = position;
  const checkPlaces = (colour: number, cells: number[], stacks: number[]): void => {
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
        stacks,
        stacksToCome(position).filter((index) => has(puzzle.stacks[index])),
      ),
      "it is in those stacks",
    );
  };
  const [leftOver] = match(text, "no stack is left to clear CELLS") ?? [];
  if (leftOver) claim(!nextStack(position) && same(leftOver, takenCells(position)), "those are left");
  const short = match(
    text,
    `COLOURS can no longer reach ${puzzle.threshold}: it has only NUMBER tiles? left, ${PLACES}`,
  );
  if (short) {
    const [[colour], [tiles], cells, stacks] = short as [[number], [number], number[], number[]];
    claim(tilesOf(position, colour) === tiles && tiles < puzzle.threshold, "it has only so many");
    checkPlaces(colour, cells, stacks);
  }
  const [, free, opening, outcome = "", orFills] = OPENING.exec(text) ?? [];
  if (!opening) return !!(leftOver ?? short);

  claim(free === undefined || free === `${emptyCells(position)}`, "those cells are free");
  const named = /\{([\d,]+)\}/.exec(opening)![1]!.split(",").map(Number);
  const moves = opening.startsWith("wherever") ? 1 : Number(/next (\d+)/.exec(opening)?.[1] ?? named.length);
  const stages = stagesFrom(position, moves);
  claim(
    stages
      .slice(0, -1)
      .flat()
      .every((one) => handOf(one).every((index) => named.includes(index))),
    "no other stack can be played",
  );
  const isFull = (one: Position): boolean => !!nextStack(one) && emptyCells(one).length === 0;
  const ends = [...stages.slice(0, -1).flat().filter(isFull), ...stages.at(-1)!];
  const allEnd = (holds: (end: Position) => boolean): boolean =>
    ends.every((end) => holds(end) || (!!orFills && isFull(end)));

  const [vanishing] =
    match(outcome, `COLOURS vanishes with too little of it left to reach ${puzzle.threshold}`) ?? [];
  const [stuck] = match(outcome, "CELLS (?:is|are) never emptied") ?? [];
  const [over, cells = [], stacks = []] =
    match(outcome, `some COLOURS(?: \\(now ${PLACES}\\))? is left over`) ?? [];
  if (vanishing) {
    const falls = (end: Position, colour: number): boolean =>
      brute.strands(end, colour) &&
      tilesOf(end, colour) < Math.min(puzzle.threshold, tilesOf(position, colour));
    claim(
      allEnd((end) => vanishing.some((colour) => falls(end, colour))),
      "too little is left",
    );
  } else if (stuck) {
    claim(
      stages.flat().every((one) => stuck.every((cell) => one.cells[cell])),
      "they are never emptied",
    );
    claim(
      ends.every((end) => !nextStack(end) || isFull(end)),
      "the game is over by then",
    );
  } else if (over) {
    claim(
      allEnd((end) => over.some((colour) => brute.strands(end, colour))),
      "some is left over",
    );
    if (over.length === 1) checkPlaces(over[0]!, cells, stacks);
  } else
    claim(
      outcome === "the board fills up with a stack still to place" && allEnd(isFull),
      "the board fills up",
    );
  return true;
}
