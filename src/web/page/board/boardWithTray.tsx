import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { BoardLayout } from "../../../render/layout/geometry.js";
import type { Cell } from "../../../rules/board.js";
import type { Marks } from "../../../rules/explanation.js";
import { cellOf, type Move, moveOf, pickOf } from "../../../rules/move.js";
import {
  chainOf,
  handOf,
  isWon,
  lastChain,
  nextStack,
  type Position,
  place,
} from "../../../rules/position.js";
import { moveWords } from "../../../text/game.js";
import { characterOf } from "../parts/keys.js";
import { isPressIntended, isRepeat, isTooSoonAfter } from "../parts/tapGuard.js";
import { say } from "../say.js";
import { sounds } from "../sound.js";
import { countBadge, placeBadges } from "./badges.js";
import { type CellFinder, InteractiveBoard } from "./board.js";
import { type Ring, SvgLayer } from "./cells.js";
import { confetti, shake } from "./effects.js";
import { letCanvasGoFirst, warmUpMoveCode } from "./firstFrame.js";
import { previewRings, previewShapes } from "./preview.js";
import type { BoardScene } from "./scene.js";
import { Shapes } from "./stackIcon.js";
import { slotOf, Tray } from "./tray.js";

interface BoardWithTrayProps {
  readonly position: Position;
  readonly layout: BoardLayout;
  /** Without it, the position is only shown. */
  readonly onMove?: ((move: Move) => void) | undefined;
  readonly hint?: Move | undefined;
  readonly marks?: Marks | undefined;
  readonly safe?: readonly Cell[] | undefined;
  /** How many players chose each of these cells. */
  readonly counts?: ReadonlyMap<Cell, number> | undefined;
  /** Called when the last move's animation has ended. */
  readonly onRest?: (position: Position) => void;
}

