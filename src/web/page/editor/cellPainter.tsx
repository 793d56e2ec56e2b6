import { useRef, useState } from "preact/hooks";
import { PLAY_LIMITS } from "../../../puzzle-file/limits.js";
import { css } from "../../../render/theme.js";
import type { HexPlace } from "../../../rules/board.js";
import { cellName } from "../../../rules/cellName.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import { tileStyleOf } from "../board/stackShapes.js";
import { cellOn, GRID_SIDE, withoutCell, withPlace } from "./draft.js";
import type { EditDraft } from "./useDraft.js";
import "./cellPainter.css";

interface PainterProps {
  readonly places: readonly HexPlace[];
  readonly puzzle: Puzzle;
  readonly edit: EditDraft;
}

/** From one row to the next, in cells' widths. */
const ROW_STEP = 0.866;

function spotAt({ clientX, clientY }: PointerEvent): HexPlace | undefined {
  const [row, column] =
    document.elementFromPoint(clientX, clientY)?.getAttribute("data-spot")?.split(" ") ?? [];
  return row && column ? { row: Number(row), column: Number(column) } : undefined;
}

/** The spot that an arrow key leads to. Up and down zigzag, so as to stay in one column. */
function spotToward({ row, column }: HexPlace, key: string): HexPlace | undefined {
  const aside = column + (row % 2 === 0 ? 1 : -1);
  return {
    ArrowLeft: { row, column: column - 2 },
    ArrowRight: { row, column: column + 2 },
    ArrowUp: { row: row - 1, column: aside },
    ArrowDown: { row: row + 1, column: aside },
  }[key];
}

/** A grid of spots. A stroke that begins on a bare spot adds cells, and one that begins on a cell removes them. */
export function CellPainter({ places, puzzle, edit }: PainterProps) {
  const grid = useRef<HTMLFieldSetElement>(null);
  const stroke = useRef<{ adds: boolean; undoGroup: string } | undefined>(undefined);
  /** True if the next click comes from a pointer that has already painted the spot. */
  const hasPainted = useRef(false);
  const [stop, setStop] = useState<HexPlace>();
  // The grid never shrinks, or the spots would move under the finger.
  const size = useRef({ rows: GRID_SIDE, across: GRID_SIDE }).current;
  size.rows = Math.max(size.rows, ...places.map(({ row }) => row + 1));
  size.across = Math.max(size.across, ...places.map(({ column }) => Math.floor(column / 2) + 1));
  const isOversize = size.across > GRID_SIDE || size.rows > GRID_SIDE;
  const spots = Array.from({ length: size.rows * size.across }, (_, index): HexPlace => {
    const row = Math.floor(index / size.across);
    return { row, column: 2 * (index % size.across) + (row % 2) };
  });

  function paint(spot: HexPlace, adds: boolean, undoGroup?: string): void {
    edit((draft) => {
      if (!("places" in draft.board)) return draft;
      if (adds) return draft.start.length < PLAY_LIMITS.cells ? withPlace(draft, spot) : draft;
      const cell = cellOn(draft.board.places, spot);
      return cell === undefined ? draft : withoutCell(draft, cell);
    }, undoGroup);
  }

  function onPointer(event: PointerEvent): void {
    const spot = spotAt(event);
    // A finger must be able to scroll a grid that does not fit, so there only its taps count.
    if (event.buttons !== 1 || (isOversize && event.pointerType === "touch")) stroke.current = undefined;
    else if (event.type === "pointerdown")
      stroke.current = spot && {
        adds: cellOn(places, spot) === undefined,
        undoGroup: `stroke ${event.timeStamp}`,
      };
    if (event.type === "pointerdown") hasPainted.current = stroke.current !== undefined;
    if (spot && stroke.current) paint(spot, stroke.current.adds, stroke.current.undoGroup);
  }

  function onKeyDown(event: KeyboardEvent, from: HexPlace): void {
    hasPainted.current = false;
    const to = spotToward(from, event.key);
    if (!to) return;
    event.preventDefault();
    grid.current?.querySelector<HTMLElement>(`[data-spot="${to.row} ${to.column}"]`)?.focus();
  }

  // In widths of a spot.
  const [across, down] = [size.across + 0.5, (size.rows + 1 / 3) * ROW_STEP];
  const tabStop = stop ?? places[0];
  return (
    <div class="painter" translate={false} style={{ "--across": String(across), "--down": String(down) }}>
      <fieldset
        ref={grid}
        aria-label="Cells of the board"
        class={isOversize ? "oversize" : undefined}
        onPointerDown={onPointer}
        onPointerMove={onPointer}
      >
        {spots.map((spot) => {
          const { row, column } = spot;
          const cell = cellOn(places, spot);
          const standing = puzzle.start?.[cell ?? -1];
          const scheme = standing && tileStyleOf(puzzle, standing.colour).scheme;
          const where = `Row ${row + 1}, place ${Math.floor(column / 2) + 1}`;
          return (
            <button
              type="button"
              key={`${row} ${column}`}
              class="spot"
              data-spot={`${row} ${column}`}
              style={{
                left: `${(50 * column) / across}%`,
                top: `${(100 * row * ROW_STEP) / down}%`,
                ...(scheme && { "--face": css(scheme.face), color: css(scheme.ink) }),
              }}
              aria-label={cell === undefined ? where : `${where}, cell ${cellName(cell)}`}
              aria-pressed={cell !== undefined}
              tabIndex={row === tabStop?.row && column === tabStop.column ? 0 : -1}
              onClick={() => {
                if (!hasPainted.current) paint(spot, cell === undefined);
                hasPainted.current = false;
              }}
              onKeyDown={(event) => onKeyDown(event, spot)}
              onFocus={() => setStop(spot)}
            >
              {cell !== undefined && <span>{cellName(cell)}</span>}
            </button>
          );
        })}
      </fieldset>
    </div>
  );
}
