import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { errorText } from "../apiClient.js";
import { ApiError } from "../errors.js";
import { say } from "../say.js";

const RETRY_MS = 2000;

export interface Loadable<Value> {
  readonly value?: Value;
  /** The error's text, if loading has failed. */
  readonly problem?: string;
  /** Whether loading is being retried. */
  readonly isTemporary?: boolean;
}

/** Loads once for each `key`, and retries for as long as the error is temporary. */
export function useLoad<Value>(load: () => Promise<Value>, key: unknown = null): Loadable<Value> {
  const [result, setResult] = useState<Loadable<Value> & { key: unknown }>();
  useLayoutEffect(() => {
    let isCurrent = true;
    const attempt = async (): Promise<void> => {
      if (!isCurrent) return;
      try {
        const value = await load();
        if (isCurrent) setResult({ key, value });
      } catch (error) {
        const isTemporary = error instanceof ApiError && error.isTemporary;
        const problem = isTemporary
          ? say("page-trying-again", { problem: errorText(error) })
          : errorText(error);
        if (isCurrent) setResult({ key, problem, isTemporary });
        if (isTemporary) setTimeout(attempt, Math.max(RETRY_MS, error.retryAfterMs));
      }
    };
    void attempt();
    return () => {
      isCurrent = false;
    };
  }, [key]);
  return result && result.key === key ? result : {};
}

/** A ref that always holds the value of the last render, for callbacks that outlive a render. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

/** Returns a function that renders the component again, for state that lives outside Preact. */
export function useRedraw(): () => void {
  const [, setCount] = useState(0);
  return () => setCount((count) => count + 1);
}

export function useInterval(callback: () => void, ms: number): void {
  const latest = useLatest(callback);
  useEffect(() => {
    const timer = setInterval(() => latest.current(), ms);
    return () => clearInterval(timer);
  }, [ms]);
}

/** Whole seconds since a time of `Date.now()`. It renders the component again each second. */
export function useSecondsSince(start: number): number {
  useInterval(useRedraw(), 1000);
  return Math.max(0, Math.floor((Date.now() - start) / 1000));
}

/** Focuses an element when it appears, so that the keyboard and screen readers continue from there. */
export function useFocusOnMount<Target extends HTMLElement>(): RefObject<Target | null> {
  const target = useRef<Target>(null);
  useEffect(() => target.current?.focus({ preventScroll: true }), []);
  return target;
}

/** Listens on the window while the component is mounted. */
export function useEvent<Type extends keyof WindowEventMap>(
  types: Type | readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => {
    const stop = new AbortController();
    for (const type of [types].flat() as Type[])
      addEventListener(type, (event) => latest.current(event), { signal: stop.signal });
    return () => stop.abort();
  }, []);
}

/** Calls `listener` when the player returns to the page, or the connection comes back. */
export function usePageReturn(listener: () => void): void {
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
