import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../call.js";
import { ApiError } from "../errors.js";
import { say } from "../say.js";

const RETRY_MS = 2000;

export interface Answer<Value> {
  readonly value?: Value;
  /** Why there is no value yet, or will be none. */
  readonly problem?: string;
  /** The problem is of a kind that passes. */
  readonly mayPass?: boolean;
}

/** Asks once for each `key`, and again for as long as the trouble is of a kind that passes. */
export function useAnswer<Value>(ask: () => Promise<Value>, key: unknown = null): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value> & { key: unknown }>();
  useLayoutEffect(() => {
    let isWanted = true;
    const attempt = async (): Promise<void> => {
      if (!isWanted) return;
      try {
        const value = await ask();
        if (isWanted) setAnswer({ key, value });
      } catch (error) {
        const mayPass = error instanceof ApiError && error.mayPass;
        const problem = mayPass ? say("page-trying-again", { problem: messageOf(error) }) : messageOf(error);
        if (isWanted) setAnswer({ key, problem, mayPass });
        if (mayPass) setTimeout(attempt, Math.max(RETRY_MS, error.retryAfterMs));
      }
    };
    void attempt();
    return () => {
      isWanted = false;
    };
  }, [key]);
  return answer && answer.key === key ? answer : {};
}

/** Whole seconds since a time of `Date.now()`, kept up to date. */
export function useSecondsSince(start: number): number {
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => tick((count) => count + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return Math.max(0, Math.floor((Date.now() - start) / 1000));
}

/** For the heading of something that has just appeared: the keyboard and a screen reader go on from there. */
export function useFocusOnArrival<Target extends HTMLElement>(): RefObject<Target | null> {
  const target = useRef<Target>(null);
  useEffect(() => target.current?.focus({ preventScroll: true }), []);
  return target;
}

/** Listens on the window for as long as the component is there. */
export function useEvent<Type extends keyof WindowEventMap>(
  types: Type | readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
): void {
  const latest = useRef(listener);
  latest.current = listener;
  useLayoutEffect(() => {
    const stop = new AbortController();
    for (const type of [types].flat() as Type[])
      addEventListener(type, (event) => latest.current(event), { signal: stop.signal });
    return () => stop.abort();
  }, []);
}

/** The player or the connection is back. */
export function useReturn(listener: () => void): void {
  useEvent(["online", "focus", "pageshow", "visibilitychange"], () => document.hidden || listener());
}

declare global {
  interface WindowEventMap {
    visibilitychange: Event;
    /** The browser's Forward button: see back.ts. */
    forward: Event;
    /** The last waiting move of a game has reached the server: see waitingMoves.tsx. */
    delivered: Event;
  }
}
