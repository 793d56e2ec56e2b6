import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { pointsFor } from "../../../rules/score.js";
import { difficultyPhrase, stylePhrase } from "../../../text/game.js";
import type { Stacks } from "../../api.js";
import { EmptyBoard } from "../board/cells.js";
import { units } from "../board/geometry.js";
import { Button } from "../parts/buttons.js";
import { useEvent, useFocusOnMount, useLoad, usePageReturn, useSecondsSince } from "../parts/hooks.js";
import { Switch } from "../parts/lists.js";
import { markChanged } from "../parts/tapGuard.js";
import { fromNow, say } from "../say.js";
import { readStored, writeStored } from "../storage.js";
import { isOutdated } from "../upgrade.js";
import { LeaderboardDialog } from "./leaderboard.js";
import { Logo, NoticeScreen } from "./notice.js";
import { LessonsDialog, type MenuProps, PuzzlesDialog } from "./puzzles.js";
import { StatsDialog } from "./stats.js";
import "../styles/home.css";
import "../styles/lists.css";

const LEVELS = ["easy", "medium", "hard"] as const;
const STYLES = ["solid", "layered"] as const;
const DIALOGS = {
  lessons: LessonsDialog,
  more: PuzzlesDialog,
  stats: StatsDialog,
  leaderboard: LeaderboardDialog,
};
const MORE = [
  ["lessons", "book"],
  ["more", "hexagon"],
  ["stats", "bars"],
] as const;
const REFRESH_SECONDS = 120;

type DayProps = MenuProps & { readonly secondsLeft: number };

function Today({ home, go, secondsLeft, onLeaderboard }: DayProps & { onLeaderboard(): void }) {
  const { today, isNewcomer, onServer, streak, courses } = home;
  const { layout, state, gameId } = today;
  const firstLesson = isNewcomer ? courses[0]?.lessons[0] : undefined;
  const box = [-0.55, -0.55, layout.width + 1.1, layout.height + 1.2].map(units).join(" ");
  const [status, label] = {
    new: firstLesson
      ? [say("page-today-newcomer"), say("game-skip-tutorial")]
      : [say("page-today-new"), say("game-play")],
    open: [say("page-today-open"), say("page-go-on")],
    won: [say("game-won", { points: pointsFor(today.score) }), say("page-see-result")],
    "gave-up": [say("game-gave-up"), say("page-see-result")],
  }[state] as [string, string];
  const facts = [
    say("game-next-daily", { when: fromNow(secondsLeft) }),
    streak > 0 && say("game-streak", { days: streak }),
  ];
  return (
    <section class="card today" aria-labelledby="today">
      <div>
        <h2 id="today">{say("game-daily", { number: String(today.number) })}</h2>
        <p>{today.about}</p>
      </div>
      <svg viewBox={box} aria-hidden="true">
        <EmptyBoard layout={layout} />
      </svg>
      <p>{status}</p>
      <div class="controls">
        {firstLesson && (
          <Button tone="primary" onClick={() => go({ kind: "lesson", key: firstLesson.key })}>
            {say("game-start-tutorial")}
          </Button>
        )}
        {/* It opens the game by its id, since the day may have changed by the time of the tap. */}
        <Button
          tone={firstLesson ? undefined : "primary"}
          irreversible
          onClick={() => go(gameId ? { kind: "game", gameId } : { kind: "today" })}
        >
          {label}
        </Button>
        {onServer && !firstLesson && (
          <Button icon="cup" onClick={onLeaderboard}>
            {say("page-leaderboard")}
          </Button>
        )}
      </div>
      <p class="muted small facts">{facts.map((fact) => fact && <span key={fact}>{fact}</span>)}</p>
    </section>
  );
}

function Practice({ go }: Pick<MenuProps, "go">) {
  const [stacks, setStacks] = useState<Stacks>(() =>
    readStored("browser", "stacks") === "layered" ? "layered" : "solid",
  );
  const choose = (style: Stacks): void => {
    writeStored("browser", "stacks", style);
    setStacks(style);
  };
  return (
    <section class="card" aria-labelledby="practice">
      <header>
        <h2 id="practice">{say("page-practice")}</h2>
        <Switch
          label={say("page-stacks")}
          options={STYLES.map((style) => [style, say("page-level", { level: stylePhrase(style) })])}
          chosen={stacks}
          onChoose={choose}
        />
      </header>
      <Button icon="next" onClick={() => go({ kind: "practice", level: "auto", stacks })}>
        {say("page-practice-auto")}
      </Button>
      <div class="controls small">
        {LEVELS.map((level) => (
          <Button key={level} onClick={() => go({ kind: "practice", level, stacks })}>
            {say("page-level", { level: difficultyPhrase(level) })}
          </Button>
        ))}
      </div>
    </section>
  );
}

function Menu(props: DayProps) {
  const { home, call, go } = props;
  const { unfinished, challenges } = home;
  const main = useFocusOnMount<HTMLElement>();
  const [dialog, show] = useState<keyof typeof DIALOGS>();
  const OpenDialog = dialog && DIALOGS[dialog];
  return (
    <main class="home" ref={main} tabIndex={-1}>
      <Logo />
      {isOutdated && <p role="status">{say("page-outdated")}</p>}
      <Today {...props} onLeaderboard={() => show("leaderboard")} />
      {[...(unfinished && !unfinished.isToday ? [unfinished] : []), ...challenges].map(
        ({ gameId, title }) => (
          <Button key={gameId} icon="next" onClick={() => go({ kind: "game", gameId })}>
            {say("page-go-on-with", { title })}
          </Button>
        ),
      )}
      <Practice go={go} />
      <div class="controls bar">
        {MORE.map(([name, icon]) => (
          <Button key={name} icon={icon} onClick={() => show(name)}>
            {say(`page-${name}`)}
          </Button>
        ))}
      </div>
      {OpenDialog && <OpenDialog home={home} call={call} go={go} onClose={() => show(undefined)} />}
    </main>
  );
}

/**
 * The menu. It shows none of the daily's stacks, so it starts no clock. It refreshes regularly and when the day ends.
 */
export function HomeScreen({ home: first, call, go }: MenuProps) {
  const [refreshes, setRefreshes] = useState(0);
  const { value, problem, isTemporary } = useLoad(
    async () => ({ home: refreshes > 0 ? await call("home", {}) : first, at: Date.now() }),
    refreshes,
  );
  const latest = useRef({ home: first, at: Date.now() });
  latest.current = value ?? latest.current;
  const { home, at } = latest.current;
  const age = useSecondsSince(at);
  const secondsLeft = home.today.secondsLeft - age;

  const refresh = (): void => setRefreshes((count) => count + 1);
  usePageReturn(refresh);
  useEvent("delivered", refresh);
  const isDue = value !== undefined && (secondsLeft <= 0 || age >= REFRESH_SECONDS) && !document.hidden;
  useEffect(() => {
    if (isDue) refresh();
  }, [isDue]);
  // These values move the buttons or change what they do, so taps are ignored for a moment.
  useLayoutEffect(() => {
    if (refreshes > 0) markChanged(document.body);
  }, [home.today.number, home.today.state, home.isNewcomer, home.unfinished?.gameId, home.challenges.length]);

  if (secondsLeft <= 0 || (problem && !isTemporary)) return <NoticeScreen problem={problem} />;
  return <Menu home={home} call={call} go={go} secondsLeft={secondsLeft} />;
}
