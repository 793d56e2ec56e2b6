import { useMemo, useRef } from "preact/hooks";
import type { PuzzleFile } from "../../../puzzle-file/puzzleFile.js";
import { type BoardLayout, SPACING, withBounds } from "../../../render/layout/geometry.js";
import { honeycombLayout } from "../../../render/layout/honeycomb.js";
import { type Board, edgesOf } from "../../../rules/board.js";
import type { Appraisal } from "../../api.js";
import type { ApiCall } from "../apiClient.js";
import { type Loadable, useLatest, useLoad } from "../parts/hooks.js";

/** How long the admin must have paused before the server is asked. */
const DEBOUNCE_MS = { check: 600, layout: 500 };

/** Sends one request at a time, since the server refuses a second editor request while one is running. */
export function queuedCalls(call: ApiCall): ApiCall {
  let last: Promise<unknown> = Promise.resolve();
  return (route, request) => {
    const answer = last.then(() => call(route, request));
    last = answer.catch(() => {});
    return answer;
  };
}

/** Loads once `key` has not changed for `ms`. It loads nothing without a key. */
function useDebounced<Value>(
  ask: () => Promise<Value>,
  key: string | undefined,
  ms: number,
): Loadable<Value | undefined> {
  const latest = useLatest(key);
  return useLoad(async () => {
    await new Promise((resume) => setTimeout(resume, ms));
    return key !== undefined && key === latest.current ? ask() : undefined;
  }, key);
}

export function useAppraisal(call: ApiCall, file: PuzzleFile | undefined): Loadable<Appraisal | undefined> {
  const key = file && JSON.stringify({ ...file, title: undefined });
  return useDebounced(() => call("editor/check", { file: file as PuzzleFile }), key, DEBOUNCE_MS.check);
}

/** The server lays out a graph. Until it has, the cells stay where they were, with straight edges. */
export function useLayout(call: ApiCall, board: Board, written: PuzzleFile["board"]): BoardLayout {
  const key = JSON.stringify(written);
  const file: PuzzleFile = { goal: "fitting", threshold: 1, board: written, stacks: [["red", 1]] };
  const { value } = useDebounced(
    () => call("editor/layout", { file }),
    board.hex ? undefined : key,
    DEBOUNCE_MS.layout,
  );
  const shown = useRef<BoardLayout | undefined>(undefined);
  shown.current = useMemo(
    () => (board.hex ? honeycombLayout(board.hex) : (value ?? provisionalLayout(board, shown.current))),
    [key, value],
  );
  return shown.current;
}

function provisionalLayout(board: Board, earlier: BoardLayout | undefined): BoardLayout {
  const count = board.neighbours.length;
  const radius = Math.max(1, (count * SPACING) / (2 * Math.PI));
  // Cells that touched as hexagons would hide the edge between them.
  const stored =
    earlier && earlier.links.length > 0 && count - earlier.cells.length <= 1 ? earlier : undefined;
  const cells = board.neighbours.map((_, cell) => {
    if (stored) return stored.cells[cell] ?? { x: stored.width + SPACING, y: stored.height / 2 };
    const angle = (2 * Math.PI * cell) / count;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
  return withBounds({ cells, links: edgesOf(board).map(([from, to]) => ({ from, to })) });
}
