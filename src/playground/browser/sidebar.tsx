import type { VNode } from "preact";
import type { ChatView } from "../server/view.js";
import type { ChatProps } from "./chatState.js";
import { formatTime } from "./richText.js";
import { RoleList } from "./roleList.js";
import { switchTheme } from "./theme.js";

export function boardAddress({ user, place }: ChatView): string {
  return `/board/?${new URLSearchParams({ player: user.name, place })}`;
}

export function Sidebar({ chat, view }: ChatProps): VNode {
  const { channels, users } = view;
  const places = [
    ...channels.map(({ name }) => ({ name, label: `# ${name}` })),
    { name: "dm", label: "@ DM" },
  ];
  const skip = async (): Promise<void> => {
    if (await chat.act({ type: "skipDay" }))
      chat.notify(`It is now ${formatTime(chat.view?.now ?? 0, "F")}.`, "news");
  };
  return (
    <aside>
      <h1>
        <img src="icon.svg" alt="" /> Playground
      </h1>
      <nav id="places" aria-label="Channels">
        {view.hasBoard && (
          <a href={boardAddress(view)} target="_blank" rel="noreferrer" aria-label="Board">
            ⬢ <span class="long">Board</span>
          </a>
        )}
        {places.map(({ name, label }) => (
          <button
            key={name}
            type="button"
            class={chat.isUnread(name) ? "unread" : ""}
            aria-pressed={name === view.place}
            onClick={() => chat.switchViewer({ place: name })}
          >
            {label}
          </button>
        ))}
      </nav>
      <fieldset>
        <legend>You are</legend>
        <div id="players">
          {users.map(({ id, name }, index) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === view.user.id}
              onClick={() => chat.switchViewer({ player: name })}
            >
              <span
                class="initial"
                aria-hidden="true"
                style={{ "--hue": (240 + (index * 360) / users.length) % 360 }}
              >
                {name[0]}
              </span>
              {name}
            </button>
          ))}
        </div>
        <select
          aria-label="This player's language in Discord"
          value={view.user.locale ?? "en-US"}
          onChange={({ currentTarget }) => chat.act({ type: "speak", locale: currentTarget.value })}
        >
          {view.languages.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </fieldset>
      <RoleList roles={view.roles} />
      <button
        type="button"
        aria-label="Skip to tomorrow"
        title="Moves the playground's clock on by a day"
        onClick={skip}
      >
        » <span class="long">Skip to tomorrow</span>
        <span class="short">+1 day</span>
      </button>
      <button type="button" aria-label="Switch between dark and light" onClick={switchTheme}>
        ◐ <span class="long">Dark or light</span>
      </button>
    </aside>
  );
}
