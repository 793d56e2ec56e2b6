import { emptyCells, type Position, place } from "../../src/game/position.js";
import { type BruteForce, stagesFrom, successors } from "./bruteForce.js";
import { claim, match, same } from "./reading.js";

/**
 * Checks a clause on the cells that a solid stack needs. False if it is of another form. Its claims are about the
 * lines that strand no colour before that stack's turn, of which there must be one.
 */
export function checkNeeds(text: string, position: Position, brute: BruteForce): boolean {
  const [, given = "", main = "", but = ""] =
    /^(.*; then |wherever \{[\d,]+\} goe?s?, )?(.*?)(?:, but (.*))?$/.exec(text)!;
  const left = match(main, "STACKS can only get CELLS, and from there COLOURS cannot be cleared");
  const held = match(
    main,
    "COLOURS holds each cell that STACKS then needs to clear COLOURS(?: \\(CELLS\\))?",
  );
  const needs = match(main, "STACKS needs CELLS to (?:join CELLS and )?clear COLOURS");
  const turn = (left?.[0] ?? held?.[1] ?? needs?.[0])?.[0];
  if (turn === undefined) return false;
  const { puzzle, played } = position;
  const { colour } = puzzle.stacks[turn]!;
  claim((left?.[2] ?? held?.[2] ?? needs?.[3])?.[0] === colour, "it is of that colour");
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
  for (const [, mover, cell] of given.matchAll(/\{(\d+)\} has to go on \[(\d+)\]/g)) {
    const stage = stages[Number(mover) - played.length + 1]!;
    claim(
      stage.every((one) => one.played.at(-1) === Number(cell)),
      "it has to go there",
    );
  }

  if (left) claim(same(left[1]!, [...new Set(ends.flatMap(emptyCells))]), "it can get just those");
  if (held) {
    const [holders, , , cells] = held as [number[], number[], number[], number[]];
    claim(
      ends.every((end) => good(end).every((cell) => holders.includes(end.cells[cell]!.colour))),
      "they hold them",
    );
    claim(cells.length === 0 || same(cells, [...new Set(ends.flatMap(good))]), "those are the cells");
  }
  if (needs) {
    const [, cells, joined] = needs as [number[], number[], number[]];
    claim(
      ends.every((end) => same(good(end), cells)),
      "it needs just those",
    );
    const touches = (own: number): boolean =>
      cells.every((cell) => puzzle.board.neighbours[cell]!.includes(own));
    claim(
      joined.every((own) => touches(own) && ends.every((end) => end.cells[own]?.colour === colour)),
      "it joins those",
    );
    claim(
      same(
        cells,
        but.split(", and ").flatMap((clause) => checkHolders(clause, stages, brute)),
      ),
      "each is accounted for",
    );
  }
  return true;
}

/** Gives the cells that the clause accounts for. */
function checkHolders(clause: string, stages: readonly Position[][], brute: BruteForce): number[] {
  const { puzzle, played } = stages[0]![0]!;
  const ends = stages.at(-1)!;
  const [holders, bound] = match(clause, "COLOURS is bound to be on CELLS by then") ?? [];
  if (holders && bound) {
    claim(
      ends.every((end) => bound.every((cell) => holders.includes(end.cells[cell]!.colour))),
      "they are bound to",
    );
    return bound;
  }
  const first = match(
    clause,
    "STACKS ha(?:s|ve) to take CELLS first(?:, as no other cell is free|, or COLOURS cannot be cleared)?",
  );
  const [turns, cells, own] = first ?? match(clause, "CELLS will be taken by STACKS")?.toReversed() ?? [];
  if (turns && cells) {
    const takers = (end: Position): number[] => cells.map((cell) => end.played.lastIndexOf(cell));
    claim(
      ends.every((end) =>
        first ? same(takers(end), turns) : takers(end).every((turn) => turns.includes(turn)),
      ),
      "they take them",
    );
    const choices = stages[turns[0]! - played.length]!.flatMap(successors).filter(
      (one) => one.played.at(-1) !== cells[0],
    );
    if (clause.endsWith("is free")) claim(choices.length === 0, "no other cell is free");
    for (const colour of own ?? []) {
      claim(
        puzzle.stacks[turns[0]!]!.colour === colour && choices.every((one) => brute.strands(one, colour)),
        "the others strand it",
      );
    }
    return cells;
  }
  return clause.split(/, | and /).flatMap((part) => {
    const [colours, staying] = match(part, "COLOURS(?: is| stays)? on CELLS") ?? [];
    claim(colours && staying, `a known clause: ${part}`);
    claim(
      stages.flat().every((one) => staying.every((cell) => one.cells[cell]?.colour === colours[0])),
      "it stays there",
    );
    return staying;
  });
}
