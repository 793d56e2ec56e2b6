import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { SYMBOL_PATHS } from "../../../render/symbolPaths.js";
import { css } from "../../../render/theme.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import { colourPhrase } from "../../../text/game.js";
import { type OpenGame, timeWords } from "../../../text/gameStatus.js";
import { tileStyleOf } from "../board/stackShapes.js";
import { IconButton } from "../parts/buttons.js";
import { useSecondsSince } from "../parts/hooks.js";
import { Icon } from "../parts/icon.js";
import { say } from "../say.js";
import { setSound, soundIsOn } from "../sound.js";
import type { LiveGame } from "./liveGame.js";

/**
 * The server's times arrive late and in whole seconds. Smaller differences are ignored, or the clock would jump back.
 */
const CLOCK_SLACK_MS = 3000;

function Clock({ game: { sent, receivedAt, stored } }: { game: LiveGame }) {
  const reportedStart = receivedAt - 1000 * sent.seconds;
  const start = useRef(reportedStart);
  if (Math.abs(reportedStart - start.current) > CLOCK_SLACK_MS) start.current = reportedStart;
  const running = useSecondsSince(start.current);
  const time = timeWords(say, stored.state === "open" ? running : sent.seconds);
  return (
    <span class="clock" style={`--letters:${time.length}`}>
      <span role="timer" translate={false}>
        {time}
      </span>
    </span>
  );
}

function SoundSwitch() {
  const [on, setOn] = useState(soundIsOn);
  const flip = (): void => {
    setSound(!on);
    setOn(!on);
  };
  return <IconButton icon={on ? "sound" : "silence"} label={say("page-sound")} pressed={on} onClick={flip} />;
}

/** Explanations use the puzzle's own colour names. The legend shows those whose look is not obvious from the name. */
function Legend({ puzzle }: { puzzle: Puzzle }) {
  const looks = puzzle.colours.map((_, colour) => tileStyleOf(puzzle, colour));
  if (looks.every(({ needsNoLegend: evident }) => evident)) return null;
  return (
    <ul class="legend" aria-hidden="true">
      {looks.map(
        ({ scheme: paint, symbol, needsNoLegend: evident }, colour) =>
          evident || (
            <li key={colour}>
              <svg viewBox="-1.6 -1.6 3.2 3.2" style={{ background: css(paint.face) }} aria-hidden="true">
                <path d={SYMBOL_PATHS[symbol]} fill={css(paint.ink)} />
              </svg>
              <bdi>{say.value(colourPhrase(puzzle, colour))}</bdi>
            </li>
          ),
      )}
    </ul>
  );
}

interface HeaderProps {
  readonly game: LiveGame;
  readonly open: OpenGame;
  readonly children: ComponentChildren;
  onHome(): void;
  onRules(): void;
}

export function GameHeader({ game, open: { points, pointsLine }, children, onHome, onRules }: HeaderProps) {
  const { sent, stored } = game;
  const { puzzle } = stored.current.position;
  const { goal, threshold, sight } = puzzle;
  const isCharged = stored.mistakes.size + stored.hints.size > 0;
  const task = [
    say(`page-goal-${goal}`, { threshold }),
    sight ? say("game-look-ahead", { stacks: sight }) : "",
  ];
  return (
    <header class="top">
      <IconButton icon="back" label={say("page-menu")} onClick={onHome} />
      <div>
        <h1 dir="auto">{sent.title}</h1>
        <p class="muted">
          <span key={pointsLine} class={isCharged ? "score charged" : "score"} title={pointsLine}>
            {say("game-points", { points: stored.state === "gave-up" ? 0 : points })}
          </span>
          {" · "}
          {sent.ranked || sent.hasRivals ? <Clock game={game} /> : say("game-just-practice")}
        </p>
      </div>
      <SoundSwitch />
      <button type="button" class="goal" title={say("page-rules")} aria-haspopup="dialog" onClick={onRules}>
        {task.join(" ")} <Icon name="query" />
      </button>
      <Legend puzzle={puzzle} />
      {children}
    </header>
  );
}
