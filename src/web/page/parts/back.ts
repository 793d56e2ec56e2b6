import { useLayoutEffect, useRef } from "preact/hooks";
import { isInDiscord } from "../host.js";

// All that lies over the menu (a game, a review, a dialog) has an entry in the history, so that Back closes the topmost.
// The address never changes, so nothing is loaded.

const closers: (() => void)[] = [];
const depthNow = (): number => history.state?.depth ?? 0;

let depth = depthNow();
let isGoingBack = false;

function bringHistoryInLine(): void {
  if (isGoingBack) return;
  while (depth < closers.length) history.pushState({ depth: ++depth }, "");
  // In Discord a step back could undo a change of channel, so the spare entries stay, and are used again.
  if (depth === closers.length || isInDiscord) return;
  isGoingBack = true;
  history.go(closers.length - depth);
}

addEventListener("popstate", () => {
  const [from, isOurs] = [depth, isGoingBack];
  [depth, isGoingBack] = [depthNow(), false];
  if (!isOurs && depth < from) {
    for (const close of closers.slice(Math.min(depth, closers.length - 1)).reverse()) close();
  } else if (!isOurs && depth > from) dispatchEvent(new Event("forward"));
  setTimeout(bringHistoryInLine);
});

/** While `isOpen`, Back calls `close`. */
export function useBack(close: () => void, isOpen = true): void {
  const latest = useRef(close);
  latest.current = close;
  useLayoutEffect(() => {
    if (!isOpen) return;
    const closer = (): void => latest.current();
    closers.push(closer);
    queueMicrotask(bringHistoryInLine);
    return () => {
      closers.splice(closers.indexOf(closer), 1);
      queueMicrotask(bringHistoryInLine);
    };
  }, [isOpen]);
}
