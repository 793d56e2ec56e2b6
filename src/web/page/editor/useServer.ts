import { useMemo, useRef } from "preact/hooks";
import type { PuzzleFile } from "../../../puzzle-file/puzzleFile.js";
import { type Framed, framed, SPACING } from "../../../render/layout/geometry.js";
import { drawHoneycomb } from "../../../render/layout/honeycomb.js";
import { type Board, edgesOf } from "../../../rules/board.js";
import type { Appraisal } from "../../api.js";
import type { Call } from "../call.js";
import { type Answer, useAnswer } from "../parts/hooks.js";

/** How long the admin must have paused before the server is asked. */
const PAUSE_MS = { check: 600, layout: 500 };

/** The server takes one of an editor's questions at a time, and would call a second one too many. */
export function oneAtATime(call: Call): Call {
  let last: Promise<unknown> = Promise.resolve();
  return (route, request) => {
    const answer = last.then(() => call(route, request));
    last = answer.catch(() => {});
    return answer;
  };
}

/** Asks once `key` has stayed the same for a while. Without a key it does not ask. */
function useAfterPause<Value>(
  ask: () => Promise<Value>,
  key: string | undefined,
  ms: number,
): Answer<Value | undefined> {
  const latest = useRef(key);
  latest.current = key;
  return useAnswer(async () => {
    await new Promise((resume) => setTimeout(resume, ms));
    return key !== undefined && key === latest.current ? ask() : undefined;
  }, key);
}

export function useAppraisal(call: Call, file: PuzzleFile | undefined): Answer<Appraisal | undefined> {
  const key = file && JSON.stringify({ ...file, title: undefined });
  return useAfterPause(() => call("editor/check", { file: file as PuzzleFile }), key, PAUSE_MS.check);
}

/** The server lays out a graph. Until it has, the cells stay where they were, with straight edges. */
export function useLayout(call: Call, board: Board, written: PuzzleFile["board"]): Framed {
  const key = JSON.stringify(written);
  const file: PuzzleFile = { goal: "fitting", threshold: 1, board: written, stacks: [["red", 1]] };
  const { value } = useAfterPause(
    () => call("editor/layout", { file }),
    board.hex ? undefined : key,
    PAUSE_MS.layout,
  );
  const shown = useRef<Framed | undefined>(undefined);
  shown.current = useMemo(
    () => (board.hex ? drawHoneycomb(board.hex) : (value ?? makeshift(board, shown.current))),
    [key, value],
  );
  return shown.current;
}

function makeshift(board: Board, earlier: Framed | undefined): Framed {
  const count = board.neighbours.length;
  const radius = Math.max(1, (count * SPACING) / (2 * Math.PI));
  // Cells that touched as hexagons would hide the edge between them.
  const kept = earlier && earlier.links.length > 0 && count - earlier.cells.length <= 1 ? earlier : undefined;
  const cells = board.neighbours.map((_, cell) => {
    if (kept) return kept.cells[cell] ?? { x: kept.width + SPACING, y: kept.height / 2 };
    const angle = (2 * Math.PI * cell) / count;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
  return framed({ cells, links: edgesOf(board).map(([from, to]) => ({ from, to })) });
}
