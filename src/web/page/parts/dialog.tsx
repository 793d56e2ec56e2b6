import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../say.js";
import { useBack } from "./back.js";
import { IconButton } from "./icons.js";

interface DialogProps {
  readonly title: string;
  readonly class?: string;
  readonly children: ComponentChildren;
  onClose(): void;
}

/** Each gives the way to close it, which hands the focus back to where it was. */
function showModal(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  return () => dialog.close();
}

/** Safari has dialogs only since 15.4. */
function showByHand(dialog: HTMLElement): () => void {
  const opener = document.activeElement as HTMLElement | null;
  const takeFocus = (): void => dialog.querySelector("button")?.focus();
  const stop = new AbortController();
  const options = { signal: stop.signal };
  dialog.setAttribute("open", "by-hand");
  dialog.setAttribute("role", "dialog");
  dialog.setAttribute("aria-modal", "true");
  takeFocus();
  addEventListener("focusin", ({ target }) => dialog.contains(target as Node) || takeFocus(), options);
  addEventListener(
    "keydown",
    ({ key }) => key === "Escape" && dialog.dispatchEvent(new Event("close")),
    options,
  );
  return () => {
    stop.abort();
    opener?.focus();
  };
}

/** Modal for as long as it is rendered. */
export function Dialog({ title, class: kind = "", children, onClose }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const isNative = typeof window.HTMLDialogElement?.prototype.showModal === "function";
  useLayoutEffect(() => (isNative ? showModal : showByHand)(dialog.current as HTMLDialogElement), []);
  useBack(onClose);
  return (
    <>
      {!isNative && <div class="veil" />}
      <dialog ref={dialog} class={`card ${kind}`} aria-label={title} onClose={onClose}>
        <header>
          <h2>{title}</h2>
          <IconButton icon="close" label={say("page-close")} onClick={onClose} />
        </header>
        {children}
      </dialog>
    </>
  );
}
