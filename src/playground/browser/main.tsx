import { render, type VNode } from "preact";
import { ActivityFrame } from "./activityFrame.js";
import { ChatState } from "./chatState.js";
import { Composer } from "./composer.js";
import { MessageList } from "./messageList.js";
import { Sidebar } from "./sidebar.js";
import { showTheme } from "./theme.js";
import { Welcome } from "./welcome.js";
import "./layout.css";
import "./messages.css";
import "./composer.css";

function Page({ chat }: { chat: ChatState }): VNode {
  const { view, activity } = chat;
  if (!view) return <p role="status">{chat.notice.text}</p>;
  return (
    <>
      <Sidebar chat={chat} view={view} />
      <main>
        <MessageList chat={chat} view={view}>
          <Welcome chat={chat} view={view} />
        </MessageList>
        <Composer chat={chat} view={view} />
      </main>
      {activity && <ActivityFrame chat={chat} view={view} launch={activity} />}
    </>
  );
}

const chat: ChatState = new ChatState(() => render(<Page chat={chat} />, document.body));
for (const fallback of document.querySelectorAll(".unable")) fallback.remove();
showTheme();
chat.connect();
