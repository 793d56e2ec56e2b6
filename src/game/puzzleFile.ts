import { cellCount, type Edge, edgesOf, graphBoard, hexBoard, hexRows } from "./board.js";
import { cellName, parseCellName } from "./cellName.js";
import { type Position, positionAfter } from "./position.js";
import type { Goal, Puzzle } from "./puzzle.js";

/** A puzzle file in its clean form, as we write and store it. Users' files go through `readPuzzleFile`. */
export interface PuzzleFile {
  readonly title?: string;
  readonly goal: Goal;
  readonly threshold: number;
  readonly board:
    | { readonly rows: readonly string[] }
    | { readonly vertices: number; readonly edges: readonly Edge[] };
  readonly stacks: readonly (readonly [colour: string, height: number])[];
  readonly played?: readonly string[];
}

export function puzzleFromFile({ title, goal, threshold, board, stacks }: PuzzleFile): Puzzle {
  const colours = [...new Set(stacks.map(([name]) => name))];
  return {
    ...(title === undefined ? {} : { title }),
    goal,
    threshold,
    board: "rows" in board ? hexBoard(board.rows) : graphBoard(board.vertices, board.edges),
    colours,
    stacks: stacks.map(([name, height]) => ({
      colour: colours.indexOf(name),
      height: Math.min(height, threshold),
    })),
  };
}

export function positionFromFile(file: PuzzleFile): Position {
  const moves = (file.played ?? []).map((name) => {
    const cell = parseCellName(name);
    if (cell === undefined) throw new Error(`"${name}" is not the name of a cell`);
    return cell;
  });
  return positionAfter(puzzleFromFile(file), moves);
}

export function puzzleToFile({ title, goal, threshold, board, colours, stacks }: Puzzle): PuzzleFile {
  return {
    ...(title === undefined ? {} : { title }),
    goal,
    threshold,
    board: board.hex ? { rows: hexRows(board.hex) } : { vertices: cellCount(board), edges: edgesOf(board) },
    stacks: stacks.map(({ colour, height }) => [colours[colour] ?? "", height]),
  };
}

export function positionToFile({ puzzle, played }: Position): PuzzleFile {
  return played.length > 0 ? { ...puzzleToFile(puzzle), played: played.map(cellName) } : puzzleToFile(puzzle);
}
