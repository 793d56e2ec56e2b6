import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { REACTION_MS } from "../../reaction.js";

// Drops unintended presses before any handler sees them. There are two kinds: the second tap of a double tap, when the
// first tap has put another control under the finger, and a press on a control that has just changed by itself.

/** How close a second tap must be to the first to count as a double tap, on a new control or on a neighbouring one. */
const RADIUS_PX = { new: 48, neighbour: 20 };
const ACTIVATING_KEYS = ["Enter", " "];
const CONTROLS = "button, a, label, input, select, summary";

interface Press {
  readonly target: Element;
  readonly startedAt: number;
  /** Undefined for a pointer or an assistive tool. */
  readonly key: string | undefined;
  x: number;
  y: number;
  readonly scrollY: number;
  /** Infinity while the key or pointer is down. */
  endedAt: number;
  /** The control that the press was aimed at, and its text at that time. */
  control: readonly [Element, string | null];
  /** Whether it began within the reaction time after the previous press. */
  isQuick: boolean;
  isStray: boolean;
  hasClicked?: boolean;
  /** The value that was passed to `isRepeat`. */
  choice?: unknown;
}

let [previous, current]: (Press | undefined)[] = [];
let [appearedAt, isHandlingPress] = [-Infinity, false];
const changedAt = new WeakMap<Element, number>();

function controlOf(target: Element): Press["control"] {
  const control = target.closest(CONTROLS);
  return [control ?? target, control?.textContent ?? null];
}

function isOnSameControl({ control }: Press, target: Element): boolean {
  return controlOf(target).every((part, index) => part === control[index]);
}

function isWithin(radius: number, one: Press, other: Press): boolean {
  return one.key === other.key && Math.hypot(one.x - other.x, one.y - other.y) < radius;
}

function markIfStray(press: Press, last: Press | undefined): void {
  if (!last || (press.key && !ACTIVATING_KEYS.includes(press.key)) || isOnSameControl(last, press.target))
    return;
  // If scrolling brought this control under the pointer, and the previous one still exists, this is no double tap.
  const hasScrolled = !press.key && press.scrollY !== last.scrollY;
  if (hasScrolled && last.control[0].isConnected && !press.target.closest("dialog")) return;
  const isSoon = press.isQuick || press.startedAt < appearedAt + REACTION_MS;
  if (!isSoon || !isWithin(RADIUS_PX.new, press, last)) return;
  const there = document.elementFromPoint(last.x, last.y);
  const isNew =
    press.key !== undefined ||
    !there ||
    controlOf(there)[0] !== last.control[0] ||
    last.control[0].contains(press.target);
  press.isStray =
    isNew || (press.isQuick && last.control[1] !== null && isWithin(RADIUS_PX.neighbour, press, last));
  // This makes a third tap count as stray too.
  if (press.isStray) press.control = last.control;
}

function startPress({ target, timeStamp: startedAt }: Event, key?: string, x = 0, y = 0): void {
  if (!(target instanceof Element)) return;
  const isQuick = current !== undefined && startedAt < Math.min(current.endedAt, startedAt) + REACTION_MS;
  previous = current;
  current = {
    target,
    startedAt,
    key,
    x,
    y,
    scrollY,
    endedAt: Infinity,
    control: controlOf(target),
    isQuick,
    isStray: false,
  };
  markIfStray(current, previous);
}

/** Whether the current press began too soon after `time` (by `performance.now()`) to be a reaction to it. */
export function isTooSoonAfter(time: number): boolean {
  return current !== undefined && current.startedAt < time + REACTION_MS;
}

/** Whether the current press is intended. Click handlers need not ask, since unintended clicks never reach them. */
export function isPressIntended(): boolean {
  for (let element = current?.target ?? null; element; element = element.parentElement) {
    if (isTooSoonAfter(changedAt.get(element) ?? -Infinity)) return false;
  }
  return !current?.isStray;
}

/** Whether the latest press came from a finger or a mouse, and not from a key. */
export function wasPointerPress(): boolean {
  return current !== undefined && current.key === undefined;
}

/** Records what the current press chose, and returns whether it is a double tap that repeats the previous choice. */
export function isRepeat(choice: unknown): boolean {
  if (!current) return false;
  current.choice = choice;
  if (!current.isQuick || previous?.choice === undefined) return false;
  return previous.choice === choice || (!current.key && isWithin(RADIUS_PX.neighbour, current, previous));
}

/** Ignores presses on the element for a moment, unless the change is the direct result of a press. */
export function markChanged(element: Element | null | undefined): void {
  appearedAt = performance.now();
  if (element && !isHandlingPress) changedAt.set(element, appearedAt);
}

/** Guards a control that can appear late, such as after a request, or whose `meaning` can change by itself. */
export function useTapGuard(element: RefObject<Element | null> | undefined, meaning?: unknown): void {
  const isShown = useRef(false);
  useLayoutEffect(() => {
    markChanged(isShown.current ? element?.current : undefined);
    isShown.current = true;
  }, [meaning]);
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function filterEvent(event: Event): void {
  if (isPressIntended()) {
    // What the handlers change is rendered before any timer runs.
    isHandlingPress = true;
    setTimeout(() => {
      isHandlingPress = false;
    });
  } else swallow(event);
}

function endPress({ timeStamp }: Event): void {
  if (current) current.endedAt = timeStamp;
}

function on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void) {
  addEventListener(type, listener, { capture: true });
}

on("pointerdown", (event) => {
  startPress(event, undefined, event.clientX, event.clientY);
  if (!isPressIntended()) swallow(event);
});
// The system's double-click interval may be longer than our reaction time, so its click count is trusted too.
on("mousedown", ({ detail }) => {
  if (!current || current.isQuick || detail < 2) return;
  current.isQuick = true;
  markIfStray(current, previous);
});
on("pointerup", (event) => {
  if (current && !current.key) [current.x, current.y] = [event.clientX, event.clientY];
  endPress(event);
});
on("pointercancel", endPress);
on("keyup", endPress);
on("keydown", (event) => {
  const { key, repeat, target } = event;
  const activates = ACTIVATING_KEYS.includes(key) && (target as Element).matches?.("button, a, summary");
  if (repeat) return activates && key === "Enter" ? swallow(event) : undefined;
  startPress(event, key);
  if (activates || isPressIntended()) filterEvent(event);
});
on("click", (event) => {
  // A label passes its click on to its input.
  if (
    current?.hasClicked &&
    current.control[0].matches("label") &&
    event.timeStamp < current.endedAt + REACTION_MS
  )
    return;
  // A screen reader or a voice may click without pressing anything.
  if (!current || current.hasClicked || event.timeStamp > current.endedAt + REACTION_MS) {
    const { x, y, width, height } = (event.target as Element).getBoundingClientRect();
    startPress(event, undefined, x + width / 2, y + height / 2);
    endPress(event);
  }
  if (current) current.hasClicked = true;
  filterEvent(event);
});
// The tap that chose this tab may have been a double one.
document.addEventListener("visibilitychange", () => markChanged(document.body));
