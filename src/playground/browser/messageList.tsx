import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ChatProps } from "./chatState.js";
import { MessageView } from "./message.js";

const NEAR_END_PX = 80;
const LONG_SCREENS = 1.8;

export function MessageList({ chat, view, children }: ChatProps & { children: ComponentChildren }): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const scrolledTo = useRef<object>(null);
  // These are read before this render changes the list.
  const box = scroller.current;
  const wasAtEnd = !box || box.scrollHeight - box.scrollTop - box.clientHeight < NEAR_END_PX;
  const focusedIn = document.activeElement?.closest("article");

  useLayoutEffect(() => {
    const list = scroller.current;
    if (!list) return;
    const scrollTarget = scrolledTo.current === chat.scrollTo ? undefined : chat.scrollTo;
    scrolledTo.current = chat.scrollTo;
    // A long message, such as the rules, is read from its top. A board that nearly fits keeps its buttons in view.
    const article = scrollTarget?.messageId
      ? document.getElementById(`message-${scrollTarget.messageId}`)
      : null;
    if (article && article.offsetHeight > LONG_SCREENS * list.clientHeight) article.scrollIntoView();
    else if (scrollTarget || wasAtEnd) list.scrollTop = list.scrollHeight;
    // The keyboard keeps its place in a message whose button has gone.
    if (focusedIn && !focusedIn.querySelector(":focus:not(:disabled)"))
      focusedIn.querySelector<HTMLElement>(".row :enabled")?.focus({ preventScroll: true });
  });

  return (
    <div id="scroller" ref={scroller}>
      {children}
      <div id="messages" role="log" aria-label="Messages" aria-busy={chat.busy.has("")}>
        {view.messages.map((message) => (
          <MessageView key={message.id} chat={chat} view={view} message={message} />
        ))}
      </div>
    </div>
  );
}
