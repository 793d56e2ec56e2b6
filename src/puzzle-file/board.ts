import type { Cell, Edge } from "../rules/board.js";
import { cellName, latinCapitals } from "../rules/cellName.js";
import { badValue, checkLimit, quoted } from "./error.js";
import type { PuzzleLimits } from "./limits.js";
import type { PuzzleFile } from "./puzzleFile.js";
import {
  cellFromLetters,
  insteadOf,
  isAbsent,
  isMapping,
  type ParsedValue,
  readCount,
  readFields,
  readList,
  required,
  wholeNumber,
} from "./value.js";

export function readBoard(value: ParsedValue, limits: PuzzleLimits): PuzzleFile["board"] {
  if (!isMapping(value)) throw badValue("board", `must hold "rows", or "vertices" and "edges"`);
  const { rows, vertices, edges } = readFields("board", value, ["rows", "vertices", "edges"]);
  if (rows !== undefined) {
    if (isAbsent(vertices) && isAbsent(edges)) return { rows: readRows(rows, limits) };
    throw badValue("board", `give either "rows", or "vertices" and "edges", not both`);
  }
  const key = edges === undefined ? "rows" : "vertices";
  const count = readCount("board", "the number of vertices", required("board", key, vertices));
  checkLimit("board", count, limits.cells, "cells");
  return {
    vertices: count,
    edges: readList("edges", edges, /[,;\n]/).map((edge, index) =>
      readEdge(`edge ${index + 1}`, edge, count),
    ),
  };
}

function readEdge(place: string, value: ParsedValue, vertices: number): Edge {
  const ends =
    typeof value === "string" ? value.trim().split(/(?<=[\p{L}\p{N}])(?:\s*[-–－,]\s*|\s+)/u) : value;
  if (!Array.isArray(ends) || ends.length !== 2)
    throw badValue(place, "must be two vertices, such as [0, 1]");
  const from = readVertex(place, ends[0], vertices);
  const to = readVertex(place, ends[1], vertices);
  if (from === to) throw badValue(place, `joins vertex ${from} (${cellName(from)}) to itself`);
  return [from, to];
}

function readVertex(place: string, value: ParsedValue | undefined, vertices: number): Cell {
  if (typeof value !== "string")
    throw badValue(place, `a vertex must be a number or a letter${insteadOf(value)}`);
  const cell = wholeNumber(value) ?? cellFromLetters(value);
  if (cell !== undefined && cell < vertices) return cell;
  const known = `0 to ${vertices - 1} (A to ${cellName(vertices - 1)})`;
  throw badValue(place, `there is no vertex ${quoted(value.trim())}; the vertices are ${known}`);
}

function readRows(value: ParsedValue, limits: PuzzleLimits): string[] {
  const written = typeof value === "string" && value.includes("\n") ? blockLines(value) : value;
  if (!Array.isArray(written)) throw badValue("rows", `must be a list, such as [" o o", "o o o"]`);
  const rows = written.map((row, index) => readRow(`row ${index + 1}`, row));

  const cells = rows.join("").replaceAll(" ", "").length;
  if (cells === 0) throw badValue("rows", `there is no cell; draw each one as "o"`);
  checkLimit("board", cells, limits.cells, "cells");
  // Enough to draw all cells in one line, with a gap after each.
  checkLimit("board", rows.length, 2 * limits.cells, "rows");
  checkLimit("board", Math.max(...rows.map((row) => row.length)), 4 * limits.cells, "columns");
  checkAlignment(rows);
  return rows;
}

/** The lines of a drawing given as one text, without the margin around it. */
function blockLines(text: string): string[] {
  const lines = text.trimEnd().split(/\r?\n/);
  const drawing = lines.slice(lines.findIndex((line) => line.trim() !== ""));
  const indents = drawing.map((line) => line.search(/[^ ]/)).filter((indent) => indent >= 0);
  const margin = indents.reduce((a, b) => Math.min(a, b), text.length);
  return drawing.map((line) => line.slice(margin));
}

function readRow(place: string, value: ParsedValue): string {
  if (value === null) return "";
  if (typeof value !== "string") throw badValue(place, `must be text, such as "o o o"${insteadOf(value)}`);
  // Phones turn three dots into one character.
  const row = value
    .trimEnd()
    .replaceAll("…", "...")
    .replace(/[.\p{Zs}]/gu, " ")
    .replace(/\p{L}/gu, (letter) => (latinCapitals(letter) === "O" ? "o" : letter));
  const stray = /[^o ]/u.exec(row);
  if (!stray) return row.trimEnd();
  const cause =
    stray[0] === "\t"
      ? "a tab has no fixed width; use spaces"
      : `${quoted(stray[0])} is neither a cell (the letter o) nor a gap (a space or a dot)`;
  throw badValue(`${place}, column ${stray.index + 1}`, cause);
}

/** Cells must lie like the black squares of a chessboard. A cell off that grid would look like a neighbour and not be one. */
function checkAlignment(rows: readonly string[]): void {
  let parityAbove: number | undefined;
  for (const [index, row] of rows.entries()) {
    const place = `row ${index + 1}`;
    const columns = [...row.matchAll(/o/g)].map((cell) => cell.index);
    const parity = columns[0] === undefined ? undefined : columns[0] % 2;
    const stray = columns.find((column) => column % 2 !== parity);
    if (stray !== undefined) {
      const cause = "this cell is out of step; cells in a row stand 2, 4, 6… columns apart";
      throw badValue(`${place}, column ${stray + 1}`, cause);
    }
    if (parity !== undefined && parity === parityAbove) {
      throw badValue(
        place,
        `out of step with row ${index}; shift it by one column, as in "o o" above ".o o"`,
      );
    }
    parityAbove = parity;
  }
}
