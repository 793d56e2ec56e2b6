import { cellCount, type Edge, edgesOf, graphBoard, hexBoard, hexRows } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import { lineNames, parseMoveName, resolveMove } from "../rules/moveName.js";
import { type Position, place, startPosition } from "../rules/position.js";
import { type Goal, layersOf, type Puzzle, type Stack } from "../rules/puzzle.js";

export type FileLayer = readonly [colour: string, height: number];

/** Layers go from the top down. */
export type FileStack = FileLayer | { readonly layers: readonly FileLayer[] };

/** A puzzle file in its clean form, as we write and store it. Users' files go through `readPuzzleFile`. */
export interface PuzzleFile {
  readonly title?: string;
  readonly goal: Goal;
  readonly threshold: number;
  readonly hand?: number;
  readonly sight?: number;
  readonly board:
    | { readonly rows: readonly string[] }
    | { readonly vertices: number; readonly edges: readonly Edge[] };
  /** By the cells' names, in capitals. */
  readonly start?: Readonly<Record<string, FileStack>>;
  readonly stacks: readonly FileStack[];
  readonly played?: readonly string[];
}

export const FILE_KEYS = [
  "title",
  "goal",
  "threshold",
  "hand",
  "sight",
  "board",
  "start",
  "stacks",
  "played",
] as const;

export function fileLayers(stack: FileStack): readonly FileLayer[] {
  return "layers" in stack ? stack.layers : [stack];
}

export function puzzleFromFile(file: PuzzleFile): Puzzle {
  const { title, goal, threshold, hand = 1, sight, stacks } = file;
  const board =
    "rows" in file.board ? hexBoard(file.board.rows) : graphBoard(file.board.vertices, file.board.edges);
  const standing = board.neighbours.map((_, cell) => file.start?.[cellName(cell)]);
  const layers = [...stacks, ...standing].flatMap((stack) => (stack ? fileLayers(stack) : []));
  const colours = [...new Set(layers.map(([name]) => name))];
  const read = (stack: FileStack): Stack => stackOf(fileLayers(stack), colours, threshold);
  return {
    ...(title === undefined ? {} : { title }),
    goal,
    threshold,
    board,
    colours,
    stacks: stacks.map(read),
    ...(standing.some(Boolean) && { start: standing.map((stack) => (stack ? read(stack) : null)) }),
    ...(hand > 1 && { hand }),
    ...(sight !== undefined && { sight }),
  };
}

/** Neighbouring layers of one colour are one layer, and height beyond the threshold changes nothing. */
function stackOf(layers: readonly FileLayer[], colours: readonly string[], threshold: number): Stack {
  let stack: Stack | undefined;
  for (const [name, tiles] of layers.toReversed()) {
    const colour = colours.indexOf(name);
    const same = stack?.colour === colour ? stack : undefined;
    const under = same ? same.under : stack;
    stack = { colour, height: Math.min(tiles + (same?.height ?? 0), threshold), ...(under && { under }) };
  }
  if (!stack) throw new RangeError("a stack needs at least one layer");
  return stack;
}

export function positionFromFile(file: PuzzleFile): Position {
  return (file.played ?? []).reduce(
    (position, name) => {
      const named = parseMoveName(name);
      if (!named) throw new Error(`"${name}" is not the name of a cell`);
      return place(position, resolveMove(position, named));
    },
    startPosition(puzzleFromFile(file)),
  );
}

export function puzzleToFile(puzzle: Puzzle): PuzzleFile {
  const { title, goal, threshold, hand, sight, board, colours, start, stacks } = puzzle;
  const write = (stack: Stack): FileStack => {
    const layers = layersOf(stack).map(({ colour, height }): FileLayer => [colours[colour] ?? "", height]);
    return stack.under ? { layers } : (layers[0] as FileLayer);
  };
  const standing = start?.flatMap((stack, cell) => (stack ? [[cellName(cell), write(stack)] as const] : []));
  return {
    ...(title === undefined ? {} : { title }),
    goal,
    threshold,
    ...(hand !== undefined && { hand }),
    ...(sight !== undefined && { sight }),
    board: board.hex ? { rows: hexRows(board.hex) } : { vertices: cellCount(board), edges: edgesOf(board) },
    ...(standing && { start: Object.fromEntries(standing) }),
    stacks: stacks.map(write),
  };
}

export function positionToFile({ puzzle, played }: Position): PuzzleFile {
  const file = puzzleToFile(puzzle);
  return played.length > 0 ? { ...file, played: lineNames(startPosition(puzzle), played) } : file;
}
