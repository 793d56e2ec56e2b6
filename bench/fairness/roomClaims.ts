import type { RunsOutOfRoom } from "../../src/rules/facts.js";
import { emptyCells, type Position } from "../../src/rules/position.js";
import { type BruteForce, stagesFrom, successors } from "../reference/bruteForce.js";
import { claim, same } from "./claim.js";

export function checkRoom(fact: RunsOutOfRoom, position: Position, brute: BruteForce): void {
  const { loners, freeing, rivals, earlierTurns } = fact;
  const now = position.played.length;
  const keep = (one: Position): boolean => !fact.ifAllCleared || !brute.isPlainlyLost(one);
  const stages = stagesFrom(position, fact.turn - now, keep);
  const free = (one: Position): number => emptyCells(one).length;
  claim(same(fact.freeCells, emptyCells(position)), "those cells are free");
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
      ...(one.played.length < fact.turn ? successors(one).filter(keep) : []).map(
        (next) =>
          Number(turns.includes(one.played.length) && free(next) >= free(one)) + mostMerges(next, turns),
      ),
    );
  if (loners) {
    const colours = loners.turns.map((turn) => position.puzzle.stacks[turn]!.colour);
    claim(
      loners.turns.every((turn) => mostFreed(turn) < 0),
      "they cannot merge",
    );
    claim(
      loners.cells.every((cell) => colours.includes(position.cells[cell]?.colour ?? -1)),
      "those are their partners",
    );
  }
  if (freeing)
    claim(
      freeing.turns.reduce((sum, turn) => sum + mostFreed(turn), 0) <= freeing.count,
      "they free no more",
    );
  if (rivals) claim(mostMerges(position, rivals.turns) === rivals.count, "so many can merge");
  if (earlierTurns)
    claim(
      same(
        earlierTurns,
        stages.slice(1).map((_, at) => now + at),
      ),
      "those come before it",
    );
}
