import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { REACTION_MS } from "../../reaction.js";

// A press that was aimed at something else never reaches the page. That is the second half of a double tap, once the
// first has put another control under the finger, and any press on a control that has only just changed by itself.

/** In pixels: how far a double tap may stray onto something that has just appeared, and onto its neighbour. */
const REACH = { new: 48, neighbour: 20 };
const ACTIVATING_KEYS = ["Enter", " "];
const CONTROLS = "button, a, label, input, select, summary";

interface Press {
  readonly target: Element;
  readonly began: number;
  /** Without a key it is a pointer's, or an assistive tool's. */
  readonly key: string | undefined;
  x: number;
  y: number;
  readonly scrolled: number;
  /** Infinite while it is down. */
  ended: number;
  /** The control that it was meant for, and what that said. */
  aim: readonly [Element, string | null];
  /** It came soon after the press before. */
  isQuick: boolean;
  isStray: boolean;
  hasClicked?: boolean;
  /** What `isRepeat` was told. */
  choice?: unknown;
}

let [before, press]: (Press | undefined)[] = [];
let [appearedAt, isHandlingPress] = [-Infinity, false];
const surprises = new WeakMap<Element, number>();

function aimOf(target: Element): Press["aim"] {
  const control = target.closest(CONTROLS);
  return [control ?? target, control?.textContent ?? null];
}

function isAimedAt({ aim }: Press, target: Element): boolean {
  return aimOf(target).every((part, index) => part === aim[index]);
}

function isWithin(reach: number, one: Press, other: Press): boolean {
  return one.key === other.key && Math.hypot(one.x - other.x, one.y - other.y) < reach;
}

function judge(now: Press, last: Press | undefined): void {
  if (!last || (now.key && !ACTIVATING_KEYS.includes(now.key)) || isAimedAt(last, now.target)) return;
  // The wheel has brought this control here, and the last one is still there.
  if (!now.key && now.scrolled !== last.scrolled && last.aim[0].isConnected && !now.target.closest("dialog"))
    return;
  const isSoon = now.isQuick || now.began < appearedAt + REACTION_MS;
  if (!isSoon || !isWithin(REACH.new, now, last)) return;
  const there = document.elementFromPoint(last.x, last.y);
  const isNew =
    now.key !== undefined || !there || aimOf(there)[0] !== last.aim[0] || last.aim[0].contains(now.target);
  now.isStray = isNew || (now.isQuick && last.aim[1] !== null && isWithin(REACH.neighbour, now, last));
  // So a third tap is as stray as the second.
  if (now.isStray) now.aim = last.aim;
}

function begin({ target, timeStamp: began }: Event, key?: string, x = 0, y = 0): void {
  if (!(target instanceof Element)) return;
  const isQuick = press !== undefined && began < Math.min(press.ended, began) + REACTION_MS;
  before = press;
  press = {
    target,
    began,
    key,
    x,
    y,
    scrolled: scrollY,
    ended: Infinity,
    aim: aimOf(target),
    isQuick,
    isStray: false,
  };
  judge(press, before);
}

/** Whether the current press began too soon after this time, by `performance.now()`, to be an answer to it. */
export function isTooSoonAfter(time: number): boolean {
  return press !== undefined && press.began < time + REACTION_MS;
}

/** Of the current press. A handler of clicks need not ask, since it only gets those that are meant. */
export function isMeant(): boolean {
  for (let element = press?.target ?? null; element; element = element.parentElement) {
    if (isTooSoonAfter(surprises.get(element) ?? -Infinity)) return false;
  }
  return !press?.isStray;
}

/** Whether the latest press was a finger's or a mouse's, and not a key's. */
export function isPointerAtWork(): boolean {
  return press !== undefined && press.key === undefined;
}

/** For a control that must not take a double tap as two: notes what this press chose, and tells if it repeats the last. */
export function isRepeat(choice: unknown): boolean {
  if (!press) return false;
  press.choice = choice;
  if (!press.isQuick || before?.choice === undefined) return false;
  return before.choice === choice || (!press.key && isWithin(REACH.neighbour, press, before));
}

/** The element has changed. Unless a press has just done that, presses on it and within it do not count for a moment. */
export function noteChange(element: Element | null): void {
  appearedAt = performance.now();
  if (element && !isHandlingPress) surprises.set(element, appearedAt);
}

/** For a control that may appear late, as after a request, or that may take on another `meaning` by itself. */
export function useTapGuard(element: RefObject<Element | null>, meaning?: unknown): void {
  const isShown = useRef(false);
  useLayoutEffect(() => {
    noteChange(isShown.current ? element.current : null);
    isShown.current = true;
  }, [meaning]);
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function pass(event: Event): void {
  if (isMeant()) {
    // What the handlers change is rendered before any timer runs.
    isHandlingPress = true;
    setTimeout(() => {
      isHandlingPress = false;
    });
  } else swallow(event);
}

function end({ timeStamp }: Event): void {
  if (press) press.ended = timeStamp;
}

function on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void) {
  addEventListener(type, listener, { capture: true });
}

on("pointerdown", (event) => {
  begin(event, undefined, event.clientX, event.clientY);
  if (!isMeant()) swallow(event);
});
// A person may have told their system that their double clicks are slow.
on("mousedown", ({ detail }) => {
  if (!press || press.isQuick || detail < 2) return;
  press.isQuick = true;
  judge(press, before);
});
on("pointerup", (event) => {
  if (press && !press.key) [press.x, press.y] = [event.clientX, event.clientY];
  end(event);
});
on("pointercancel", end);
on("keyup", end);
on("keydown", (event) => {
  const { key, repeat, target } = event;
  const activates = ACTIVATING_KEYS.includes(key) && (target as Element).matches?.("button, a, summary");
  if (repeat) return activates && key === "Enter" ? swallow(event) : undefined;
  begin(event, key);
  if (activates || isMeant()) pass(event);
});
on("click", (event) => {
  // A label passes its click on to its input.
  if (press?.hasClicked && press.aim[0].matches("label") && event.timeStamp < press.ended + REACTION_MS)
    return;
  // A screen reader or a voice may click without pressing anything.
  if (!press || press.hasClicked || event.timeStamp > press.ended + REACTION_MS) {
    const { x, y, width, height } = (event.target as Element).getBoundingClientRect();
    begin(event, undefined, x + width / 2, y + height / 2);
    end(event);
  }
  if (press) press.hasClicked = true;
  pass(event);
});
// The tap that chose this tab may have been a double one.
document.addEventListener("visibilitychange", () => noteChange(document.body));
