import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../say.js";
import { useBack } from "./back.js";
import { IconButton } from "./buttons.js";

interface DialogProps {
  readonly title: string;
  readonly class?: string;
  readonly children: ComponentChildren;
  onClose(): void;
}

/** Returns a function that closes the dialog and restores the focus. */
function showModal(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  return () => dialog.close();
}

/** The same as `showModal`, for Safari before 15.4, which has no dialog element. */
function showWithoutNativeDialog(dialog: HTMLElement): () => void {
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
  useLayoutEffect(
    () => (isNative ? showModal : showWithoutNativeDialog)(dialog.current as HTMLDialogElement),
    [],
  );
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
