import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ActivityFrameQuery } from "../server/view.js";
import type { ChatProps } from "./chatState.js";
import { hostActivity } from "./rpc.js";

/** The Activity over the chat, as Discord's client shows it. */
export function ActivityFrame({ chat, view, launch }: ChatProps & { launch: ActivityFrameQuery }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    return hostActivity(frame.current as HTMLIFrameElement, {
      application: view.bot,
      frameId: launch.query.frame_id,
      send: chat.send,
      share: (message) => chat.notify(`Discord would now offer to send: ${message}`, "news"),
    });
  }, [launch]);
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
        src={`/activity/?${new URLSearchParams(launch.query)}`}
      />
    </dialog>
  );
}
