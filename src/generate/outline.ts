import type { Board, HexPlace } from "../rules/board.js";

type Axial = readonly [across: number, down: number];

const ROTATIONS = 6;

/** The generators ask about the same few shapes again and again. */
const cache = new WeakMap<readonly HexPlace[], string>();

function normalisedKey(cells: readonly Axial[]): string {
  const left = Math.min(...cells.map(([across]) => across));
  const top = Math.min(...cells.map(([, down]) => down));
  return cells
    .map(([across, down]) => `${across - left},${down - top}`)
    .sort()
    .join(" ");
}

/** A key that two hex boards share exactly if one is a rotation or a mirror image of the other. A graph has none. */
export function outlineOf({ hex }: Board): string | undefined {
  if (hex && !cache.has(hex)) cache.set(hex, canonicalKey(hex));
  return hex && cache.get(hex);
}

function canonicalKey(hex: readonly HexPlace[]): string {
  // Columns count half cells. All cells of a connected board are on one grid, so rounding moves them alike.
  let cells = hex.map(({ row, column }): Axial => [Math.floor((column - row) / 2), row]);
  const keys: string[] = [];
  for (let turn = 0; turn < ROTATIONS; turn++) {
    cells = cells.map(([across, down]) => [-down, across + down]);
    keys.push(normalisedKey(cells), normalisedKey(cells.map(([across, down]) => [down, across])));
  }
  return keys.sort()[0]!;
}
