import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Opening } from "../page/view.js";
import type { ChatProps } from "./chatState.js";
import { hostActivity } from "./rpc.js";

/** The Activity over the chat, as Discord's client shows it. */
export function ActivityFrame({ chat, view, opening }: ChatProps & { opening: Opening }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    return hostActivity(frame.current as HTMLIFrameElement, {
      application: view.bot,
      frameId: opening.query.frame_id,
      ask: chat.ask,
      share: (message) => chat.notify(`Discord would now offer to send: ${message}`, "news"),
    });
  }, [opening]);
  return (
    <dialog id="activity" ref={dialog} aria-label="Activity" onClose={() => chat.leaveActivity()}>
      <header>
        <span role="status">{chat.notice.text || `${view.bot.name}, as an Activity`}</span>
        <button type="button" class="button danger" onClick={() => dialog.current?.close()}>
          Leave
        </button>
      </header>
      <iframe
        ref={frame}
        title={view.bot.name}
        sandbox="allow-scripts allow-same-origin allow-forms allow-pointer-lock"
        src={`/activity/?${new URLSearchParams(opening.query)}`}
      />
    </dialog>
  );
}
