import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../../../render/layout/geometry.js";
import { handOf, type Position, stacksToCome } from "../../../rules/position.js";
import { layersOf, type Puzzle, type Stack } from "../../../rules/puzzle.js";
import { stackPhrase } from "../../../text/game.js";
import { useTapGuard } from "../parts/tapGuard.js";
import { say } from "../say.js";
import { DRAG_THRESHOLD, pointOf } from "./gestures.js";
import { StackIcon } from "./stackIcon.js";
import "../styles/tray.css";

interface TrayProps {
  readonly position: Position;
  readonly pick: number;
  /** The indexes of the stacks that an explanation points at. */
  readonly marked: readonly number[];
  /** The place in the hand of the stack that a hint names. */
  readonly hinted: number | undefined;
  /** See `BoardProps`. */
  readonly externalChanges: unknown;
  readonly isLocked: boolean;
  /** Whether the board previews the picked stack on a cell. */
  readonly isAimed: boolean;
  onPick(pick: number): void;
  /** The picked stack is being dragged over this point of the window, or no longer. */
  onDrag(client: Point | undefined): void;
  onDrop(client: Point): void;
}

/** In pixels: a dragged stack is shown above the finger, which would hide it. */
const FINGER_ROOM = 44;

function stackAt({ stacks }: Puzzle, index: number): Stack {
  return stacks[index] as Stack;
}

/** Where a stack lies in the hand, from 1. That is also the key that picks it. */
export function slotOf({ hand = 1 }: Puzzle, index: number): number {
  return (index % hand) + 1;
}

function named(puzzle: Puzzle, index: number) {
  return { number: index + 1, stack: stackPhrase(puzzle, stackAt(puzzle, index)) };
}

function Hand(props: TrayProps) {
  const { position, pick, marked, hinted, externalChanges, isLocked, isAimed, onPick, onDrag, onDrop } =
    props;
  const { puzzle } = position;
  const row = useRef<HTMLFieldSetElement>(null);
  useTapGuard(row, externalChanges);
  const dragStart = useRef<Point | null>(null);
  const [carried, setCarried] = useState<Point>();
  const held = (event: PointerEvent): Point => ({
    x: event.clientX,
    y: event.clientY - (event.pointerType === "touch" ? FINGER_ROOM : 0),
  });
  const endDrag = (): void => {
    dragStart.current = null;
    setCarried(undefined);
    onDrag(undefined);
  };
  // The stack that was being carried may be gone.
  useLayoutEffect(() => void (dragStart.current && endDrag()), [position.played.join()]);
  const dragging = {
    onPointerMove(event: PointerEvent) {
      const start = dragStart.current;
      if (
        !start ||
        (!carried && Math.hypot(event.clientX - start.x, event.clientY - start.y) < DRAG_THRESHOLD)
      )
        return;
      setCarried(held(event));
      onDrag(held(event));
    },
    onPointerUp(event: PointerEvent) {
      // The stack is shown above the finger, so a tap that only slipped could already reach the board.
      const hasLeft = !row.current?.contains(document.elementFromPoint(event.clientX, event.clientY));
      if (carried && hasLeft) onDrop(held(event));
      endDrag();
    },
    onPointerCancel: endDrag,
  };
  const hand = handOf(position);
  const picked = puzzle.stacks[hand[pick] ?? -1];
  return (
    <fieldset ref={row} class="hand" aria-label={say(puzzle.hand ? "page-hand" : "page-next-stack")}>
      {hand.map((index, place) => (
        <button
          type="button"
          // Keyed by slot, so a press that comes just as a new hand is dealt picks from the new hand.
          key={slotOf(puzzle, index)}
          class={`slot ${marked.includes(index) ? "marked" : ""} ${carried && place === pick ? "carried" : ""}`}
          aria-label={say("page-stack-in-hand", { ...named(puzzle, index), total: puzzle.stacks.length })}
          // A stack keeps its column as the others are played, so that none slides under a finger.
          style={{ gridColumn: String(slotOf(puzzle, index)) }}
          aria-pressed={place === pick}
          onClick={(event) => event.detail === 0 && onPick(place)}
          onPointerDown={(event) => {
            onPick(place);
            if (isLocked || event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            dragStart.current = pointOf(event);
          }}
          {...dragging}
        >
          <StackIcon
            key={index}
            puzzle={puzzle}
            stack={stackAt(puzzle, index)}
            wide={puzzle.hand !== undefined}
          />
          <span class={puzzle.hand && place === hinted ? "number hinted" : "number"}>#{index + 1}</span>
        </button>
      ))}
      {carried && picked && !isAimed && (
        <div class="in-flight" style={{ transform: `translate(${carried.x}px,${carried.y}px)` }}>
          <StackIcon puzzle={puzzle} stack={picked} />
        </div>
      )}
    </fieldset>
  );
}

/** The hand, and all stacks that come after it. It keeps its height as they run out, so that the board stays put. */
export function Tray(props: TrayProps) {
  const { position, marked } = props;
  const { puzzle } = position;
  const { stacks, hand = 1 } = puzzle;
  const later = stacksToCome(position).slice(handOf(position).length);
  const deals = (indexes: readonly number[]): number[][] =>
    indexes.flatMap((_, at) => (at % hand === 0 ? [indexes.slice(at, at + hand)] : []));
  const gone = Math.ceil(stacks.length / hand) - 1 - deals(later).length;
  // Stacks shrink, within reason, to fit into one row below a hand, or two rows beside a single stack.
  const across = Math.max(
    1,
    hand > 1 ? (Math.ceil(stacks.length / hand) - 1) * (hand + 0.3) : Math.ceil((stacks.length - 1) / 2),
  );
  const digits = String(Math.max(...stacks.map(({ height }) => height))).length;
  const layers = Math.max(...stacks.map((stack) => layersOf(stack).length));
  return (
    <div
      class={hand > 1 ? "tray dealt" : "tray"}
      translate={false}
      style={{
        "--under": layers - 1,
        "--places": hand,
        "--across": across,
        "--digits": digits,
        "--number-length": `#${stacks.length}`.length,
      }}
    >
      <Hand {...props} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keyboard must be able to do */}
      <section class="later" aria-label={say("page-stacks-to-come")} tabIndex={0}>
        {deals(later).map((deal) => (
          <div class="deal" key={deal[0]}>
            {deal.map((index) => (
              <div
                key={index}
                class={marked.includes(index) ? "slot marked" : "slot"}
                role="img"
                aria-label={say("page-stack-to-come", named(puzzle, index))}
              >
                <StackIcon puzzle={puzzle} stack={stackAt(puzzle, index)} />
                <span class="number">#{index + 1}</span>
              </div>
            ))}
          </div>
        ))}
        {Array.from({ length: gone }, (_, index) => (
          <div class="deal" key={`gone ${index}`} />
        ))}
      </section>
    </div>
  );
}
