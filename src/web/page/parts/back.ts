import { useLayoutEffect } from "preact/hooks";
import { isInDiscord } from "../host.js";
import { useLatest } from "./hooks.js";

// Each game, review and dialog over the menu has a history entry, so that the Back button closes the topmost one. The
// address never changes, so nothing is loaded.

const closeHandlers: (() => void)[] = [];
const depthNow = (): number => history.state?.depth ?? 0;

let depth = depthNow();
let isGoingBack = false;

function syncHistory(): void {
  if (isGoingBack) return;
  while (depth < closeHandlers.length) history.pushState({ depth: ++depth }, "");
  // In Discord, going back could undo a change of channel. So unused entries stay in the history, and are reused.
  if (depth === closeHandlers.length || isInDiscord) return;
  isGoingBack = true;
  history.go(closeHandlers.length - depth);
}

addEventListener("popstate", () => {
  const [from, isOurs] = [depth, isGoingBack];
  [depth, isGoingBack] = [depthNow(), false];
  if (!isOurs && depth < from) {
    for (const close of closeHandlers.slice(Math.min(depth, closeHandlers.length - 1)).reverse()) close();
  } else if (!isOurs && depth > from) dispatchEvent(new Event("forward"));
  setTimeout(syncHistory);
});

/** While `isOpen`, Back calls `close`. */
export function useBack(close: () => void, isOpen = true): void {
  const latest = useLatest(close);
  useLayoutEffect(() => {
    if (!isOpen) return;
    const handler = (): void => latest.current();
    closeHandlers.push(handler);
    queueMicrotask(syncHistory);
    return () => {
      closeHandlers.splice(closeHandlers.indexOf(handler), 1);
      queueMicrotask(syncHistory);
    };
  }, [isOpen]);
}
