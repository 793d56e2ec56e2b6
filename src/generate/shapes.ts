import { type Board, type Cell, type HexPlace, hexBoard, hexRows } from "../rules/board.js";
import type { Random } from "../rules/random.js";
import { outlineOf } from "./outline.js";

type Family = "ring" | "bridge" | "arms" | "field";

/** The frames that a shape fills, in rows and columns of its drawing. Each is at least as wide as it is high. */
const FRAMES = [
  { rows: 2, columns: [7, 8, 9] },
  { rows: 3, columns: [5, 6, 7, 8, 9] },
  { rows: 4, columns: [7, 8, 9] },
];

type Symmetry = (place: HexPlace, corner: HexPlace) => HexPlace;

const SYMMETRIES: readonly Symmetry[] = [
  ({ row, column }, corner) => ({ row, column: corner.column - column }),
  ({ row, column }, corner) => ({ row: corner.row - row, column }),
  ({ row, column }, corner) => ({ row: corner.row - row, column: corner.column - column }),
];

/** With fewer shapes to choose from, a generator could be left with none on which its deals work. */
const MIN_CHOICES = 3;

const familiesBySize = new Map<number, Board[][]>();
const asymmetricBySize = new Map<number, Board[]>();

/** The outlines of boards that must not be picked. */
export type AvoidedOutlines = readonly string[];

/** The family is picked first, so that the few rings come as often as the many shapes with arms. */
export function randomShape(random: Random, cells: number, avoided: AvoidedOutlines = []): Board {
  return random.pick(random.pick(choicesWithout(avoided, familiesOf(cells), cells)));
}

/** Small boards have few symmetric shapes. When those run short, the asymmetric ones are added as one more family. */
function choicesWithout(avoided: AvoidedOutlines, families: Board[][], cells: number): Board[][] {
  if (avoided.length === 0) return families;
  const allowed = (some: Board[][]): Board[][] =>
    some
      .map((shapes) => shapes.filter((board) => !avoided.includes(outlineOf(board)!)))
      .filter((shapes) => shapes.length > 0);
  const left = allowed(families);
  if (new Set(left.flat().map(outlineOf)).size >= MIN_CHOICES) return left;
  return [...left, ...allowed([asymmetricShapes(cells)])];
}

/** Shapes that need not be symmetric. They have at most three rows, and can be laid out as buttons. */
export function asymmetricShapes(cells: number): Board[] {
  const frames = FRAMES.filter(({ rows }) => rows <= 3);
  const shapes =
    asymmetricBySize.get(cells) ??
    shapesIn(frames, [(place) => place], cells).filter((board) => fitsButtons(board, 3));
  asymmetricBySize.set(cells, shapes);
  return shapes;
}

function familiesOf(cells: number): Board[][] {
  let families = familiesBySize.get(cells);
  if (!families) {
    const shapes = allShapes(cells);
    const names = shapes.map(familyOf);
    families = [...new Set(names)].map((name) => shapes.filter((_, index) => names[index] === name));
    familiesBySize.set(cells, families);
  }
  return families;
}

/**
 * Like `randomShape`, but only shapes whose rows can be shown as rows of buttons. Discord aligns buttons to the
 * left, so a row may not be indented by more than one cell, and may have only one gap, of one cell.
 */
export function buttonShape(
  random: Random,
  cells: number,
  maxRows = 4,
  avoided: AvoidedOutlines = [],
): Board {
  const families = familiesOf(cells)
    .map((shapes) => shapes.filter((board) => fitsButtons(board, maxRows)))
    .filter((shapes) => shapes.length > 0);
  return random.pick(random.pick(choicesWithout(avoided, families, cells)));
}

function fitsButtons({ hex }: Board, maxRows: number): boolean {
  const rows = hexRows(hex!);
  return rows.length <= maxRows && rows.every((row) => /^ {0,2}(o )*(o {3})?(o )*o$/.test(row));
}

/** Each connected, symmetric board of this size that fills a frame. A mere line or loop offers too few merges. */
export function allShapes(cells: number): Board[] {
  return shapesIn(FRAMES, SYMMETRIES, cells);
}

function shapesIn(frames: typeof FRAMES, symmetries: readonly Symmetry[], cells: number): Board[] {
  const drawings = new Set<string>();
  for (const { rows, columns } of frames) {
    for (const width of columns) {
      for (const places of symmetricSets({ row: rows - 1, column: width - 1 }, symmetries, cells)) {
        drawings.add(hexRows(places).join("\n"));
      }
    }
  }
  return [...drawings]
    .map((drawing) => hexBoard(drawing.split("\n")))
    .filter(
      (board) => board.neighbours.some((cells) => cells.length > 2) && componentSizes(board).length === 1,
    );
}

function* symmetricSets(
  corner: HexPlace,
  symmetries: readonly Symmetry[],
  cells: number,
): Generator<HexPlace[]> {
  const order = ({ row, column }: HexPlace): number => row * (corner.column + 1) + column;
  const frame = Array.from({ length: order(corner) + 1 }, (_, index) => ({
    row: Math.floor(index / (corner.column + 1)),
    column: index % (corner.column + 1),
  }));
  for (const parity of [0, 1]) {
    const onGrid = ({ row, column }: HexPlace): boolean => (row + column) % 2 === parity;
    for (const symmetry of symmetries) {
      const orbits = frame.filter(onGrid).flatMap((place) => {
        const image = symmetry(place, corner);
        if (!onGrid(image) || order(image) < order(place)) return [];
        return [order(image) === order(place) ? [place] : [place, image]];
      });
      for (const places of unions(orbits, cells)) {
        if (fills(places, corner)) yield places.sort((a, b) => order(a) - order(b));
      }
    }
  }
}

function unions(orbits: readonly HexPlace[][], size: number): HexPlace[][] {
  if (size <= 0) return size === 0 ? [[]] : [];
  return orbits.flatMap((orbit, index) =>
    unions(orbits.slice(index + 1), size - orbit.length).map((rest) => [...orbit, ...rest]),
  );
}

function fills(places: readonly HexPlace[], corner: HexPlace): boolean {
  return (["row", "column"] as const).every((axis) =>
    [0, corner[axis]].every((side) => places.some((place) => place[axis] === side)),
  );
}

export function familyOf(board: Board): Family {
  if (hasHole(board)) return "ring";
  const isBridge = (cell: Cell): boolean =>
    componentSizes(board, cell).filter((size) => size >= 3).length === 2;
  if (board.neighbours.filter((cells) => cells.length === 1).length >= 3) return "arms";
  return board.neighbours.some((_, cell) => isBridge(cell)) ? "bridge" : "field";
}

/** By Euler's formula a connected board has edges - cells + 1 inner faces. All but the holes are triangles. */
function hasHole({ neighbours }: Board): boolean {
  const arcs = neighbours.flatMap((cells, from) => cells.map((to) => [from, to] as const));
  const corners = arcs.flatMap(([from, to]) =>
    neighbours[from]!.filter((cell) => neighbours[to]!.includes(cell)),
  );
  return arcs.length / 2 - neighbours.length + 1 > corners.length / 6;
}

/** The sizes of the connected parts, with one cell taken away if it is given. */
function componentSizes({ neighbours }: Board, without?: Cell): number[] {
  const seen = new Set([without]);
  const flood = (cell: Cell): number => {
    if (seen.has(cell)) return 0;
    seen.add(cell);
    return neighbours[cell]!.reduce((size, next) => size + flood(next), 1);
  };
  return neighbours.map((_, cell) => flood(cell)).filter((size) => size > 0);
}
