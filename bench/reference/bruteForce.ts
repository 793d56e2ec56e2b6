import { mustClear } from "../../src/rules/goals.js";
import {
  legalMoves,
  nextStack,
  type Position,
  place,
  positionKey,
  stacksToCome,
} from "../../src/rules/position.js";
import { type Colour, isLayered, layersOf, type Puzzle } from "../../src/rules/puzzle.js";

/** The definitions of sight, as plainly as they can be written on the move rule. It shares no code with the solver. */
export class BruteForce {
  private readonly clearable = new Map<string, boolean>();

  constructor(private readonly puzzle: Puzzle) {}

  /** The colour as a game of its own, in which its next stack comes first. */
  alone({ cells, played }: Position, colour: Colour): Position {
    const stacks = this.puzzle.stacks.slice(played.length).filter((stack) => stack.colour === colour);
    const own = cells.map((stack) => (stack?.colour === colour ? stack : null));
    return { puzzle: { ...this.puzzle, stacks }, cells: own, played: [] };
  }

  canClear(alone: Position): boolean {
    if (!nextStack(alone)) return alone.cells.every((stack) => !stack);
    const key = `${alone.cells.map((stack) => stack?.height)}|${alone.puzzle.stacks.slice(alone.played.length).map(({ height }) => height)}`;
    if (!this.clearable.has(key))
      this.clearable.set(
        key,
        successors(alone).some((next) => this.canClear(next)),
      );
    return this.clearable.get(key)!;
  }

  strands(position: Position, colour: Colour): boolean {
    if (!mustClear(this.puzzle)) return false;
    if (!isLayered(this.puzzle)) return !this.canClear(this.alone(position, colour));
    const tiles = tilesOf(position, colour);
    return tiles > 0 && (tiles < this.puzzle.threshold || !nextStack(position));
  }

  isPlainlyLost(position: Position): boolean {
    return this.puzzle.colours.some((_, colour) => this.strands(position, colour));
  }

  isLostWithin(position: Position, sight: number): boolean {
    if (this.isPlainlyLost(position)) return true;
    return (
      sight > 0 &&
      !!nextStack(position) &&
      successors(position).every((next) => this.isLostWithin(next, sight - 1))
    );
  }

  sightOf(position: Position, deepest: number): number | null {
    for (let sight = 0; sight <= deepest; sight++) if (this.isLostWithin(position, sight)) return sight;
    return null;
  }
}

export function successors(position: Position): Position[] {
  return legalMoves(position).map((move) => place(position, move));
}

/** The positions after no move, after one and so on, leaving out those that `keep` does not. */
export function stagesFrom(
  start: Position,
  moves: number,
  keep = (_: Position): boolean => true,
): Position[][] {
  const stages = [[start]];
  while (stages.length <= moves) {
    const next = stages.at(-1)!.flatMap(successors).filter(keep);
    // The last move is part of the key, as claims speak of it.
    stages.push([...new Map(next.map((one) => [`${positionKey(one)} ${one.played.at(-1)}`, one])).values()]);
  }
  return stages;
}

export function tilesOf(position: Position, colour: Colour): number {
  return [...position.cells, ...stacksToCome(position).map((index) => position.puzzle.stacks[index])]
    .flatMap((stack) => (stack ? layersOf(stack) : []))
    .reduce((sum, layer) => sum + (layer.colour === colour ? layer.height : 0), 0);
}

export function takenCells({ cells }: Position): number[] {
  return [...cells.keys()].filter((cell) => cells[cell]);
}
