import { emptyCells, handOf, type Position } from "../../src/game/position.js";
import { type BruteForce, stagesFrom, successors } from "./bruteForce.js";
import { claim, match, same } from "./reading.js";

const COUNTS = ["none", "one", "two", "three", "four"];

/** Checks a clause on a lack of room. False if it is of another form. */
export function checkRoom(text: string, position: Position, brute: BruteForce): boolean {
  const full = match(text, "the board is full, so there is no room for STACKS");
  if (full) {
    claim(emptyCells(position).length === 0 && same(full[0]!, handOf(position)), "the board is full");
    return true;
  }
  const found =
    /^(if every colour is to be cleared, )?there will be no room for \{(\d+)\}: only \[([\d,]+)\] (?:is|are) free(.*)$/.exec(
      text,
    );
  if (!found) return false;
  const [, careful, unplaced, cells, rest = ""] = found;
  const now = position.played.length;
  const keep = (one: Position): boolean => !careful || !brute.isPlainlyLost(one);
  const stages = stagesFrom(position, Number(unplaced) - now, keep);
  const free = (one: Position): number => emptyCells(one).length;
  claim(cells === `${emptyCells(position)}`, "those cells are free");
  claim(
    stages.at(-1)!.every((end) => free(end) === 0),
    "no line leaves room for it",
  );

  const mostFreed = (turn: number): number =>
    Math.max(
      -1,
      ...stages[turn - now]!.flatMap((one) =>
        successors(one)
          .filter(keep)
          .map((next) => free(next) - free(one)),
      ),
    );
  const mostMerges = (one: Position, turns: readonly number[]): number =>
    Math.max(
      0,
      ...(one.played.length < Number(unplaced) ? successors(one).filter(keep) : []).map(
        (next) =>
          Number(turns.includes(one.played.length) && free(next) >= free(one)) + mostMerges(next, turns),
      ),
    );
  for (const clause of rest.split(/, (?:and )?/).slice(1)) {
    const count = COUNTS.indexOf(/only (\w+)/.exec(clause)?.[1] ?? "");
    const [loners, partners] =
      match(clause, "STACKS cannot merge(?: \\(CELLS (?:is|are) out of reach\\))?") ?? [];
    const [freeing] = match(clause, "STACKS can free only \\w+ more") ?? [];
    const [rivals] = match(clause, "only \\w+ of STACKS can merge") ?? [];
    const [movers] = match(clause, "wherever STACKS go") ?? [];
    if (loners) {
      claim(
        loners.every((turn) => mostFreed(turn) < 0),
        "they cannot merge",
      );
      const colours = loners.map((turn) => position.puzzle.stacks[turn]!.colour);
      claim(
        partners!.every((cell) => colours.includes(position.cells[cell]!.colour)),
        "those are their partners",
      );
    } else if (freeing)
      claim(freeing.reduce((sum, turn) => sum + mostFreed(turn), 0) <= count, "they free no more");
    else if (rivals) claim(mostMerges(position, rivals) === count, "so many can merge");
    else if (movers)
      claim(
        same(
          movers,
          stages.slice(1).map((_, at) => now + at),
        ),
        "those come before it",
      );
    else claim(clause === "the board fills up", `a known clause: ${clause}`);
  }
  return true;
}
