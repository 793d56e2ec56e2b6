import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { BoardLayout, Point } from "../../../render/layout/geometry.js";
import type { Cell } from "../../../rules/board.js";
import { cellName, parseCellName } from "../../../rules/cellName.js";
import type { Cells, Puzzle } from "../../../rules/puzzle.js";
import { stackPhrase } from "../../../text/game.js";
import { IconButton } from "../parts/buttons.js";
import { characterOf } from "../parts/keys.js";
import { isTooSoonAfter, useTapGuard, wasPointerPress } from "../parts/tapGuard.js";
import { say } from "../say.js";
import { useCamera } from "./camera.js";
import { CellLayer, type Ring } from "./cells.js";
import { BOARD_MARGIN, cellAt, cellToward, centreOf, cssLength } from "./geometry.js";
import { useGestures } from "./gestures.js";
import type { BoardScene, RestingState } from "./scene.js";
import { StackCanvas } from "./stackCanvas.js";
import "../styles/board.css";

export type CellFinder = (client: Point) => Cell | undefined;

interface BoardProps {
  readonly puzzle: Puzzle;
  readonly layout: BoardLayout;
  readonly cells: Cells;
  readonly rings?: readonly Ring[];
  /** A cell, empty or not, was tapped, clicked or entered. */
  readonly onCell?: ((cell: Cell) => void) | undefined;
  /** The pointer or the keyboard's focus is over this cell. */
  readonly onAim?: (cell: Cell | undefined) => void;
  /** What a screen reader says of a cell, besides what stands there and what it touches. */
  readonly remark?: (cell: Cell) => string | undefined;
  /** A line above the board. */
  readonly caption?: string | undefined;
  /** Receives a function that finds the cell under a dragged stack. */
  readonly finder?: RefObject<CellFinder | null>;
  /** Receives the scene, which animates moves. */
  readonly scene?: RefObject<BoardScene | null>;
  readonly ghost?: RestingState["ghost"];
  readonly hand?: RestingState["hand"];
  /** Changes whenever the board changes without a tap on it. A tap just after that was meant for the old board, and is ignored. */
  readonly externalChanges?: unknown;
  /** Drawn over the stacks. */
  readonly children?: ComponentChildren;
}

const ARROW_KEYS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const ZOOM_STEP = 1.5;
const FEW_CELLS = 12;

