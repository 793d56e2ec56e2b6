/** A cell is its index on the board: 0 is A. */
export type Cell = number;

export type Edge = readonly [Cell, Cell];

/** Where a cell stands in the drawing of a hex board. Neighbours in a row are two columns apart. */
export interface HexPlace {
  readonly row: number;
  readonly column: number;
}

export interface Board {
  /** For each cell, the cells that touch it, in ascending order. */
  readonly neighbours: readonly (readonly Cell[])[];
  /** Only on a board that was drawn as rows. */
  readonly hex?: readonly HexPlace[];
}

export function graphBoard(vertices: number, edges: readonly Edge[]): Board {
  const touching = Array.from({ length: vertices }, () => new Set<Cell>());
  for (const [from, to] of edges) {
    touching[from]?.add(to);
    touching[to]?.add(from);
  }
  return { neighbours: touching.map((cells) => [...cells].sort((a, b) => a - b)) };
}

/** Each `o` in the rows is a cell, lettered in reading order. */
export function hexBoard(rows: readonly string[]): Board {
  const hex = rows.flatMap((text, row) =>
    [...text].flatMap((mark, column) => (mark === "o" ? [{ row, column }] : [])),
  );
  const neighbours = hex.map((place) => hex.flatMap((other, cell) => (touch(place, other) ? [cell] : [])));
  return { neighbours, hex };
}

function touch(a: HexPlace, b: HexPlace): boolean {
  const rowsApart = Math.abs(a.row - b.row);
  const columnsApart = Math.abs(a.column - b.column);
  return (rowsApart === 0 && columnsApart === 2) || (rowsApart === 1 && columnsApart === 1);
}

export function hexRows(hex: readonly HexPlace[]): string[] {
  const rows: string[] = [];
  for (const { row, column } of hex) rows[row] = `${(rows[row] ?? "").padEnd(column)}o`;
  return Array.from(rows, (text) => text ?? "");
}

export function cellCount(board: Board): number {
  return board.neighbours.length;
}

/** Each edge once, with the lower cell first. */
export function edgesOf(board: Board): Edge[] {
  return board.neighbours.flatMap((cells, from) =>
    cells.filter((to) => to > from).map((to): Edge => [from, to]),
  );
}