/** The board and the tray, as two sibling elements. It applies the move rule itself, and knows nothing of the server. */
export function BoardWithTray({
  position,
  layout,
  onMove,
  hint,
  marks,
  safe = [],
  counts,
  onRest,
}: BoardWithTrayProps) {
  const { puzzle, cells, played } = position;
  const line = played.join();
  const finder = useRef<CellFinder | null>(null);
  const scene = useRef<BoardScene | null>(null);
  const onScene = useRef(played);
  // A move made here is on the scene before it comes back in `position`. Any other change is external.
  const external = useRef({});
  const externalChanges = useMemo(() => (onScene.current.join() === line ? external.current : {}), [line]);
  external.current = externalChanges;
  const lastPick = useRef(0);
  const [aimed, aim] = useState<Cell>();
  const [restingAt, rest] = useState(line);
  const [choice, choose] = useState<{ line: string; hint: Move | undefined; pick: number }>();

  // A new hint picks its stack, until the player picks another.
  const pick = choice?.line === line && choice.hint === hint ? choice.pick : pickOf(hint ?? 0);
  const onPick = (at: number): void => choose({ line, hint, pick: at });
  const moveOn = (cell: Cell | undefined): Move | undefined =>
    onMove && cell !== undefined && cells[cell] === null && nextStack(position, pick)
      ? moveOf(cell, pick)
      : undefined;
  // A hint may pick another stack just before a tap that was meant for the old one.
  const pickedByHintAt = useMemo(
    () => (hint === undefined || pick === lastPick.current ? -Infinity : performance.now()),
    [hint],
  );
  lastPick.current = pick;
  const isAtRest = restingAt === line;
  const aimedMove = moveOn(aimed);
  const chain = aimedMove !== undefined && isAtRest ? chainOf(position, aimedMove) : undefined;

  /** An undo is shown at once. Any other change animates its last move, and cuts short an earlier animation. */
  function animateTo(next: Position): void {
    const before = onScene.current;
    if (before.join() === next.played.join()) return;
    const isNew = next.played.some((move, turn) => before[turn] !== move);
    onScene.current = next.played;
    scene.current?.play(isNew ? lastChain(next) : undefined, () => {
      if (isNew && onMove && isWon(next)) {
        sounds.win();
        scene.current?.add(confetti({ layout, puzzle }));
      }
      rest(next.played.join());
      onRest?.(next);
    });
  }
  useLayoutEffect(() => animateTo(position), [position]);
  useLayoutEffect(() => onRest?.(position), []);
  useEffect(() => warmUpMoveCode(position, layout), []);

  function play(cell: Cell | undefined, isDropped = false): void {
    const move = moveOn(cell);
    const isDouble = isRepeat(cell) && !isDropped;
    const isOvertaken = move !== hint && pick === pickOf(hint ?? 0) && isTooSoonAfter(pickedByHintAt);
    if (move !== undefined && isPressIntended() && !isDouble && !isOvertaken) {
      letCanvasGoFirst();
      animateTo(place(position, move));
      onMove?.(move);
    } else if (cell !== undefined && !isDouble) scene.current?.add(shake(cell));
    aim(undefined);
  }

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const asked = handOf(position).findIndex(
        (index) => characterOf(event) === String(slotOf(puzzle, index)),
      );
      if (asked >= 0 && (event.target as Element).closest(".board, .tray")) onPick(asked);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });

  const effects = useMemo(
    () =>
      cells
        .map((_, cell) => moveOn(cell))
        .map(
          (move) => move !== undefined && say("page-cell-effect", { effect: moveWords(say, position, move) }),
        ),
    [line, pick, Boolean(onMove), say],
  );
  const hinted = hint !== undefined && pickOf(hint) === pick ? [cellOf(hint)] : [];
  const markedCells = (isAtRest && marks?.cells) || [];
  const badges = useMemo(() => {
    const state = { puzzle, layout, cells };
    if (chain) return previewShapes(state, chain);
    const counted = isAtRest ? [...(counts ?? [])] : [];
    return placeBadges(
      state,
      counted.map(([cell, count]) => countBadge(state, cell, count)),
    );
  }, [line, isAtRest, aimedMove, counts, layout]);
  const remarksOn = (cell: Cell) => [
    hinted.includes(cell) && say("page-cell-hinted"),
    markedCells.includes(cell) && say("page-cell-marked"),
    counts?.has(cell) && say("page-cell-chosen-by", { players: counts.get(cell) ?? 0 }),
    effects[cell],
  ];
  const rings = (some: readonly Cell[], kind: Ring["kind"]): Ring[] => some.map((cell) => ({ cell, kind }));
  return (
    <>
      <InteractiveBoard
        puzzle={puzzle}
        layout={layout}
        cells={cells}
        finder={finder}
        scene={scene}
        ghost={chain}
        hand={onMove && handOf(position).flatMap((index) => puzzle.stacks[index] ?? [])}
        externalChanges={externalChanges}
        rings={[
          ...(isWon(position) && onMove && isAtRest
            ? rings([...cells.keys()], "won")
            : rings(played.slice(-1).map(cellOf), "last")),
          ...rings(isAtRest ? safe : [], "safe"),
          ...rings(markedCells, "blame"),
          ...rings(hinted, "hint"),
          ...(chain ? previewRings(chain) : []),
        ]}
        caption={effects[aimed ?? -1] || undefined}
        remark={(cell) => remarksOn(cell).filter(Boolean).join(". ")}
        onAim={aim}
        onCell={play}
      >
        {badges.length > 0 && (
          <SvgLayer layout={layout}>
            <Shapes shapes={badges} />
          </SvgLayer>
        )}
      </InteractiveBoard>
      <Tray
        position={position}
        pick={pick}
        marked={marks?.stacks ?? []}
        hinted={hint === undefined ? undefined : pickOf(hint)}
        externalChanges={externalChanges}
        isLocked={!onMove}
        isAimed={chain !== undefined}
        onPick={onPick}
        onDrag={(client) => aim(client && finder.current?.(client))}
        onDrop={(client) => play(finder.current?.(client), true)}
      />
    </>
  );
}