/** A board that fills its container. It is one tab stop, and arrows and letters move the focus within it. */
export function InteractiveBoard(props: BoardProps) {
  const {
    puzzle,
    layout,
    cells,
    rings = [],
    onCell,
    onAim,
    remark,
    caption,
    finder,
    scene,
    ghost,
    hand,
    externalChanges,
    children,
  } = props;
  const frame = useRef<HTMLFieldSetElement>(null);
  const camera = useCamera(frame, layout);
  const [stop, setStop] = useState(0);
  useTapGuard(frame, externalChanges);

  const find: CellFinder = (client) => {
    const { left = 0, right = 0, top = 0, bottom = 0 } = frame.current?.getBoundingClientRect() ?? {};
    const isInside = client.x >= left && client.x <= right && client.y >= top && client.y <= bottom;
    return isInside ? cellAt(layout, cells, puzzle.threshold, camera.locate(client)) : undefined;
  };
  /** Whether the board was resized just before the tap, so that another cell is now under the finger. */
  const hasMoved = (client: Point, cell: Cell): boolean => {
    const { earlier } = camera;
    if (!earlier || !isTooSoonAfter(earlier.until)) return false;
    return (cellAt(layout, cells, puzzle.threshold, earlier.locate(client)) ?? cell) !== cell;
  };
  if (finder) finder.current = find;
  const { handlers, isGhostClick } = useGestures(camera, {
    aim: (client) => onAim?.(client && find(client)),
    choose(client) {
      const cell = find(client);
      if (cell !== undefined && !hasMoved(client, cell)) onCell?.(cell);
    },
  });

  function onKeyDown(event: KeyboardEvent, from: Cell): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const way = ARROW_KEYS[event.key];
    // A Russian or Greek key bears two letters. The Latin one comes first, since only those reach every cell.
    const named = [characterOf(event) ?? "", event.key].map(parseCellName);
    const to = way ? cellToward(layout, from, way) : named.find((cell = Infinity) => cell < cells.length);
    if (to === undefined) return;
    event.preventDefault();
    frame.current?.querySelector<HTMLElement>(`[data-cell="${to}"]`)?.focus({ preventScroll: true });
  }

  function onFocus(cell: Cell): void {
    setStop(cell);
    if (wasPointerPress()) return;
    camera.reveal(centreOf(layout, cell));
    onAim?.(cell);
  }

  const touching = useMemo(
    () =>
      puzzle.board.neighbours.map((others) =>
        others.length > 0
          ? say("page-cell-touches", { cells: others.map(cellName) })
          : say("page-cell-touches-none"),
      ),
    [puzzle.board, say],
  );
  function labelOf(cell: Cell): string {
    const [stack, name] = [cells[cell], cellName(cell)];
    const holds = stack
      ? say("page-cell-taken", { cell: name, stack: stackPhrase(puzzle, stack) })
      : say("page-cell-empty", { cell: name });
    return [holds, remark?.(cell), touching[cell]].filter(Boolean).join(". ");
  }

  // The caption overlaps a line of text above the board, so the screen hides that line meanwhile.
  useLayoutEffect(() => {
    const screen = frame.current?.closest("main");
    screen?.toggleAttribute("data-captioned", caption !== undefined);
    return () => screen?.removeAttribute("data-captioned");
  }, [caption !== undefined]);

  const { pitch, origin } = camera;
  const marked = rings.flatMap(({ cell, kind }) => (kind === "blame" ? [cell] : []));
  const offersZoom = camera.isCrowded && layout.cells.length > FEW_CELLS;
  return (
    <div class={offersZoom ? "board crowded" : "board"}>
      <fieldset
        class={camera.isZoomed ? "frame zoomed" : "frame"}
        ref={frame}
        aria-label={say("page-board")}
        {...handlers}
        // Only the camera may pan, and a browser would scroll to the cell that has the focus.
        onScroll={({ currentTarget }) => currentTarget.scrollTo(0, 0)}
        onContextMenu={(event) => event.preventDefault()}
      >
        <div
          class="world"
          translate={false}
          style={{ "--pitch": `${pitch}px`, left: `${origin.x}px`, top: `${origin.y}px` }}
        >
          <CellLayer layout={layout} rings={rings} />
          <StackCanvas
            camera={camera}
            scene={scene}
            puzzle={puzzle}
            layout={layout}
            cells={cells}
            marked={marked}
            ghost={ghost}
            hand={hand}
          />
          {children}
          {layout.cells.map((centre, cell) => (
            <button
              type="button"
              key={cell}
              class="cell"
              data-cell={cell}
              style={{ left: cssLength(centre.x), top: cssLength(centre.y) }}
              tabIndex={cell === Math.min(stop, cells.length - 1) ? 0 : -1}
              aria-label={labelOf(cell)}
              onClick={(event) => isGhostClick(event) || onCell?.(cell)}
              onKeyDown={(event) => onKeyDown(event, cell)}
              onFocus={() => onFocus(cell)}
              onBlur={(event) => event.currentTarget.matches(":hover") || onAim?.(undefined)}
            />
          ))}
        </div>
      </fieldset>
      {offersZoom && (
        <div class="zoom">
          <IconButton icon="plus" label={say("page-zoom-in")} onClick={() => camera.move(ZOOM_STEP)} />
          <IconButton icon="minus" label={say("page-zoom-out")} onClick={() => camera.move(1 / ZOOM_STEP)} />
        </div>
      )}
      {caption && (
        <p
          class="caption"
          style={{ "--headroom": `${Math.max(0, origin.y - BOARD_MARGIN.head * pitch)}px` }}
          aria-hidden="true"
        >
          {caption}
        </p>
      )}
    </div>
  );
}
