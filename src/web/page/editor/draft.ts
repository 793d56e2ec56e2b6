import {
  type FileLayer,
  type FileStack,
  fileLayers,
  type PuzzleFile,
  puzzleFromFile,
} from "../../../puzzle-file/puzzleFile.js";
import { type Cell, type Edge, edgesOf, type HexPlace, hexRows } from "../../../rules/board.js";
import { cellName } from "../../../rules/cellName.js";
import type { Goal } from "../../../rules/puzzle.js";

/** From the top down. Adjacent layers of one colour are not merged while they are being edited. */
export type DraftLayers = readonly FileLayer[];

export interface DraftGraph {
  readonly vertices: number;
  readonly edges: readonly Edge[];
}

/** A puzzle as it is being drawn. It always has a cell and a stack, but may break any other rule. */
export interface PuzzleDraft {
  readonly title: string;
  readonly goal: Goal;
  readonly threshold: number;
  readonly hand: number;
  readonly sight?: number | undefined;
  /** Places are on the painting grid, in reading order. */
  readonly board: { readonly places: readonly HexPlace[] } | DraftGraph;
  /** By cell; empty where nothing stands. */
  readonly start: readonly DraftLayers[];
  readonly stacks: readonly DraftLayers[];
}

/** Cells to a side of the painting grid: room for the largest hexagon that can be played. */
export const GRID_SIDE = 9;

export const NEW_DRAFT: PuzzleDraft = draftOf({
  goal: "empty",
  threshold: 10,
  board: { rows: [" o o", "o o o", " o o"] },
  stacks: [
    ["red", 6],
    ["red", 4],
  ],
});

export function draftOf(file: PuzzleFile): PuzzleDraft {
  const { title = "", goal, threshold, hand = 1, sight } = file;
  const { board } = puzzleFromFile(file);
  const standing = board.neighbours.map((_, cell) => file.start?.[cellName(cell)]);
  return {
    title,
    goal,
    threshold,
    hand,
    sight,
    board: board.hex ? { places: onGrid(board.hex) } : { vertices: standing.length, edges: edgesOf(board) },
    start: standing.map((stack) => (stack ? fileLayers(stack) : [])),
    stacks: file.stacks.map(fileLayers),
  };
}

/** Centres a drawing. The grid has cells where row and column add up to an even number. */
function onGrid(places: readonly HexPlace[]): HexPlace[] {
  const flush = inCorner(places);
  const margin = (room: number, side: keyof HexPlace): number =>
    Math.max(0, Math.floor((room - 1 - Math.max(...flush.map((place) => place[side]))) / 2));
  const [down, right] = [margin(GRID_SIDE, "row"), margin(2 * GRID_SIDE - 1, "column")];
  // In a connected drawing, row + column has the same parity for every cell, so all cells shift alike.
  return flush.map(({ row, column }) => ({
    row: row + down,
    column: column + right + ((row + down + column + right) % 2),
  }));
}

function inCorner(places: readonly HexPlace[]): HexPlace[] {
  const top = Math.min(...places.map(({ row }) => row));
  const left = Math.min(...places.map(({ column }) => column));
  return places.map(({ row, column }) => ({ row: row - top, column: column - left }));
}

export function fileOf({
  title,
  goal,
  threshold,
  hand,
  sight,
  board,
  start,
  stacks,
}: PuzzleDraft): PuzzleFile {
  const write = (layers: DraftLayers): FileStack =>
    layers.length === 1 && layers[0] ? layers[0] : { layers };
  const standing = start.flatMap((layers, cell) =>
    layers.length > 0 ? [[cellName(cell), write(layers)]] : [],
  );
  return {
    ...(title.trim() !== "" && { title: title.trim() }),
    goal,
    threshold,
    ...(hand > 1 && { hand }),
    ...(sight !== undefined && { sight }),
    board: "places" in board ? { rows: hexRows(inCorner(board.places)) } : board,
    ...(standing.length > 0 && { start: Object.fromEntries(standing) }),
    stacks: stacks.map(write),
  };
}

export function cellOn(places: readonly HexPlace[], { row, column }: HexPlace): Cell | undefined {
  const cell = places.findIndex((place) => place.row === row && place.column === column);
  return cell < 0 ? undefined : cell;
}

/** Later cells get new letters, and their standing stacks stay where they are. */
export function withPlace(draft: PuzzleDraft, place: HexPlace): PuzzleDraft {
  if (!("places" in draft.board) || cellOn(draft.board.places, place) !== undefined) return draft;
  const { places } = draft.board;
  const cell = places.filter(({ row, column }) => (row - place.row || column - place.column) < 0).length;
  return {
    ...draft,
    board: { places: places.toSpliced(cell, 0, place) },
    start: draft.start.toSpliced(cell, 0, []),
  };
}

export function withoutCell(draft: PuzzleDraft, cell: Cell): PuzzleDraft {
  const { board, start } = draft;
  if (start.length === 1) return draft;
  const renamed = (other: Cell): Cell => (other > cell ? other - 1 : other);
  const smaller =
    "places" in board
      ? { places: board.places.toSpliced(cell, 1) }
      : {
          vertices: board.vertices - 1,
          edges: board.edges
            .filter((edge) => !edge.includes(cell))
            .map(([a, b]): Edge => [renamed(a), renamed(b)]),
        };
  return { ...draft, board: smaller, start: start.toSpliced(cell, 1) };
}

export function withVertex(draft: PuzzleDraft, { vertices, edges }: DraftGraph): PuzzleDraft {
  return { ...draft, board: { vertices: vertices + 1, edges }, start: [...draft.start, []] };
}

export function withEdgeToggled({ vertices, edges }: DraftGraph, from: Cell, to: Cell): DraftGraph {
  const others = edges.filter((edge) => !(edge.includes(from) && edge.includes(to)));
  return { vertices, edges: others.length < edges.length ? others : [...edges, [from, to]] };
}

export function withItemMoved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1));
}

/** JSON with a line for each key, and for each stack. */
export function fileText({ stacks, ...rest }: PuzzleFile): string {
  const keys = Object.entries(rest).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const lines = stacks.map((stack) => `    ${JSON.stringify(stack)}`);
  return `{\n${keys.join("")}  "stacks": [\n${lines.join(",\n")}\n  ]\n}\n`;
}
