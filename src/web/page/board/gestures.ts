import { useRef } from "preact/hooks";
import type { Point } from "../../../render/layout/geometry.js";
import type { Camera } from "./camera.js";

/** In pixels: a finger that moves less has not moved. */
export const SLACK = 9;
/** A click this soon after a pointer was lifted is that pointer's. */
const ECHO_MS = 600;
/** A quick tap needs no preview, which would only flash, and delay its move. */
const LINGER_MS = 130;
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
 * A pointer aims while it is down or hovers, and chooses where it is lifted, so sliding off the board takes a tap
 * back. Two fingers zoom. On a zoomed board one finger pans. Neither chooses anything.
 */
export function useGestures(
  camera: Camera,
  { aim, choose }: Targets,
): { handlers: Handlers; isEcho(click: MouseEvent): boolean } {
  const state = useRef({
    fingers: new Map<number, Point>(),
    start: { x: 0, y: 0 },
    began: 0,
    /** Where the finger has been, the latest first. */
    trail: [] as (Point & { at: number })[],
    steers: false,
    lingering: 0,
    liftedAt: -Infinity,
  }).current;

  function steer(id: number, to: Point): void {
    const from = state.fingers.get(id) ?? to;
    const other = [...state.fingers].find(([finger]) => finger !== id)?.[1];
    const apart = ({ x, y }: Point): number =>
      other ? Math.max(1, Math.hypot(x - other.x, y - other.y)) : 1;
    const share = other ? 0.5 : 1;
    const around = other && { x: (from.x + other.x) / 2, y: (from.y + other.y) / 2 };
    camera.move(apart(to) / apart(from), around, { x: (to.x - from.x) * share, y: (to.y - from.y) * share });
  }

  function aimAt(client: Point | undefined): void {
    clearTimeout(state.lingering);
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
      state.steers = state.fingers.set(event.pointerId, state.start).size > 1;
      if (state.steers) aimAt(undefined);
      else state.lingering = window.setTimeout(aimAt, LINGER_MS, state.start);
    },
    onPointerMove(event) {
      const point = pointOf(event);
      if (state.fingers.has(event.pointerId)) {
        const hasMoved = Math.hypot(point.x - state.start.x, point.y - state.start.y) > SLACK;
        state.steers ||= camera.isZoomed && hasMoved;
        if (state.steers) steer(event.pointerId, point);
        state.fingers.set(event.pointerId, point);
        state.trail.unshift({ ...point, at: event.timeStamp });
        if (state.steers) aimAt(undefined);
        else if (hasMoved || event.timeStamp > state.began + LINGER_MS) aimAt(point);
      } else if (event.pointerType !== "touch") aimAt(point);
    },
    onPointerUp(event) {
      const isTap = state.fingers.has(event.pointerId) && !state.steers && !isSwipe(event);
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
  return { handlers, isEcho: (click) => click.detail > 0 && click.timeStamp - state.liftedAt < ECHO_MS };
}
