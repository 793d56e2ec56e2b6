import type { VNode } from "preact";
import type { View } from "../page/view.js";
import type { ChatProps } from "./chatState.js";
import { formatTime } from "./richText.js";
import { switchTheme } from "./theme.js";

function boardAddress({ user, place }: View): string {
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
            onClick={() => chat.sit({ place: name })}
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
              onClick={() => chat.sit({ player: name })}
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

export function Welcome({ chat, view }: ChatProps): VNode {
  const { user, bot, place, hasBoard, hasActivity } = view;
  const offer = (label: string, look: string, act: () => unknown): VNode => (
    <button type="button" class={`button ${look}`} disabled={!bot.ready} onClick={act}>
      {label}
    </button>
  );
  const running = (name: string) => () => chat.act({ type: "command", name, values: {} });
  return (
    <section id="welcome">
      <h2>{place === "dm" ? `${user.name} and ${bot.name}` : `Welcome to #${place}`}</h2>
      <p>
        This page is not Discord: it runs on your machine, and the real bot answers. Type <kbd>/</kbd> to see
        the commands. Switch player to fill the leaderboard, or be Admin to set up the server and make a
        puzzle.
      </p>
      {hasBoard && (
        <a class="button primary first" href={boardAddress(view)} target="_blank" rel="noreferrer">
          Open the board as {user.name}
        </a>
      )}
      <div class="row">
        {offer(
          hasBoard ? "Play today's puzzle in chat" : "Play today's puzzle",
          hasBoard ? "secondary" : "primary",
          running("play"),
        )}
        {offer("How to play", "secondary", running("rules"))}
        {hasActivity && offer("Launch the Activity", "secondary", () => chat.act({ type: "launch" }))}
      </div>
    </section>
  );
}
