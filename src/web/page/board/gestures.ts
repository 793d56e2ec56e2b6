import { useRef } from "preact/hooks";
import type { Point } from "../../../render/layout/geometry.js";
import type { Camera } from "./camera.js";

/** In pixels: a smaller movement still counts as a tap. */
export const DRAG_THRESHOLD = 9;
/** A click this soon after a pointer was lifted comes from that pointer, and has been handled already. */
const GHOST_CLICK_MS = 600;
/** A shorter tap gets no preview, which would only flash and delay the move. */
const PREVIEW_DELAY_MS = 130;
/** A finger that is lifted at this speed was swiping, to scroll or to go back. */
const SWIPE = { pixels: 30, ms: 80 };

interface Targets {
  aim(client: Point | undefined): void;
  choose(client: Point): void;
}

type Handlers = Record<
  "onPointerDown" | "onPointerMove" | "onPointerUp" | "onPointerCancel" | "onPointerLeave",
  (event: PointerEvent) => void
> & { onWheel(event: WheelEvent): void; onTouchEnd(event: TouchEvent): void };

export function pointOf({ clientX, clientY }: MouseEvent): Point {
  return { x: clientX, y: clientY };
}

/**
 * A pointer previews a cell while it is down or hovers, and chooses the cell where it is lifted, so sliding off the
 * board cancels a tap. Two fingers zoom, and on a zoomed board one finger pans. Neither chooses a cell.
 */
export function useGestures(
  camera: Camera,
  { aim, choose }: Targets,
): { handlers: Handlers; isGhostClick(click: MouseEvent): boolean } {
  const state = useRef({
    fingers: new Map<number, Point>(),
    start: { x: 0, y: 0 },
    began: 0,
    /** Where the finger has been, the latest first. */
    trail: [] as (Point & { at: number })[],
    isPanning: false,
    previewTimer: 0,
    liftedAt: -Infinity,
  }).current;

  function panAndZoom(id: number, to: Point): void {
    const from = state.fingers.get(id) ?? to;
    const other = [...state.fingers].find(([finger]) => finger !== id)?.[1];
    const apart = ({ x, y }: Point): number =>
      other ? Math.max(1, Math.hypot(x - other.x, y - other.y)) : 1;
    const share = other ? 0.5 : 1;
    const around = other && { x: (from.x + other.x) / 2, y: (from.y + other.y) / 2 };
    camera.move(apart(to) / apart(from), around, { x: (to.x - from.x) * share, y: (to.y - from.y) * share });
  }

  function aimAt(client: Point | undefined): void {
    clearTimeout(state.previewTimer);
    aim(client);
  }

  function isSwipe({ pointerType, timeStamp, clientX, clientY }: PointerEvent): boolean {
    const from = state.trail.find(({ at }) => at <= timeStamp - SWIPE.ms) ?? state.start;
    return pointerType === "touch" && Math.hypot(clientX - from.x, clientY - from.y) > SWIPE.pixels;
  }

  function lift(event: PointerEvent): void {
    aimAt(undefined);
    state.liftedAt = event.timeStamp;
    state.fingers.delete(event.pointerId);
  }

  const handlers: Handlers = {
    onPointerDown(event) {
      // On a Mac, a click with Control is a right click.
      if (event.button !== 0 || event.ctrlKey) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      if (event.isPrimary) state.fingers.clear();
      [state.start, state.began, state.trail] = [pointOf(event), event.timeStamp, []];
      state.isPanning = state.fingers.set(event.pointerId, state.start).size > 1;
      if (state.isPanning) aimAt(undefined);
      else state.previewTimer = window.setTimeout(aimAt, PREVIEW_DELAY_MS, state.start);
    },
    onPointerMove(event) {
      const point = pointOf(event);
      if (state.fingers.has(event.pointerId)) {
        const hasMoved = Math.hypot(point.x - state.start.x, point.y - state.start.y) > DRAG_THRESHOLD;
        state.isPanning ||= camera.isZoomed && hasMoved;
        if (state.isPanning) panAndZoom(event.pointerId, point);
        state.fingers.set(event.pointerId, point);
        state.trail.unshift({ ...point, at: event.timeStamp });
        if (state.isPanning) aimAt(undefined);
        else if (hasMoved || event.timeStamp > state.began + PREVIEW_DELAY_MS) aimAt(point);
      } else if (event.pointerType !== "touch") aimAt(point);
    },
    onPointerUp(event) {
      const isTap = state.fingers.has(event.pointerId) && !state.isPanning && !isSwipe(event);
      if (isTap) choose(pointOf(event));
      lift(event);
    },
    // The click and the mouse events that a browser makes of a tap would only hold up the move's first frame.
    onTouchEnd: (event) => event.cancelable && event.preventDefault(),
    onPointerCancel: lift,
    onPointerLeave: () => aim(undefined),
    onWheel(event) {
      if (!camera.isCrowded && !camera.isZoomed) return;
      event.preventDefault();
      camera.move(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 200), pointOf(event));
    },
  };
  return {
    handlers,
    isGhostClick: (click) => click.detail > 0 && click.timeStamp - state.liftedAt < GHOST_CLICK_MS,
  };
}
