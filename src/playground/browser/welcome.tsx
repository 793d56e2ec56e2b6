import type { VNode } from "preact";
import type { DemoName } from "../server/view.js";
import type { ChatProps } from "./chatState.js";
import { boardAddress } from "./sidebar.js";

const DEMOS: readonly (readonly [DemoName, label: string, about: string])[] = [
  [
    "others",
    "Let the others play",
    "The daily post fills up. Then win, and press Review to see their moves.",
  ],
  ["challenge", "Be challenged", "Press Join, then Open board to watch the race."],
  ["month", "Skip to next month", "Its first post crowns a champion."],
  ["freeze", "Win a week for me", "Seven wins in a row earn a freeze."],
];

export function Welcome({ chat, view }: ChatProps): VNode {
  const { user, bot, place, hasBoard, hasActivity } = view;
  const offer = (label: string, className: string, act: () => unknown): VNode => (
    <button
      type="button"
      class={`button ${className}`}
      disabled={!bot.ready || chat.busy.has("")}
      onClick={act}
    >
      {label}
    </button>
  );
  const running = (name: string) => () => chat.act({ type: "command", name, values: {} });
  return (
    <section id="welcome">
      <h2>{place === "dm" ? `${user.name} and ${bot.name}` : `Welcome to #${place}`}</h2>
      <p>
        This page is not Discord: it runs on your machine, and the real bot answers. Type <kbd>/</kbd> to see
        the commands. Be another player, or be Admin to set up the server and make a puzzle.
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
      {hasBoard && (
        <>
          <h3>See a server play together</h3>
          <ul>
            {DEMOS.map(([demo, label, about]) => (
              <li key={demo}>
                {offer(label, "secondary", () => chat.runDemo(demo))} {about}
              </li>
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
