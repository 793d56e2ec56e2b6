import type { Board, HexPlace } from "../rules/board.js";

type Axial = readonly [across: number, down: number];

const TURNS = 6;

/** The generators ask about the same few shapes again and again. */
const known = new WeakMap<readonly HexPlace[], string>();

function spelled(cells: readonly Axial[]): string {
  const left = Math.min(...cells.map(([across]) => across));
  const top = Math.min(...cells.map(([, down]) => down));
  return cells
    .map(([across, down]) => `${across - left},${down - top}`)
    .sort()
    .join(" ");
}

/** A name that two hex boards share exactly if one is the other, turned or mirrored. A graph has none. */
export function outlineOf({ hex }: Board): string | undefined {
  if (hex && !known.has(hex)) known.set(hex, firstSpelling(hex));
  return hex && known.get(hex);
}

function firstSpelling(hex: readonly HexPlace[]): string {
  // Columns count half cells. All cells of a connected board are on one grid, so rounding moves them alike.
  let cells = hex.map(({ row, column }): Axial => [Math.floor((column - row) / 2), row]);
  const spellings: string[] = [];
  for (let turn = 0; turn < TURNS; turn++) {
    cells = cells.map(([across, down]) => [-down, across + down]);
    spellings.push(spelled(cells), spelled(cells.map(([across, down]) => [down, across])));
  }
  return spellings.sort()[0]!;
}
