import { useState } from "preact/hooks";
import { capitalised, counted } from "../../../game/grammar.js";
import type { Home, Level, Stacks, Wish } from "../../api.js";
import { FloorShapes } from "../board/floor.js";
import { units } from "../board/geometry.js";
import type { Call } from "../call.js";
import { useFocusOnArrival } from "../parts/hooks.js";
import { Button } from "../parts/icons.js";
import { recall, remember } from "../storage.js";
import { LeaderboardDialog } from "./leaderboard.js";
import { Logo } from "./notice.js";
import "../styles/home.css";

interface HomeProps {
  readonly home: Home;
  readonly call: Call;
  go(wish: Wish): void;
}

const LEVELS: readonly Level[] = ["easy", "medium", "hard"];
const STYLES: readonly Stacks[] = ["solid", "layered"];
const TODAY_LABELS = { new: "Play", open: "Go on", won: "See your result", "gave-up": "See your result" };

function Today({ home: { today, isNewcomer, onServer, streak, courses }, call, go }: HomeProps) {
  const [showsLeaderboard, showLeaderboard] = useState(false);
  const { layout, state, secondsLeft } = today;
  const firstLesson = isNewcomer ? courses[0]?.lessons[0] : undefined;
  const left =
    secondsLeft < 3600 ? `${Math.ceil(secondsLeft / 60)} min` : `${Math.floor(secondsLeft / 3600)} h`;
  const box = [-0.55, -0.55, layout.width + 1.1, layout.height + 1.2].map(units).join(" ");
  const standing = {
    new: firstLesson
      ? "New here? The tutorial takes a few minutes, and your clock waits."
      : "Your clock starts when you see the stacks.",
    open: "Your clock is running.",
    won: `You won with a score of ${today.score}.`,
    "gave-up": "You gave up.",
  }[state];
  return (
    <section class="card today" aria-labelledby="today">
      <div>
        <h2 id="today">Daily #{today.number}</h2>
        <p>{today.about}</p>
      </div>
      <svg viewBox={box} aria-hidden="true">
        <FloorShapes layout={layout} />
      </svg>
      <p>{standing}</p>
      <div class="controls">
        {firstLesson && (
          <Button tone="primary" onClick={() => go({ kind: "lesson", key: firstLesson.key })}>
            Start the tutorial
          </Button>
        )}
        <Button tone={firstLesson ? undefined : "primary"} onClick={() => go({ kind: "today" })}>
          {firstLesson ? "Skip to today's puzzle" : TODAY_LABELS[state]}
        </Button>
        {onServer && !firstLesson && (
          <Button icon="cup" onClick={() => showLeaderboard(true)}>
            Leaderboard
          </Button>
        )}
      </div>
      <p class="muted">
        Next in {left}
        {streak > 0 && ` · ${streak}-day streak`}
      </p>
      {showsLeaderboard && <LeaderboardDialog call={call} onClose={() => showLeaderboard(false)} />}
    </section>
  );
}

function Practice({ go }: Pick<HomeProps, "go">) {
  const [stacks, setStacks] = useState(() => recall<Stacks>("browser", "stacks") ?? "solid");
  const choose = (style: Stacks): void => {
    remember("browser", "stacks", style);
    setStacks(style);
  };
  return (
    <section class="card" aria-labelledby="practice">
      <header>
        <h2 id="practice">Practice</h2>
        <fieldset class="switch" aria-label="Stacks">
          {STYLES.map((style) => (
            <button type="button" key={style} aria-pressed={style === stacks} onClick={() => choose(style)}>
              {capitalised(style)}
            </button>
          ))}
        </fieldset>
      </header>
      <div class="controls">
        {LEVELS.map((level) => (
          <Button key={level} onClick={() => go({ kind: "practice", level, stacks })}>
            {capitalised(level)}
          </Button>
        ))}
      </div>
    </section>
  );
}

/** It shows no stack of the daily, so no clock runs here. */
export function HomeScreen(props: HomeProps) {
  const { home, go } = props;
  const { unfinished } = home;
  const main = useFocusOnArrival<HTMLElement>();
  return (
    <main class="home" ref={main} tabIndex={-1}>
      <Logo />
      <Today {...props} />
      {unfinished && !unfinished.isToday && (
        <Button icon="next" onClick={() => go({ kind: "game", gameId: unfinished.gameId })}>
          {`Go on: ${unfinished.title}`}
        </Button>
      )}
      <Practice go={go} />
      {home.courses.map(({ name, lessons }) => (
        <details class="card" key={name}>
          <summary>
            <h2>{name}</h2> <span class="muted">{counted(lessons.length, "lesson")}</span>
          </summary>
          <ol>
            {lessons.map(({ key, title }) => (
              <li key={key}>
                <button type="button" onClick={() => go({ kind: "lesson", key })}>
                  {title}
                </button>
              </li>
            ))}
          </ol>
        </details>
      ))}
      <p class="muted keys">
        On the board, arrows or a cell's letter aim, and Enter places. 1 to 3 pick from a hand. Backspace
        undoes.
      </p>
    </main>
  );
}
